package tarn.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Times work in this process or in another. */
final class Clock {
  private Clock() {}

  static double millis(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e6;
  }

  static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }

  static double medianOfThree(Supplier<Double> measure) {
    return median(Stream.generate(measure).limit(3).toList());
  }

  /** Runs a command, which must succeed, and returns what it printed. */
  static String run(Map<String, String> environment, Object... command) {
    ProcessBuilder builder = new ProcessBuilder(Stream.of(command).map(Object::toString).toList());
    builder.environment().putAll(environment);
    try {
      Process process = builder.redirectErrorStream(true).start();
      String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException(builder.command() + " failed: " + printed);
      }
      return printed.strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static double process(Object... command) {
    return medianOfThree(() -> millis(() -> run(Map.of(), command)));
  }
}
