package tarn.nodes.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import tarn.graph.node.Grid;
import tarn.graph.param.NumberKind;

/** The file formats for a height or a mask. The north row comes first. */
public enum Format {
  /** 16-bit grey. */
  PNG,
  /** Headerless 16-bit unsigned integers, little-endian. */
  R16,
  /** Headerless 32-bit floats, little-endian, in metres. */
  R32,
  /** A GeoTIFF of floats. */
  TIF,
  /** 32-bit float RGB, with the value in each channel. */
  EXR,
  /** ESRI's text grid. */
  ASC,
  /** A textured mesh in binary glTF. */
  GLB,
  /** A mesh as Wavefront text. */
  OBJ;

  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isInteger() {
    return this == PNG || this == R16;
  }

  public boolean isMesh() {
    return this == GLB || this == OBJ;
  }

  /** Writes any format but a mesh. */
  public void write(OutputStream out, Raster raster) throws IOException {
    switch (this) {
      case PNG -> raster.writePng(out, 16);
      case R16, R32 -> raster.writeRaw(out, this == R32);
      case TIF -> TiffWriter.write(out, raster);
      case EXR -> ExrWriter.write(out, raster);
      case ASC -> writeText(out, raster);
      case GLB, OBJ -> throw new IllegalStateException(this + " is no raster");
    }
  }

  private static void writeText(OutputStream out, Raster raster) throws IOException {
    Grid grid = raster.grid();
    StringBuilder text =
        new StringBuilder(
            "ncols "
                + grid.width()
                + "\nnrows "
                + grid.height()
                + "\nxllcenter "
                + NumberKind.text(grid.x(0))
                + "\nyllcenter "
                + NumberKind.text(raster.northing(grid.height() - 1))
                + (grid.cellEast() == grid.cellSouth()
                    ? "\ncellsize "
                    : "\ndx " + NumberKind.text(grid.cellEast()) + "\ndy ")
                + NumberKind.text(grid.cellSouth())
                + "\n");
    float[] values = new float[grid.width()];
    for (int row = 0; row < grid.height(); row++) {
      raster.rows().fill(row, values);
      for (int column = 0; column < values.length; column++) {
        text.append(shortest(values[column])).append(column + 1 < values.length ? ' ' : '\n');
      }
      out.write(text.toString().getBytes(StandardCharsets.US_ASCII));
      text.setLength(0);
    }
  }

  /** The fewest digits that read back as this float, on every JDK. */
  public static String shortest(float value) {
    return com.fasterxml.jackson.core.io.NumberOutput.toString(value, true);
  }
}
