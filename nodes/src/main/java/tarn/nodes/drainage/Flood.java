package tarn.nodes.drainage;

import tarn.graph.node.Grid;
import tarn.graph.node.Work;
import tarn.nodes.field.Hash;
import tarn.nodes.field.Scalars;
import tarn.nodes.noise.Fractal;
import tarn.nodes.value.Field;

/**
 * Raises hollows until everything drains to the border, after Barnes, Lehman and Mulla,
 * "Priority-Flood". One instance is reused for many floods of one grid.
 */
public final class Flood {
  private final Neighbours neighbours;
  private final byte[] ways;
  private final boolean[] seen;
  private final float[] filled;
  private final int[] order;
  private final byte[] spill;
  private final CellQueue queue = new CellQueue();

  public Flood(Grid grid) {
    neighbours = new Neighbours(grid);
    ways = neighbours.allWays();
    seen = new boolean[grid.cells()];
    filled = new float[grid.cells()];
    order = new int[grid.cells()];
    spill = new byte[grid.cells()];
  }

  /**
   * A grain for tilted flats. Water crosses a flat by its cheapest path, so an uneven cost makes it
   * wind.
   */
  public static float[] winding(Grid grid, int seed, double wavelength, Work work) {
    Fractal bends = Fractal.smooth(seed, wavelength, 2);
    return Field.of(
            grid,
            work,
            (x, y, i) ->
                Scalars.exp2(1.8f * bends.at(grid.x(x), grid.y(y)))
                    * (0.6f + 0.6f * Hash.unit(seed + 1, x, y)))
        .values();
  }

  /** Floods with level lakes. */
  public Flood run(float[] heights, Work work) {
    return run(heights, new float[heights.length], 0, work);
  }

  /** Floods with flats that slope by {@code tilt} times each cell's {@code grain}. */
  public Flood run(float[] heights, float[] grain, float tilt, Work work) {
    for (int cell = 0; cell < heights.length; cell++) {
      seen[cell] = Neighbours.isBorder(ways[cell]);
      if (seen[cell]) {
        filled[cell] = heights[cell];
        spill[cell] = -1;
        queue.add(heights[cell], cell);
      }
    }
    for (int rank = 0; rank < order.length; rank++) {
      if ((rank & 0x3FFF) == 0) {
        work.checkCancelled();
      }
      order[rank] = queue.removeLowest();
      spread(order[rank], heights, grain, tilt);
    }
    return this;
  }

  private void spread(int cell, float[] heights, float[] grain, float tilt) {
    float level = filled[cell];
    int open = 0;
    for (int way = 0; way < Neighbours.COUNT; way++) {
      if (Neighbours.has(ways[cell], way)) {
        open |= (seen[cell + neighbours.offset(way)] ? 0 : 1) << way;
      }
    }
    for (; open != 0; open &= open - 1) {
      int way = Integer.numberOfTrailingZeros(open);
      int other = cell + neighbours.offset(way);
      float least =
          tilt == 0
              ? level
              : Math.max(
                  Math.nextUp(level), level + tilt * grain[other] * neighbours.distance(way));
      seen[other] = true;
      spill[other] = (byte) Neighbours.opposite(way);
      filled[other] = Math.max(heights[other], least);
      queue.add(filled[other], other);
    }
  }

  /** The heights with their hollows filled. */
  public float[] filled() {
    return filled;
  }

  /** All cells from the lowest to the highest, so each comes after those that it drains to. */
  public int[] order() {
    return order;
  }

  /** The way to the neighbour that the flood came from, or -1 on the border. */
  public int spill(int cell) {
    return spill[cell];
  }

  /** The neighbours that a cell has, as {@link Neighbours#ways}. */
  public int ways(int cell) {
    return ways[cell];
  }

  public Neighbours neighbours() {
    return neighbours;
  }
}
