package tarn.nodes.value;

import tarn.graph.node.Grid;
import tarn.graph.node.Value;

/** One sRGB colour, as {@code 0xRRGGBB}, for each sample of a grid's window. */
public final class ColourMap implements Value.Sampled {
  private final Grid grid;
  private final int[] pixels;

  /** Takes over the array without copying it. */
  public ColourMap(Grid grid, int[] pixels) {
    if (pixels.length != grid.cells()) {
      throw new IllegalArgumentException(pixels.length + " colours do not fill " + grid);
    }
    this.grid = grid;
    this.pixels = pixels;
  }

  @Override
  public Grid grid() {
    return grid;
  }

  /** The colours themselves, which others share: read them, never write. */
  public int[] pixels() {
    return pixels;
  }

  @Override
  public ColourMap crop(Grid window) {
    return new ColourMap(window, Windows.copy(pixels, grid, new int[window.cells()], window));
  }

  @Override
  public long bytes() {
    return 4L * pixels.length;
  }
}
