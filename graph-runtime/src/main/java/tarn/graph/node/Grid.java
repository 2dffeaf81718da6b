package tarn.graph.node;

import tarn.graph.Resolution;
import tarn.graph.TarnException;
import tarn.graph.World;

/**
 * Where samples lie: a world's extent, a resolution, and a window of that. Samples sit on vertices,
 * so column 0 is at 0 m and the last column at the world's east edge. Row 0 is north.
 *
 * @param east the world's size in metres from west to east
 * @param columns the samples across the whole world
 * @param left the window's first column
 * @param width the window's columns
 */
public record Grid(
    double east, double south, int columns, int rows, int left, int top, int width, int height) {
  /** The most samples that one window can hold in memory. */
  public static final long MAX_CELLS = 1L << 30;

  public Grid {
    if (columns < 2
        || rows < 2
        || left < 0
        || top < 0
        || width < 1
        || height < 1
        || left + width > columns
        || top + height > rows) {
      throw new IllegalArgumentException(
          "a "
              + width
              + "x"
              + height
              + " window at "
              + left
              + ","
              + top
              + " does not fit "
              + columns
              + "x"
              + rows);
    }
  }

  public static Grid of(World world, Resolution resolution) {
    return resolution.rows() == 0
        ? of(world, resolution.columns())
        : whole(world.east(), world.south(), resolution.columns(), resolution.rows());
  }

  /**
   * The whole world with this many samples along its longer side, and cells as square as can be.
   */
  public static Grid of(World world, int longerSide) {
    return whole(world.east(), world.south(), 2, 2).withLongerSide(longerSide);
  }

  private static Grid whole(double east, double south, int columns, int rows) {
    return new Grid(east, south, columns, rows, 0, 0, columns, rows);
  }

  public Grid whole() {
    return whole(east, south, columns, rows);
  }

  /**
   * The whole world at another resolution. The levels 129, 257, 513 and so on nest: each has a
   * sample wherever the one before has, also on a world that is not square.
   */
  public Grid withLongerSide(int samples) {
    int spans = samples - 1;
    int unit = Integer.bitCount(spans) == 1 ? Math.max(1, spans / 128) : 1;
    double aspect = Math.min(east, south) / Math.max(east, south);
    int shorter = unit * (int) Math.max(1, Math.round(aspect * spans / unit)) + 1;
    return east >= south
        ? whole(east, south, samples, shorter)
        : whole(east, south, shorter, samples);
  }

  public Grid window(int newLeft, int newTop, int newWidth, int newHeight) {
    return new Grid(east, south, columns, rows, newLeft, newTop, newWidth, newHeight);
  }

  /** This window with a margin, as far as the world goes. */
  public Grid grown(int marginColumns, int marginRows) {
    return clipped(
        (long) left - marginColumns,
        (long) top - marginRows,
        left + width - 1L + marginColumns,
        top + height - 1L + marginRows);
  }

  /** The window of this grid that covers the ground of another grid's, with a margin in cells. */
  public Grid covering(Grid other, int margin) {
    long spansX = other.columns - 1L;
    long spansY = other.rows - 1L;
    return clipped(
        other.left * (columns - 1L) / spansX - margin,
        other.top * (rows - 1L) / spansY - margin,
        ((other.left + other.width - 1L) * (columns - 1L) + spansX - 1) / spansX + margin,
        ((other.top + other.height - 1L) * (rows - 1L) + spansY - 1) / spansY + margin);
  }

  private Grid clipped(long firstColumn, long firstRow, long lastColumn, long lastRow) {
    int x = (int) Math.max(0, firstColumn);
    int y = (int) Math.max(0, firstRow);
    return window(
        x,
        y,
        (int) Math.min(columns - 1, lastColumn) - x + 1,
        (int) Math.min(rows - 1, lastRow) - y + 1);
  }

  public boolean isWhole() {
    return width == columns && height == rows;
  }

  /** Whether the other is this window or a part of it, at the same resolution. */
  public boolean contains(Grid other) {
    return whole().equals(other.whole())
        && other.left >= left
        && other.top >= top
        && other.left + other.width <= left + width
        && other.top + other.height <= top + height;
  }

  /** The window's samples. A window too large for memory is refused here. */
  public int cells() {
    if ((long) width * height > MAX_CELLS) {
      throw new TarnException(
          "resolution "
              + width
              + "x"
              + height
              + " is too large: the limit is "
              + MAX_CELLS
              + " samples");
    }
    return width * height;
  }

  /** Metres between columns. */
  public double cellEast() {
    return east / (columns - 1);
  }

  /** Metres between rows. */
  public double cellSouth() {
    return south / (rows - 1);
  }

  /** The larger of the two spacings. */
  public double cellSize() {
    return Math.max(cellEast(), cellSouth());
  }

  /** Metres east of the world's corner, for a column of the window. */
  public double x(int column) {
    return (left + column) * cellEast();
  }

  /** Metres south of the world's corner, for a row of the window. */
  public double y(int row) {
    return (top + row) * cellSouth();
  }
}
