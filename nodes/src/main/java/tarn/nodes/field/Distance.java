package tarn.nodes.field;

import java.util.function.IntPredicate;
import tarn.graph.node.Grid;
import tarn.graph.node.Work;
import tarn.nodes.value.Field;

/**
 * The exact distance to the nearest marked cell, after Felzenszwalb and Huttenlocher, "Distance
 * Transforms of Sampled Functions".
 */
public final class Distance {
  private static final int NONE = 1 << 28;

  private Distance() {}

  /** Metres to the nearest cell that passes the test; the world's diagonal if none does. */
  public static Field to(Grid grid, IntPredicate marked, Work work) {
    int width = grid.width();
    int[] rowsAway = new int[grid.cells()];
    for (int cell = 0; cell < rowsAway.length; cell++) {
      rowsAway[cell] = marked.test(cell) ? 0 : cell < width ? NONE : rowsAway[cell - width] + 1;
    }
    for (int cell = rowsAway.length - width - 1; cell >= 0; cell--) {
      rowsAway[cell] = Math.min(rowsAway[cell], rowsAway[cell + width] + 1);
    }
    float[] metres = new float[rowsAway.length];
    double stretch = grid.cellSouth() / grid.cellEast();
    double farthest = Scalars.length(grid.east(), grid.south());
    work.bands(
        grid,
        (from, to) -> {
          // The lower envelope of one parabola for each column.
          int[] column = new int[width];
          double[] lift = new double[width];
          double[] start = new double[width];
          for (int row = from; row < to; row++) {
            int last = -1;
            for (int x = 0; x < width; x++) {
              if (rowsAway[row * width + x] >= NONE) {
                continue;
              }
              double rise = rowsAway[row * width + x] * stretch;
              double crossing = Double.NEGATIVE_INFINITY;
              for (; last >= 0; last--) {
                crossing = ((rise * rise - lift[last]) / (x - column[last]) + x + column[last]) / 2;
                if (crossing > start[last]) {
                  break;
                }
              }
              column[++last] = x;
              lift[last] = rise * rise;
              start[last] = crossing;
            }
            for (int x = width - 1; x >= 0; x--) {
              while (last > 0 && start[last] > x) {
                last--;
              }
              metres[row * width + x] =
                  (float)
                      (last < 0
                          ? farthest
                          : grid.cellEast()
                              * Math.sqrt(
                                  lift[last] + (double) (x - column[last]) * (x - column[last])));
            }
          }
        });
    return new Field(grid, metres);
  }
}
