package tarn.nodes.file;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import tarn.graph.TarnException;

/**
 * A file's first channel as it is stored, north row first. No-data cells are NaN.
 *
 * @param fullScale the sample that stands for the top of the range, or 0 if samples are metres
 * @param cell the distance between samples, where the file says
 * @param assumed what the file does not say and the reader guessed, or empty
 */
@SuppressWarnings("ArrayRecordComponent") // Shared, not copied, and never compared.
public record Heightmap(
    int width,
    int height,
    float[] samples,
    double fullScale,
    Optional<CellSize> cell,
    String assumed) {
  public static final long MAX_SAMPLES = 1L << 29;
  public static final List<String> EXTENSIONS =
      List.of(
          "png", "tif", "tiff", "exr", "asc", "hgt", "ter", "r8", "r16", "r32", "raw", "f32", "jpg",
          "jpeg");

  /** No compression here packs more samples than this into a byte. */
  private static final long MOST_SAMPLES_A_BYTE = 10_000;

  /** In metres or, with a latitude, in degrees. */
  public record CellSize(double east, double south, OptionalDouble latitude) {
    private static final double METRES_A_DEGREE = 111_195;

    static Optional<CellSize> of(double east, double south, OptionalDouble latitude) {
      return Optional.of(new CellSize(Math.abs(east), Math.abs(south), latitude))
          .filter(cell -> cell.east > 0 && cell.south > 0 && Double.isFinite(east + south));
    }

    public CellSize inMetres() {
      return latitude.isEmpty()
          ? this
          : new CellSize(
              east
                  * METRES_A_DEGREE
                  * Math.abs(StrictMath.cos(Math.toRadians(latitude.getAsDouble()))),
              south * METRES_A_DEGREE,
              OptionalDouble.empty());
    }
  }

  Heightmap(int width, int height, float[] samples, double fullScale, Optional<CellSize> cell) {
    this(width, height, samples, fullScale, cell, "");
  }

  public static Heightmap read(Path file) {
    return read(file, RawLayout.GUESSED);
  }

  /**
   * Tells formats apart by their first bytes, and headerless ones by their ending. A folder is read
   * as tiles.
   */
  public static Heightmap read(Path file, RawLayout layout) {
    try {
      return Files.isDirectory(file) ? TileFolder.read(file, layout) : readFile(file, layout);
    } catch (IOException e) {
      throw TarnException.ofFile("read", file, e);
    }
  }

  private static Heightmap readFile(Path file, RawLayout layout) throws IOException {
    try (Bytes bytes = new Bytes(file)) {
      String ending =
          String.valueOf(file.getFileName()).replaceFirst(".*\\.", "").toLowerCase(Locale.ROOT);
      String start =
          new String(bytes.at(0, Math.min(bytes.size(), 16)).array(), StandardCharsets.ISO_8859_1);
      if (start.isEmpty()) {
        throw new IOException("it is empty");
      } else if (start.startsWith("\u0089PNG")) {
        return Png.readHeights(file);
      } else if (RawGrid.ENDINGS.contains(ending)) {
        return RawGrid.read(bytes, file, ending, layout);
      } else if (ending.equals("hgt")) {
        return RawGrid.readSrtm(bytes, file);
      } else if (start.matches("(?s)(II[*+]\0|MM\0[*+]).*")) {
        return TiffReader.read(bytes);
      } else if (start.startsWith("v/1\1")) {
        return ExrReader.read(bytes);
      } else if (start.startsWith("TERRAGEN")) {
        return Terragen.read(bytes);
      } else if (start.startsWith("\u00FF\u00D8")) {
        return Jpeg.read(file, bytes.size());
      } else if (ending.matches("asc|txt|grd")) {
        return AsciiGrid.read(file);
      }
      throw new IOException(
          "it is no heightmap that Tarn knows: not PNG, JPEG, TIFF, EXR or Terragen, and not named"
              + " .asc, .hgt, .r8, .r16, .r32 or .raw");
    } catch (IndexOutOfBoundsException | BufferUnderflowException e) {
      throw new IOException("it is damaged: its data do not fit its header", e);
    }
  }

  /**
   * Refuses a header that announces more than the limit, than the file could hold, or than fits in
   * memory.
   */
  static void checkSize(long width, long height, long fileBytes) throws IOException {
    String claim = "it claims " + width + " x " + height + " samples";
    if (width < 1 || height < 1 || width > MAX_SAMPLES / height) {
      throw new IOException(claim + "; the limit is " + MAX_SAMPLES + " in all");
    } else if (width * height / MOST_SAMPLES_A_BYTE > fileBytes) {
      throw new IOException(
          claim + ", but is cut off or damaged: it has only " + fileBytes + " bytes");
    } else if (4 * width * height > Runtime.getRuntime().maxMemory() / 2) {
      throw new IOException(
          claim
              + ", which need more memory; allow it with JAVA_OPTS=-Xmx"
              + (((12 * width * height) >> 30) + 1)
              + "g");
    }
  }

  static float[] allocate(long width, long height, long fileBytes) throws IOException {
    checkSize(width, height, fileBytes);
    return new float[(int) (width * height)];
  }

  /** NaN for a no-data marker, and for values that no land has. */
  static float orGap(double sample, double noData) {
    return (float) sample == (float) noData || !(Math.abs(sample) < 1e30)
        ? Float.NaN
        : (float) sample;
  }
}
