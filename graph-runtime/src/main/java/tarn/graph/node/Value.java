package tarn.graph.node;

/** What travels along a wire. It never changes once a node has returned it. */
public interface Value {
  /** About how much memory it holds, for the cache's budget. */
  long bytes();

  /** A value with a sample at each point of a grid. Any other is computed once for all grids. */
  interface Sampled extends Value {
    Grid grid();

    /** The same kind of value, on a part of this one's window. */
    Sampled crop(Grid window);
  }
}
