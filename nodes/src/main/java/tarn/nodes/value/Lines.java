package tarn.nodes.value;

import java.util.List;
import tarn.graph.Internal;
import tarn.graph.node.Value;
import tarn.graph.param.Place;

/** Open lines on the land, the same at every resolution. */
@Internal
public record Lines(List<List<Place>> lines) implements Value {
  @Override
  public long bytes() {
    return lines.stream().mapToLong(line -> 40L * (line.size() + 1)).sum();
  }
}
