package tarn.nodes.field;

import java.util.Arrays;
import tarn.graph.node.Grid;
import tarn.graph.node.Work;
import tarn.nodes.value.Field;

/** A Gaussian blur that sums each sample's neighbours afresh, so that a tile equals the whole. */
public final class Blur {
  private Blur() {}

  /** How many cells a blur looks to each side. */
  public static int reach(double sigmaCells) {
    return (int) Math.ceil(2.5 * sigmaCells);
  }

  public static Field gaussian(Field field, double sigmaCells, Work work) {
    return new Field(field.grid(), gaussian(field.values(), field.grid(), sigmaCells, work));
  }

  public static float[] gaussian(float[] values, Grid grid, double sigmaCells, Work work) {
    float[] kernel = kernel(sigmaCells);
    int radius = kernel.length - 1;
    int width = grid.width();
    float[] out = new float[values.length];
    work.bands(
        grid,
        (from, to) -> {
          // Rows are copied to arrays of their own: the JIT vectorises only loops with one index.
          float[] sum = new float[width];
          float[] one = new float[width];
          float[] other = new float[width];
          float[] padded = new float[width + 2 * radius];
          for (int row = from; row < to; row++) {
            Arrays.fill(sum, 0);
            for (int step = 0; step <= radius; step++) {
              System.arraycopy(values, Math.max(0, row - step) * width, one, 0, width);
              System.arraycopy(
                  values, Math.min(grid.height() - 1, row + step) * width, other, 0, width);
              add(sum, one, other, kernel[step]);
            }
            System.arraycopy(sum, 0, padded, radius, width);
            Arrays.fill(padded, 0, radius, sum[0]);
            Arrays.fill(padded, radius + width, padded.length, sum[width - 1]);
            Arrays.fill(sum, 0);
            for (int step = 0; step <= radius; step++) {
              System.arraycopy(padded, radius - step, one, 0, width);
              System.arraycopy(padded, radius + step, other, 0, width);
              add(sum, one, other, kernel[step]);
            }
            System.arraycopy(sum, 0, out, row * width, width);
          }
        });
    return out;
  }

  private static void add(float[] sum, float[] one, float[] other, float weight) {
    for (int x = 0; x < sum.length; x++) {
      sum[x] += (one[x] + other[x]) * weight;
    }
  }

  /** Weights by distance. The centre is added twice, so it gets half its weight. */
  private static float[] kernel(double sigma) {
    float[] kernel = new float[reach(sigma) + 1];
    kernel[0] = 0.5f;
    float total = 1;
    for (int step = 1; step < kernel.length; step++) {
      kernel[step] = (float) StrictMath.exp(-step * step / (2 * sigma * sigma));
      total += 2 * kernel[step];
    }
    for (int step = 0; step < kernel.length; step++) {
      kernel[step] /= total;
    }
    return kernel;
  }
}
