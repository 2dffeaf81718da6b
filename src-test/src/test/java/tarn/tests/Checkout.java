package tarn.tests;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/** Finds files outside the class path. */
final class Checkout {
  static final Path ROOT = Path.of(System.getProperty("tarn.checkout", ".."));

  private Checkout() {}

  /** A public sample heightmap. The test is skipped where they are not installed. */
  static Path sample(String name) {
    String samples = System.getenv("TARN_SAMPLES");
    assumeTrue(samples != null, "TARN_SAMPLES does not name the folder of sample heightmaps");
    return Path.of(samples, name);
  }
}
