package tarn.nodes.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mil.nga.tiff.FieldTagType;
import mil.nga.tiff.FieldType;
import mil.nga.tiff.FileDirectory;
import mil.nga.tiff.FileDirectoryEntry;
import mil.nga.tiff.Rasters;
import mil.nga.tiff.TiffReader;

/** TIFF and GeoTIFF files. */
final class Tiff {
  private static final int MODEL_TYPE_KEY = 1024;
  private static final int GEOGRAPHIC = 2;
  private static final double METRES_PER_DEGREE = 111_195;

  private Tiff() {}

  static Heightmap readHeights(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    if (bytes.length > 3 && (bytes[2] == 43 || bytes[3] == 43)) {
      throw new IOException("it is a BigTIFF; save it as an ordinary TIFF");
    }
    try {
      return read(TiffReader.readTiff(bytes).getFileDirectory());
    } catch (RuntimeException e) {
      throw new IOException(
          "the TIFF is damaged, cut off or of an unsupported kind (" + e.getMessage() + ")", e);
    }
  }

  private static Heightmap read(FileDirectory image) throws IOException {
    float[] samples =
        Heightmap.allocate(image.getImageWidth().longValue(), image.getImageHeight().longValue());
    int width = image.getImageWidth().intValue();
    int height = image.getImageHeight().intValue();
    List<Double> scale = numbers(image, FieldTagType.ModelPixelScale);
    List<Double> matrix = numbers(image, FieldTagType.ModelTransformation);
    double stepEast = scale.size() > 1 ? scale.get(0) : matrix.size() > 7 ? matrix.get(0) : 0;
    double stepSouth = scale.size() > 1 ? scale.get(1) : matrix.size() > 7 ? -matrix.get(5) : 0;
    float noData = noData(image);
    Rasters rasters = image.readRasters(new int[] {0});
    for (int row = 0; row < height; row++) {
      int first = (stepSouth < 0 ? height - 1 - row : row) * width;
      for (int column = 0; column < width; column++) {
        float sample = rasters.getFirstPixelSample(column, row).floatValue();
        samples[first + column] =
            sample == noData || !(Math.abs(sample) < 1e30f) ? Float.NaN : sample;
      }
    }
    boolean located = stepEast != 0 && stepSouth != 0;
    FieldType type = image.getFieldTypeForSample(0);
    // With no place on Earth, unsigned samples are a picture's greys and not metres.
    double fullScale =
        located ? 0 : type == FieldType.BYTE ? 255 : type == FieldType.SHORT ? 65_535 : 0;
    return new Heightmap(
        width,
        height,
        samples,
        fullScale,
        located ? Optional.of(cellSize(image, stepEast, stepSouth, height)) : Optional.empty());
  }

  private static Heightmap.CellSize cellSize(
      FileDirectory image, double east, double south, int rows) {
    List<Double> keys = numbers(image, FieldTagType.GeoKeyDirectory);
    List<Double> tie = numbers(image, FieldTagType.ModelTiepoint);
    for (int key = 4; key + 3 < keys.size(); key += 4) {
      if (keys.get(key) == MODEL_TYPE_KEY && keys.get(key + 3) == GEOGRAPHIC) {
        double latitude = tie.size() > 4 ? tie.get(4) - south * rows / 2 : 0;
        return new Heightmap.CellSize(
            Math.abs(east * METRES_PER_DEGREE * StrictMath.cos(Math.toRadians(latitude))),
            Math.abs(south * METRES_PER_DEGREE));
      }
    }
    return new Heightmap.CellSize(Math.abs(east), Math.abs(south));
  }

  private static float noData(FileDirectory image) {
    try {
      return values(image, FieldTagType.GDAL_NODATA).stream()
          .findFirst()
          .map(text -> Float.parseFloat(text.toString()))
          .orElse(Float.NaN);
    } catch (NumberFormatException notANumber) {
      return Float.NaN;
    }
  }

  private static List<Double> numbers(FileDirectory image, FieldTagType tag) {
    return values(image, tag).stream().map(value -> ((Number) value).doubleValue()).toList();
  }

  private static List<?> values(FileDirectory image, FieldTagType tag) {
    FileDirectoryEntry entry = image.get(tag);
    return entry == null
        ? List.of()
        : entry.getValues() instanceof List<?> list ? list : List.of(entry.getValues());
  }
}
