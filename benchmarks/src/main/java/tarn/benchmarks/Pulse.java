package tarn.benchmarks;

import java.lang.management.ManagementFactory;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import javafx.application.Platform;

/**
 * Asks the FX thread for its processor time, again and again. What it spent between two answers is
 * our work; the rest of the gap it waited for the drawing thread or for a processor.
 */
final class Pulse {
  private final CompletableFuture<Void> asking =
      CompletableFuture.runAsync(this::ask, task -> new Thread(task).start());
  private volatile boolean stopped;
  private double longestTask;
  private double longestWait;

  private static long spent() {
    return CompletableFuture.supplyAsync(
            ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime, Platform::runLater)
        .join();
  }

  private void ask() {
    long before = spent();
    while (!stopped) {
      long start = System.nanoTime();
      LockSupport.parkNanos(2_000_000);
      long now = spent();
      longestTask = Math.max(longestTask, (now - before) / 1e6);
      longestWait = Math.max(longestWait, (System.nanoTime() - start - (now - before)) / 1e6);
      before = now;
    }
  }

  void stop() {
    stopped = true;
    asking.join();
  }

  double longestTask() {
    return longestTask;
  }

  double longestWait() {
    return longestWait;
  }
}
