package tarn.benchmarks;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** Whole builds of {@code alpine} in a small heap. */
final class LargeBuilds {
  private static final String PEAK =
      "import resource, subprocess, sys;"
          + "subprocess.run(sys.argv[1:], check=True, capture_output=True);"
          + "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)";

  private LargeBuilds() {}

  static void print(Path scratch) {
    Bench.heading("Flags", "Heap", "Seconds", "Peak of the process, MB");
    build(scratch, "1500m", "--resolution 4097");
    build(scratch, "1g", "--resolution 4097 --tiles 4 --only-tile 1,2");
    build(scratch, "1g", "--resolution 262145 --tiles 256 --only-tile 100,150");
    build(scratch, "2g", "--resolution 4097");
    build(scratch, "2g", "--resolution 8193 --tiles 4");
    build(scratch, "2g", "--resolution 16385");
  }

  private static void build(Path scratch, String heap, String flags) {
    Object[] command =
        Stream.concat(
                Stream.of(
                    "/usr/bin/python3",
                    "-c",
                    PEAK,
                    "./tarn",
                    "build",
                    "alpine",
                    "--out",
                    scratch.resolve("large-" + System.nanoTime())),
                Stream.of(flags.split(" ", -1)))
            .toArray();
    long start = System.nanoTime();
    double kilobytes = Double.parseDouble(Clock.run(Map.of("JAVA_OPTS", "-Xmx" + heap), command));
    Bench.row("`" + flags + "`", heap, (System.nanoTime() - start) / 1e9, kilobytes / 1024);
  }
}
