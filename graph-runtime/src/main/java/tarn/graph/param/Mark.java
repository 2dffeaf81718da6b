package tarn.graph.param;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * One thing drawn on the terrain. It is stored in metres, so it outlives any seed or resolution.
 */
public record Mark(Tool tool, List<Place> places, Settings settings) {
  private static final int ELLIPSE_CORNERS = 96;
  private static final int PATH_STEPS = 12;

  public Mark {
    places = List.copyOf(places);
  }

  public Mark withPlaces(List<Place> moved) {
    return new Mark(tool, moved, settings);
  }

  public Mark withSettings(Settings changed) {
    return new Mark(tool, places, changed);
  }

  /** Whether its {@link #line} goes round an area. */
  public boolean isArea() {
    return switch (tool.gesture()) {
      case POINT, PATH, STROKE -> false;
      case LASSO, RECTANGLE, ELLIPSE -> true;
    };
  }

  /** The line that it stands for. An area's does not repeat its first place. */
  public List<Place> line() {
    Place a = places.get(0);
    Place b = places.get(places.size() - 1);
    return switch (tool.gesture()) {
      case POINT, STROKE, LASSO -> places;
      case PATH ->
          IntStream.rangeClosed(0, PATH_STEPS * (places.size() - 1))
              .mapToObj(
                  step -> alongSpline(step / PATH_STEPS, (double) (step % PATH_STEPS) / PATH_STEPS))
              .toList();
      case RECTANGLE -> List.of(a, new Place(b.x(), a.y()), b, new Place(a.x(), b.y()));
      case ELLIPSE ->
          IntStream.range(0, ELLIPSE_CORNERS)
              .mapToDouble(corner -> 2 * Math.PI * corner / ELLIPSE_CORNERS)
              .mapToObj(
                  angle ->
                      new Place(
                          (a.x() + b.x() + (b.x() - a.x()) * StrictMath.cos(angle)) / 2,
                          (a.y() + b.y() + (b.y() - a.y()) * StrictMath.sin(angle)) / 2))
              .toList();
    };
  }

  /** A Catmull-Rom spline through the places, by repeated blending. */
  private Place alongSpline(int span, double t) {
    IntFunction<Place> at =
        offset -> places.get(Math.max(0, Math.min(places.size() - 1, span + offset)));
    Place middle = at.apply(0).toward(at.apply(1), t);
    Place before = at.apply(-1).toward(at.apply(0), t + 1).toward(middle, (t + 1) / 2);
    Place after = middle.toward(at.apply(1).toward(at.apply(2), t - 1), t / 2);
    return before.toward(after, t);
  }
}
