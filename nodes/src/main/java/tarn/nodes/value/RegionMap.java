package tarn.nodes.value;

import tarn.graph.node.Grid;
import tarn.graph.node.Value;

/** The number of the region that each sample belongs to. */
public record RegionMap(Field numbers) implements Value.Sampled {
  @Override
  public Grid grid() {
    return numbers.grid();
  }

  @Override
  public RegionMap crop(Grid window) {
    return new RegionMap(numbers.crop(window));
  }

  @Override
  public long bytes() {
    return numbers.bytes();
  }
}
