package tarn.nodes.draw;

import static tarn.nodes.field.Scalars.smoothstep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tarn.graph.node.Grid;
import tarn.graph.node.Work;
import tarn.nodes.value.Field;
import tarn.nodes.value.RiverNetwork;

/** Draws lines as a mask. */
public final class Ink {
  /** A line's least half width in cells, at which it still shows unbroken. */
  private static final double THINNEST = 0.72;

  private Ink() {}

  /**
   * 1 inside the dashes, fading to 0 over {@code feather} metres, or one cell, about their edges.
   */
  public static Field draw(List<Dash> dashes, double feather, Grid grid, Work work) {
    float soft = (float) Math.max(feather, grid.cellSize()) / 2;
    List<Dash> visible =
        dashes.stream()
            .map(
                dash ->
                    new Dash(
                        dash.from(),
                        dash.to(),
                        Math.max(dash.radius(), THINNEST * grid.cellSize())))
            .toList();
    float[] mask = new float[grid.cells()];
    work.bands(
        grid,
        (first, end) -> {
          float[] inside = new float[(end - first) * grid.width()];
          Arrays.fill(inside, -soft);
          visible.forEach(dash -> dash.deepen(inside, grid, first, end, soft));
          for (int i = 0; i < inside.length; i++) {
            mask[first * grid.width() + i] = smoothstep(-soft, soft, inside[i]);
          }
        });
    return new Field(grid, mask);
  }

  /** The rivers of a network, each as wide as it is. */
  public static Field rivers(RiverNetwork network, Grid grid, Work work) {
    List<Dash> dashes = new ArrayList<>();
    for (RiverNetwork.River river : network.rivers()) {
      for (int i = 1; i < river.stations().size(); i++) {
        RiverNetwork.Station station = river.stations().get(i);
        dashes.add(
            new Dash(river.stations().get(i - 1).place(), station.place(), station.width() / 2));
      }
    }
    return draw(dashes, 0, grid, work);
  }
}
