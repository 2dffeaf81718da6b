package tarn.app.model;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import tarn.graph.Graph;
import tarn.graph.Position;
import tarn.graph.plan.Plan;
import tarn.graph.plan.PlannedNode;

/** Finds places on the canvas for nodes that have none. */
public final class Arrangement {
  public static final int COLUMN = 260;
  private static final int ROW = 160;

  private Arrangement() {}

  /** Puts each unplaced node in the column after its sources, below all placed nodes. */
  static Graph completed(Plan plan) {
    Map<String, Position> layout = new LinkedHashMap<>(plan.graph().layout());
    int top = layout.values().stream().mapToInt(at -> at.y() + ROW).max().orElse(0);
    Map<String, Integer> columns = new HashMap<>();
    Map<Integer, Integer> filled = new HashMap<>();
    for (PlannedNode node : plan.nodes()) {
      int column =
          plan.graph().node(node.id()).inputs().values().stream()
              .mapToInt(link -> columns.getOrDefault(link.node(), -1) + 1)
              .max()
              .orElse(0);
      columns.put(node.id(), column);
      layout.computeIfAbsent(
          node.id(),
          id ->
              new Position(
                  column * COLUMN, top + ROW * (filled.merge(column, 1, Integer::sum) - 1)));
    }
    return plan.graph().withLayout(layout);
  }

  public static Position of(Graph graph, String node) {
    return graph.layout().getOrDefault(node, new Position(0, 0));
  }

  /** The first place at or below the wanted one where no node is in the way. */
  static Position free(Graph graph, Position wanted) {
    return Stream.iterate(wanted, at -> at.plus(0, ROW / 8))
        .filter(
            at ->
                graph.layout().values().stream()
                    .noneMatch(
                        other ->
                            Math.abs(other.x() - at.x()) < COLUMN * 3 / 4
                                && Math.abs(other.y() - at.y()) < ROW * 3 / 4))
        .findFirst()
        .orElseThrow();
  }
}
