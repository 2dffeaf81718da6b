package tarn.graph.eval;

import tarn.graph.node.Grid;

/** Hears what an evaluation computes, on the threads that compute it. Cache hits are silent. */
public interface Observer {
  Observer NONE = new Observer() {};

  /** A node is working on a result: 0 when it starts, and after each input has arrived. */
  default void progress(String node, Grid grid, double share) {}

  /** A node finished one result. The time leaves out what it spent waiting for other results. */
  default void computed(String node, Grid grid, long nanos) {}
}
