package tarn.graph.param;

/** A place on the land, in metres east and south of the world's corner. */
public record Place(double x, double y) {
  public double distanceTo(Place other) {
    return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
  }

  public static Place onBezier(Place from, Place out, Place in, Place to, double t) {
    Place middle = out.toward(in, t);
    return from.toward(out, t).toward(middle, t).toward(middle.toward(in.toward(to, t), t), t);
  }

  /** The place that lies this share of the way to another. */
  public Place toward(Place other, double share) {
    return new Place(x + (other.x - x) * share, y + (other.y - y) * share);
  }
}
