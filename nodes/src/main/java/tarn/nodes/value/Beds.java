package tarn.nodes.value;

import tarn.graph.Internal;
import tarn.graph.node.Value;

/** Layers of rock through the whole volume of the land, so that cutting down exposes new ones. */
@FunctionalInterface
@Internal
public interface Beds extends Value {
  /**
   * The rock's hardness from 0 to 1 at a place and height in metres. Beds thinner than {@code blur}
   * metres blend into their average.
   */
  float hardness(double x, double y, float z, float blur);

  @Override
  default long bytes() {
    return 0;
  }
}
