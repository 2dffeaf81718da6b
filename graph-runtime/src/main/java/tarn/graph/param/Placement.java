package tarn.graph.param;

import tarn.graph.Internal;

/** A turn and a scaling about the world's corner, and then a shift in metres. */
@Internal
public record Placement(double cos, double sin, double east, double south) {
  public static final Placement NONE = new Placement(1, 0, 0, 0);

  /** Turns clockwise on the map and scales about a pivot, and then shifts. */
  public static Placement about(Place pivot, double degrees, double scale, Place shift) {
    double cos = scale * StrictMath.cos(Math.toRadians(degrees));
    double sin = scale * StrictMath.sin(Math.toRadians(degrees));
    Place turned = new Placement(cos, sin, 0, 0).apply(pivot);
    return new Placement(
        cos, sin, pivot.x() - turned.x() + shift.x(), pivot.y() - turned.y() + shift.y());
  }

  public double x(double x, double y) {
    return cos * x - sin * y + east;
  }

  public double y(double x, double y) {
    return sin * x + cos * y + south;
  }

  public Place apply(Place place) {
    return new Place(x(place.x(), place.y()), y(place.x(), place.y()));
  }

  public double scale() {
    return Math.sqrt(cos * cos + sin * sin);
  }

  public Placement inverse() {
    double square = cos * cos + sin * sin;
    Placement back = new Placement(cos / square, -sin / square, 0, 0);
    return new Placement(back.cos, back.sin, -back.x(east, south), -back.y(east, south));
  }

  /** This placement, followed by another. */
  public Placement then(Placement outer) {
    return new Placement(
        outer.cos * cos - outer.sin * sin,
        outer.sin * cos + outer.cos * sin,
        outer.x(east, south),
        outer.y(east, south));
  }
}
