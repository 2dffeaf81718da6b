package tarn.nodes.draw;

import static tarn.nodes.field.Scalars.lerp;

import java.util.List;
import java.util.stream.Stream;
import tarn.graph.param.Mark;
import tarn.graph.param.Place;
import tarn.graph.param.Tool;
import tarn.nodes.field.Box;
import tarn.nodes.field.Scalars;

/** How far out in a mark a place lies: 0 in its middle or on its line, and 1 at its rim. */
public final class Footprint {
  private final Tool.Gesture gesture;
  private final Box box;
  private final List<Dash> dashes;

  private final double halfWidth;

  /** {@code halfWidth} is for a line. */
  public Footprint(Mark mark, double halfWidth) {
    gesture = mark.tool().gesture();
    this.halfWidth = Math.max(1e-6, halfWidth);
    dashes = mark.isArea() ? List.of() : Dash.along(mark.line(), halfWidth);
    box = mark.isArea() ? Box.around(mark.places(), 1e-6) : Box.around(mark.line(), halfWidth);
  }

  public Box box() {
    return box;
  }

  /** Metres from the middle to the rim; for an area, the mean of its two. */
  public double radius() {
    return dashes.isEmpty()
        ? Math.sqrt((box.east() - box.west()) * (box.south() - box.north())) / 2
        : halfWidth;
  }

  /** From -1 at the west of its box to 1 at the east. */
  public double across(double x) {
    return (2 * x - box.west() - box.east()) / (box.east() - box.west());
  }

  public double down(double y) {
    return (2 * y - box.north() - box.south()) / (box.south() - box.north());
  }

  public float out(double x, double y) {
    if (gesture == Tool.Gesture.RECTANGLE) {
      // It fades over the same metres on every side.
      double half = Math.min(box.east() - box.west(), box.south() - box.north()) / 2;
      double east = half + Math.max(box.west() - x, x - box.east());
      double south = half + Math.max(box.north() - y, y - box.south());
      return (float) (Math.max(0, Math.max(east, south)) / half);
    }
    if (dashes.isEmpty()) {
      return (float) Scalars.length(across(x), down(y));
    }
    double least = Double.POSITIVE_INFINITY;
    for (Dash dash : dashes) {
      double distance = dash.distanceTo(x, y);
      least = distance < least ? distance : least;
    }
    return (float) (least / halfWidth);
  }

  /** A line's places. */
  public List<Place> line() {
    return Stream.concat(dashes.stream().limit(1).map(Dash::from), dashes.stream().map(Dash::to))
        .toList();
  }

  /** A value that is known at each place of a line, blended from the nearest part of it. */
  public double blended(double[] values, double x, double y) {
    double sum = 0;
    double total = 0;
    for (int i = 0; i < dashes.size(); i++) {
      double distance = dashes.get(i).distanceTo(x, y) / halfWidth;
      double near = 1 / (0.01 + distance * distance);
      sum += near * near * near * lerp(values[i], values[i + 1], dashes.get(i).along(x, y));
      total += near * near * near;
    }
    return sum / total;
  }
}
