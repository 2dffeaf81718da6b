package tarn.nodes.colour;

import static tarn.nodes.field.Scalars.clamp;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import tarn.graph.TarnException;
import tarn.graph.param.FileKind;

/** A photograph or a texture in sRGB. */
public final class Picture {
  static final FileKind FILE = new FileKind("Pictures", List.of("png", "jpg", "jpeg"));
  private static final int MAX_SIDE = 32_768;

  /** A larger picture is thinned out to this as it is read. */
  private static final int KEPT_SIDE = 4096;

  private final int width;
  private final int height;
  private final int[] pixels;

  public Picture(int width, int height, int[] pixels) {
    this.width = width;
    this.height = height;
    this.pixels = pixels;
  }

  public static Picture read(Path file) {
    try (InputStream bytes = Files.newInputStream(file);
        ImageInputStream in = new MemoryCacheImageInputStream(bytes)) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        throw new IOException("it is neither a PNG nor a JPEG");
      }
      return of(decode(readers.next(), in));
    } catch (IOException e) {
      throw TarnException.ofFile("read", file, e);
    }
  }

  private static BufferedImage decode(ImageReader reader, ImageInputStream in) throws IOException {
    try {
      reader.setInput(in);
      int side = Math.max(reader.getWidth(0), reader.getHeight(0));
      if (side > MAX_SIDE) {
        throw new IOException("a picture may have at most " + MAX_SIDE + " pixels a side");
      }
      ImageReadParam thinning = reader.getDefaultReadParam();
      int step = (side + KEPT_SIDE - 1) / KEPT_SIDE;
      thinning.setSourceSubsampling(step, step, 0, 0);
      return reader.read(0, thinning);
    } catch (RuntimeException e) {
      throw new IOException("the picture is damaged", e);
    } finally {
      reader.dispose();
    }
  }

  private static Picture of(BufferedImage image) {
    int width = image.getWidth();
    int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
    // getRGB takes grey for linear light and would brighten it.
    boolean grey = image.getColorModel().getNumColorComponents() == 1;
    int most = (1 << image.getColorModel().getComponentSize(0)) - 1;
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] =
          grey
              ? 0x010101 * (255 * image.getRaster().getSample(i % width, i / width, 0) / most)
              : pixels[i] & 0xFFFFFF;
    }
    return new Picture(width, image.getHeight(), pixels);
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** The colours themselves: read them, never write. */
  public int[] pixels() {
    return pixels;
  }

  /** The bilinear colour at a place in pixels. The picture repeats beyond its edges. */
  public int at(double x, double y) {
    double left = Math.floor(x);
    double top = Math.floor(y);
    int column = Math.floorMod((long) left, width);
    int row = Math.floorMod((long) top, height);
    int right = column + 1 == width ? 0 : column + 1;
    int below = row + 1 == height ? 0 : row + 1;
    float across = (float) (x - left);
    return Rgb.mix(
        Rgb.mix(pixels[row * width + column], pixels[row * width + right], across),
        Rgb.mix(pixels[below * width + column], pixels[below * width + right], across),
        (float) (y - top));
  }

  /** The bilinear colour at shares of the width and height, with no repeating. */
  int within(double across, double down) {
    return at(
        clamp(across * width - 0.5, 0.0, width - 1.0),
        clamp(down * height - 0.5, 0.0, height - 1.0));
  }

  /** Halves the picture until it is at most twice this wide, so that sampling it does not alias. */
  public Picture reducedTo(double wanted) {
    if (width <= Math.max(1, 2 * wanted)) {
      return this;
    }
    int halfWidth = width / 2;
    int halfHeight = Math.max(1, height / 2);
    int[] half = new int[halfWidth * halfHeight];
    for (int row = 0; row < halfHeight; row++) {
      for (int column = 0; column < halfWidth; column++) {
        half[row * halfWidth + column] = at(2 * column + 0.5, 2 * row + 0.5);
      }
    }
    return new Picture(halfWidth, halfHeight, half).reducedTo(wanted);
  }
}
