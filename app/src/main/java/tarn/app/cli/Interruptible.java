package tarn.app.cli;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import tarn.graph.TarnException;

/** Lets a task clean up after itself when the user presses Ctrl+C. */
final class Interruptible {
  private static final int PATIENCE_SECONDS = 5;

  private Interruptible() {}

  static <T> T run(Supplier<T> task, Runnable cancel) {
    return run(task, cancel, "no file was changed");
  }

  /** {@code aftermath} tells what a cancelled task leaves. */
  static <T> T run(Supplier<T> task, Runnable cancel, String aftermath) {
    CountDownLatch ended = new CountDownLatch(1);
    Thread hook =
        new Thread(
            () -> {
              cancel.run();
              try {
                ended.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
              } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
              }
            });
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      return task.get();
    } catch (CancellationException e) {
      throw new TarnException("cancelled; " + aftermath, e);
    } finally {
      ended.countDown();
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException shuttingDown) {
        // The hook is running, and the latch has just let it go.
      }
    }
  }
}
