package tarn.graph.node;

/**
 * How far from a sample a node looks on the same grid. The runtime widens a requested window by
 * this much and trims the result, so the node may treat its window's edge as the world's.
 */
public record Reach(double metres, int cells) {
  public static final Reach POINT = new Reach(0, 0);
  public static final Reach WHOLE_MAP = new Reach(Double.POSITIVE_INFINITY, 0);

  public static Reach ofMetres(double metres) {
    return new Reach(metres, 0);
  }

  public static Reach ofCells(int cells) {
    return new Reach(0, cells);
  }

  /** The window that a node must compute for the wanted one to be right. */
  public Grid around(Grid wanted) {
    return wanted.grown(
        (int) (Math.ceil(metres / wanted.cellEast()) + cells),
        (int) (Math.ceil(metres / wanted.cellSouth()) + cells));
  }
}
