package tarn.nodes.file;

import static tarn.nodes.field.Scalars.clamp;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import tarn.graph.node.Work;
import tarn.graph.param.Span;
import tarn.nodes.value.Field;

/** The file formats for a height or a mask. */
public enum Format {
  /** 16-bit grey. */
  PNG,
  /** Headerless 16-bit unsigned integers, little-endian, north row first. */
  R16,
  /** Headerless 32-bit floats, little-endian, north row first, in metres. */
  R32;

  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Writes a field. Integer formats spread {@code range} over 0 to 65535. */
  public void write(OutputStream out, Field field, Span range, Work work) throws IOException {
    int width = field.grid().width();
    int height = field.grid().height();
    if (this == PNG) {
      Png.write(
          out,
          width,
          height,
          16,
          1,
          (row, samples) -> {
            work.checkCancelled();
            for (int column = 0; column < width; column++) {
              samples[column] = quantise(field.get(row * width + column), range);
            }
          });
      return;
    }
    ByteBuffer line =
        ByteBuffer.allocate(width * (this == R16 ? 2 : 4)).order(ByteOrder.LITTLE_ENDIAN);
    for (int row = 0; row < height; row++) {
      work.checkCancelled();
      line.clear();
      for (int cell = row * width; line.hasRemaining(); cell++) {
        if (this == R16) {
          line.putShort((short) quantise(field.get(cell), range));
        } else {
          line.putFloat(field.get(cell));
        }
      }
      out.write(line.array());
    }
  }

  private static int quantise(float value, Span range) {
    return range.length() == 0
        ? 0
        : (int) clamp((value - range.low()) / range.length() * 65_535 + 0.5, 0, 65_535);
  }
}
