package tarn.nodes.field;

import static tarn.nodes.field.Scalars.clamp;

import tarn.graph.node.Grid;
import tarn.graph.node.Work;
import tarn.nodes.value.Field;

/** Moves a field to another grid. A sample's result does not depend on the window that it is in. */
public final class Resample {
  /** The cells of margin that a source's window needs around the target's. */
  public static final int MARGIN = 2;

  /** The four source samples and weights behind each target sample, along one axis. */
  private static final class Taps {
    final int[] index;
    final float[] weight;

    Taps(
        int first,
        int count,
        int spans,
        int sourceFirst,
        int sourceCount,
        int sourceSpans,
        boolean cubic) {
      index = new int[4 * count];
      weight = new float[4 * count];
      for (int i = 0; i < count; i++) {
        long scaled = (long) (first + i) * sourceSpans;
        int base = (int) (scaled / spans);
        float t = (float) (scaled % spans) / spans;
        // Catmull-Rom, whose slope at the world's edge comes from the last two samples.
        float before = cubic ? -0.5f * t * (1 - t) * (1 - t) : 0;
        float after = cubic ? -0.5f * t * t * (1 - t) : 0;
        float next = cubic ? t * (0.5f + t * (2 - 1.5f * t)) : t;
        if (base == 0) {
          next -= before;
          before = 0;
        }
        if (base + 1 >= sourceSpans) {
          next += 2 * after;
          after = 0;
        }
        weight[4 * i] = before;
        weight[4 * i + 2] = next;
        weight[4 * i + 3] = after;
        for (int tap = 0; tap < 4; tap++) {
          index[4 * i + tap] = clamp(base + tap - 1 - sourceFirst, 0, sourceCount - 1);
        }
      }
    }
  }

  private Resample() {}

  /** Smooth, and exact where samples coincide. It can overshoot a little at a sharp step. */
  public static Field cubic(Field source, Grid target, Work work) {
    return resample(source, target, true, work);
  }

  /** Never leaves the source's range, which suits masks. */
  public static Field linear(Field source, Grid target, Work work) {
    return resample(source, target, false, work);
  }

  private static Field resample(Field source, Grid target, boolean cubic, Work work) {
    Grid from = source.grid();
    if (from.contains(target)) {
      return source.crop(target);
    }
    int width = target.width();
    float[] out = new float[target.cells()];
    Taps across =
        new Taps(
            target.left(),
            width,
            target.columns() - 1,
            from.left(),
            from.width(),
            from.columns() - 1,
            cubic);
    Taps down =
        new Taps(
            target.top(),
            target.height(),
            target.rows() - 1,
            from.top(),
            from.height(),
            from.rows() - 1,
            cubic);
    int first = across.index[0];
    int count = across.index[4 * width - 1] - first + 1;
    float[] in = source.values();
    work.bands(
        target,
        (fromRow, toRow) -> {
          float[] line = new float[count];
          for (int row = fromRow; row < toRow; row++) {
            int tap = 4 * row;
            int a = down.index[tap] * from.width() + first;
            int b = down.index[tap + 1] * from.width() + first;
            int c = down.index[tap + 2] * from.width() + first;
            int d = down.index[tap + 3] * from.width() + first;
            for (int x = 0; x < count; x++) {
              line[x] = blend(in[a + x], in[b + x], in[c + x], in[d + x], down.weight, tap);
            }
            int[] at = across.index;
            for (int x = 0; x < width; x++) {
              out[row * width + x] =
                  blend(
                      line[at[4 * x] - first],
                      line[at[4 * x + 1] - first],
                      line[at[4 * x + 2] - first],
                      line[at[4 * x + 3] - first],
                      across.weight,
                      4 * x);
            }
          }
        });
    return new Field(target, out);
  }

  /** Weighs differences from the second sample, so that a level surface stays exactly level. */
  private static float blend(float a, float b, float c, float d, float[] weight, int tap) {
    return b + ((a - b) * weight[tap] + (c - b) * weight[tap + 2] + (d - b) * weight[tap + 3]);
  }

  /** The cubic value at a fractional column and row of the window. */
  public static float cubicAt(Field field, float column, float row) {
    int x = (int) Math.floor(column);
    int y = (int) Math.floor(row);
    float t = column - x;
    return spline(
        alongRow(field, x, y - 1, t),
        alongRow(field, x, y, t),
        alongRow(field, x, y + 1, t),
        alongRow(field, x, y + 2, t),
        row - y);
  }

  /** The cubic value at a place in metres. It does not depend on the window. */
  public static float cubicAtPlace(Field field, double east, double south) {
    Grid grid = field.grid();
    double u = east / grid.cellEast();
    double v = south / grid.cellSouth();
    int x = (int) Math.floor(u) - grid.left();
    int y = (int) Math.floor(v) - grid.top();
    float t = (float) (u - Math.floor(u));
    return spline(
        alongRow(field, x, y - 1, t),
        alongRow(field, x, y, t),
        alongRow(field, x, y + 1, t),
        alongRow(field, x, y + 2, t),
        (float) (v - Math.floor(v)));
  }

  private static float alongRow(Field field, int x, int y, float t) {
    return spline(field.at(x - 1, y), field.at(x, y), field.at(x + 1, y), field.at(x + 2, y), t);
  }

  private static float spline(float a, float b, float c, float d, float t) {
    return b
        + 0.5f
            * t
            * (c - a + t * (2 * (a - b) + 4 * (c - b) - (d - b) + t * (3 * (b - c) + d - a)));
  }
}
