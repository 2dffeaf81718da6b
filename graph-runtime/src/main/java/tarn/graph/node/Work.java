package tarn.graph.node;

import java.util.function.IntConsumer;

/** The threads, cancellation and progress that an algorithm runs with. */
public interface Work {
  /** Runs on the calling thread and is never cancelled. */
  Work SERIAL =
      new Work() {
        @Override
        public void each(int count, IntConsumer task) {
          for (int index = 0; index < count; index++) {
            task.accept(index);
          }
        }

        @Override
        public void checkCancelled() {}

        @Override
        public void progress(double share) {}
      };

  /**
   * Runs the tasks 0 to {@code count - 1} in any order, in parallel. They must not ask for inputs.
   */
  void each(int count, IntConsumer task);

  /**
   * Throws {@link java.util.concurrent.CancellationException} if the result is no longer wanted.
   */
  void checkCancelled();

  void progress(double share);

  /** Shares out a grid's rows in bands. Their size does not depend on the number of threads. */
  default void bands(Grid grid, Band task) {
    int rowsPerBand = Math.max(1, Math.min(16_384 / grid.width(), (grid.height() + 3) / 4));
    each(
        (grid.height() + rowsPerBand - 1) / rowsPerBand,
        band -> task.run(band * rowsPerBand, Math.min(grid.height(), (band + 1) * rowsPerBand)));
  }

  /** Runs the task for each row of the grid's window, in parallel. */
  default void rows(Grid grid, IntConsumer task) {
    bands(
        grid,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            task.accept(row);
          }
        });
  }

  /** Work on the rows {@code from} up to, but not including, {@code to}. */
  @FunctionalInterface
  interface Band {
    void run(int from, int to);
  }
}
