package tarn.graph.param;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tarn.graph.Internal;

/** The shape of marks that are linked to each other, and the edits that keep their links whole. */
@Internal
public final class Network {
  /** A link between two marks, by their indices. */
  public record Edge(int from, int to) {}

  private final List<Mark> marks;
  private final List<Edge> edges = new ArrayList<>();

  public Network(List<Mark> marks) {
    this.marks = marks;
    for (int from = 0; from < marks.size(); from++) {
      for (int to : marks.get(from).links()) {
        edges.add(new Edge(from, to));
      }
    }
  }

  public List<Edge> edges() {
    return edges;
  }

  public Place place(int mark) {
    return marks.get(mark).places().get(0);
  }

  /**
   * The handle on a curve's way out of a point; the one on its way in mirrors it. Until it has been
   * dragged it follows the neighbours, a third of the way to the nearest.
   */
  public Place handle(int mark) {
    Place at = place(mark);
    if (marks.get(mark).places().size() > 1) {
      return marks.get(mark).places().get(1);
    }
    double east = 0;
    double south = 0;
    double shortest = Double.POSITIVE_INFINITY;
    for (Edge edge : edges) {
      Place from = place(edge.from());
      Place to = place(edge.to());
      double length = from.distanceTo(to);
      if ((edge.from() == mark || edge.to() == mark) && length > 0) {
        east += (to.x() - from.x()) / length;
        south += (to.y() - from.y()) / length;
        shortest = Math.min(shortest, length);
      }
    }
    double sum = Math.sqrt(east * east + south * south);
    return sum < 1e-9
        ? at
        : new Place(at.x() + east / sum * shortest / 3, at.y() + south / sum * shortest / 3);
  }

  /** An edge's course in some steps: a cubic Bézier curve, or a straight line. */
  public List<Place> line(Edge edge, int steps) {
    Place from = place(edge.from());
    Place to = place(edge.to());
    boolean curved = marks.get(edge.from()).tool().gesture() == Tool.Gesture.BEZIER;
    Place out = curved ? handle(edge.from()) : from.toward(to, 1.0 / 3);
    Place in = curved ? handle(edge.to()).toward(to, 2) : from.toward(to, 2.0 / 3);
    return IntStream.rangeClosed(0, steps)
        .mapToObj(step -> Place.onBezier(from, out, in, to, (double) step / steps))
        .toList();
  }

  /** The marks with a link from one to another, or without it if they are linked either way. */
  public List<Mark> toggled(int from, int to) {
    boolean linked = edges.contains(new Edge(from, to)) || edges.contains(new Edge(to, from));
    List<Mark> changed = new ArrayList<>(marks);
    changed.set(
        to,
        marks
            .get(to)
            .withLinks(marks.get(to).links().stream().filter(link -> link != from).toList()));
    List<Integer> links = new ArrayList<>(marks.get(from).links());
    links.removeIf(link -> link == to);
    if (!linked) {
      links.add(to);
    }
    changed.set(from, marks.get(from).withLinks(links));
    return changed;
  }

  /** The marks that pass a test of their index, with the links among them. */
  public List<Mark> keeping(IntPredicate kept) {
    int[] indices = IntStream.range(0, marks.size()).filter(kept).toArray();
    return Arrays.stream(indices)
        .mapToObj(marks::get)
        .map(
            mark ->
                mark.withLinks(
                    mark.links().stream()
                        .map(link -> Arrays.binarySearch(indices, link))
                        .filter(link -> link >= 0)
                        .toList()))
        .toList();
  }

  /** The marks without one. A curve that ran through it stays joined. */
  public List<Mark> without(int doomed) {
    List<Mark> bridged = new ArrayList<>(marks);
    if (marks.get(doomed).tool().gesture() == Tool.Gesture.BEZIER) {
      bridged.replaceAll(
          mark ->
              mark.links().contains(doomed)
                  ? mark.withLinks(
                      Stream.concat(
                              mark.links().stream(),
                              marks.get(doomed).links().stream()
                                  .filter(link -> !marks.get(link).equals(mark)))
                          .distinct()
                          .toList())
                  : mark);
    }
    return new Network(bridged).keeping(index -> index != doomed);
  }
}
