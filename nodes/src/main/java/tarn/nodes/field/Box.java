package tarn.nodes.field;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import tarn.graph.node.Grid;
import tarn.graph.param.Place;

/** A rectangle on the land, in metres. */
public record Box(double west, double north, double east, double south) {
  /** The box around some places, with a margin. No places count as the world's corner. */
  public static Box around(Collection<Place> places, double margin) {
    DoubleSummaryStatistics across = places.stream().mapToDouble(Place::x).summaryStatistics();
    DoubleSummaryStatistics down = places.stream().mapToDouble(Place::y).summaryStatistics();
    return places.isEmpty()
        ? new Box(-margin, -margin, margin, margin)
        : new Box(
            across.getMin() - margin,
            down.getMin() - margin,
            across.getMax() + margin,
            down.getMax() + margin);
  }

  public static Box of(Grid window) {
    return new Box(
        window.x(0), window.y(0), window.x(window.width() - 1), window.y(window.height() - 1));
  }

  public List<Place> corners() {
    return List.of(
        new Place(west, north),
        new Place(east, north),
        new Place(east, south),
        new Place(west, south));
  }

  public double longerSide() {
    return Math.max(east - west, south - north);
  }

  /** The part of a window whose samples lie in this box, if any do. */
  public Optional<Grid> in(Grid window) {
    int left = (int) Math.max(window.left(), Math.ceil(west / window.cellEast()));
    int top = (int) Math.max(window.top(), Math.ceil(north / window.cellSouth()));
    int right =
        (int) Math.min(window.left() + window.width() - 1, Math.floor(east / window.cellEast()));
    int bottom =
        (int) Math.min(window.top() + window.height() - 1, Math.floor(south / window.cellSouth()));
    return left > right || top > bottom
        ? Optional.empty()
        : Optional.of(window.window(left, top, right - left + 1, bottom - top + 1));
  }
}
