package tarn.nodes.value;

import tarn.graph.node.Grid;

/** Copies a window out of a grid's samples. */
final class Windows {
  private Windows() {}

  /** Fills and returns {@code part}, an array of the same type as {@code all}. */
  static <A> A copy(A all, Grid grid, A part, Grid window) {
    if (!grid.contains(window)) {
      throw new IllegalArgumentException(window + " is no part of " + grid);
    }
    for (int row = 0; row < window.height(); row++) {
      int from = (window.top() - grid.top() + row) * grid.width() + window.left() - grid.left();
      System.arraycopy(all, from, part, row * window.width(), window.width());
    }
    return part;
  }
}
