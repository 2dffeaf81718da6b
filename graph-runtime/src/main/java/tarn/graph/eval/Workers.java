package tarn.graph.eval;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tarn.graph.node.Work;

/**
 * The one pool for row bands and independent branches. A thread that offers work does all of it
 * that nobody else takes, so nothing ever waits for a free thread and the pool cannot starve.
 */
final class Workers implements AutoCloseable {
  private static final long STACK_BYTES = 4 << 20;

  /**
   * On a coarse level a loop takes less time than waking a thread, so a thread lingers this long.
   */
  private static final long LINGER_NANOS = 150_000;

  enum Job {
    /** Tasks that never wait for a result. A thread that is itself waiting may take them. */
    BANDS,
    /** Tasks that may wait. Only an idle thread takes them: a waiting one could wait for itself. */
    BRANCHES
  }

  private final class Batch {
    final Job job;
    final int count;
    final IntConsumer task;
    final AtomicInteger claimed = new AtomicInteger();
    final AtomicInteger ended = new AtomicInteger();
    final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    Batch(Job job, int count, IntConsumer task) {
      this.job = job;
      this.count = count;
      this.task = task;
    }

    /** Runs one task, unless none is left. After a failure the rest are skipped. */
    boolean step() {
      int index = claimed.getAndIncrement();
      if (index >= count) {
        return false;
      }
      try {
        if (failure.get() == null) {
          task.accept(index);
        }
      } catch (RuntimeException | Error e) {
        failure.compareAndSet(null, e);
      }
      if (ended.incrementAndGet() == count) {
        wake();
      }
      return true;
    }
  }

  private final Deque<Batch> open = new ArrayDeque<>();
  private final int threads;
  private volatile boolean closed;
  private final AtomicInteger offers = new AtomicInteger();

  Workers(int threads) {
    this.threads = threads;
    for (int helper = 1; helper < threads; helper++) {
      start("tarn-worker-" + helper, () -> work(() -> closed, true));
    }
  }

  void run(Job job, int count, IntConsumer task) {
    if (threads == 1 || count <= 1) {
      Work.SERIAL.each(count, task);
      return;
    }
    Batch batch = new Batch(job, count, task);
    synchronized (this) {
      open.push(batch);
      offers.incrementAndGet();
      notifyAll();
    }
    while (batch.step()) {
      // The step is the work.
    }
    synchronized (this) {
      open.remove(batch);
    }
    helpUntil(() -> batch.ended.get() == count);
    rethrow(batch.failure.get());
  }

  /**
   * Works on others' bands until the condition holds. Whoever makes it hold calls {@link #wake}.
   */
  void helpUntil(BooleanSupplier done) {
    work(done, false);
  }

  private void work(BooleanSupplier done, boolean idle) {
    while (!done.getAsBoolean()) {
      int seen = offers.get();
      Batch batch = offered(idle);
      if (batch == null) {
        long end = System.nanoTime() + LINGER_NANOS;
        while (offers.get() == seen && !done.getAsBoolean() && System.nanoTime() < end) {
          Thread.onSpinWait();
        }
        batch = next(done, idle);
      }
      if (batch != null) {
        batch.step();
      }
    }
  }

  private synchronized @Nullable Batch offered(boolean idle) {
    for (Batch batch : open) {
      if (batch.claimed.get() < batch.count && (idle || batch.job == Job.BANDS)) {
        return batch;
      }
    }
    return null;
  }

  private synchronized @Nullable Batch next(BooleanSupplier done, boolean idle) {
    boolean interrupted = false;
    try {
      while (!done.getAsBoolean()) {
        Batch batch = offered(idle);
        if (batch != null) {
          return batch;
        }
        try {
          wait();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
      return null;
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  synchronized void wake() {
    notifyAll();
  }

  /** Runs the task on a new thread while this one sleeps, so that the stack starts empty again. */
  static <T> T onFreshStack(Supplier<T> task) {
    try {
      return CompletableFuture.supplyAsync(
              () -> {
                try {
                  return task.get();
                } catch (CancellationException e) {
                  throw new CompletionException(e);
                }
              },
              job -> start("tarn-deep", job))
          .join();
    } catch (CompletionException e) {
      rethrow(e.getCause());
      throw e;
    }
  }

  private static void start(String name, Runnable job) {
    Thread thread = new Thread(null, job, name, STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
  }

  private static void rethrow(@Nullable Throwable failure) {
    if (failure instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    if (failure instanceof Error error) {
      throw error;
    }
  }

  @Override
  public void close() {
    closed = true;
    wake();
  }
}
