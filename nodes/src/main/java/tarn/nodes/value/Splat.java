package tarn.nodes.value;

import java.util.List;
import tarn.graph.node.Grid;
import tarn.graph.node.Value;

/**
 * How much each material shows at each sample, in 255ths. From {@code texturize}, a sample's
 * weights sum to exactly 1.
 */
public record Splat(Grid grid, List<Layer> layers) implements Value.Sampled {
  /** One material's weights, as unsigned bytes that others share: read them, never write. */
  @SuppressWarnings("ArrayRecordComponent") // Shared, not copied, and never compared.
  public record Layer(String name, byte[] weights) {}

  public float weight(int layer, int index) {
    return Byte.toUnsignedInt(layers.get(layer).weights()[index]) / 255f;
  }

  @Override
  public Splat crop(Grid window) {
    return new Splat(
        window,
        layers.stream()
            .map(
                layer ->
                    new Layer(
                        layer.name(),
                        Windows.copy(layer.weights(), grid, new byte[window.cells()], window)))
            .toList());
  }

  @Override
  public long bytes() {
    return (long) layers.size() * grid.cells();
  }
}
