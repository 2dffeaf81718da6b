package tarn.nodes.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import tarn.graph.TarnException;

/**
 * A file's first channel as it is stored, north row first. No-data cells are NaN.
 *
 * @param fullScale the sample that stands for the top of the range, or 0 if samples are metres
 * @param cell the distance between samples in metres, where the file says
 */
@SuppressWarnings("ArrayRecordComponent") // Shared, not copied, and never compared.
public record Heightmap(
    int width, int height, float[] samples, double fullScale, Optional<CellSize> cell) {
  public static final long MAX_SAMPLES = 1L << 29;

  public record CellSize(double east, double south) {}

  /** Reads a PNG or a TIFF, told apart by their first bytes. */
  public static Heightmap read(Path file) {
    try {
      byte[] start;
      try (InputStream in = Files.newInputStream(file)) {
        start = in.readNBytes(4);
      }
      String magic = new String(start, StandardCharsets.ISO_8859_1);
      if (magic.endsWith("PNG")) {
        return Png.readHeights(file);
      }
      if (magic.startsWith("II") || magic.startsWith("MM")) {
        return Tiff.readHeights(file);
      }
      throw new IOException(start.length == 0 ? "it is empty" : "it is neither a PNG nor a TIFF");
    } catch (IOException e) {
      throw TarnException.ofFile("read", file, e);
    }
  }

  /** Room for the samples that a header announces, unless they pass the limit. */
  static float[] allocate(long width, long height) throws IOException {
    if (width < 1 || height < 1 || width > MAX_SAMPLES / height) {
      throw new IOException(
          "it claims "
              + width
              + " x "
              + height
              + " samples; the limit is "
              + MAX_SAMPLES
              + " in all");
    }
    return new float[(int) (width * height)];
  }
}
