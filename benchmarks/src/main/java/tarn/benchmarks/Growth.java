package tarn.benchmarks;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import tarn.graph.Graph;
import tarn.graph.Link;
import tarn.graph.eval.Evaluation;
import tarn.graph.eval.Evaluator;
import tarn.graph.node.Grid;
import tarn.graph.node.Value;
import tarn.graph.plan.Plan;
import tarn.graph.plan.PlannedNode;

/** How each node's time and memory grow with ten times the cells, over the bundled terrains. */
final class Growth {
  private static final int SMALL = 649;
  private static final int LARGE = 2049;

  /** Shorter times than this are mostly noise. */
  private static final double LEAST_MILLIS = 2;

  private record Cost(double millis, double bytes) {
    Cost plus(Cost other) {
      return new Cost(millis + other.millis, bytes + other.bytes);
    }
  }

  private Growth() {}

  static void print() {
    Map<String, Cost> small = new TreeMap<>();
    Map<String, Cost> large = new TreeMap<>();
    for (Graph graph : Latency.terrains().stream().map(Load::preset).toList()) {
      measure(graph, SMALL, new TreeMap<>());
      measure(graph, SMALL, small);
      measure(graph, LARGE, large);
    }
    Bench.heading("Node", "ms at 2049²", "Times the time", "Times the memory");
    large.forEach(
        (type, cost) -> {
          Cost base = small.getOrDefault(type, cost);
          Bench.row(
              type,
              cost.millis(),
              cost.millis() / Math.max(LEAST_MILLIS, base.millis()),
              cost.bytes() / Math.max(1, base.bytes()));
        });
  }

  /** Memory is what a node's first output adds to the cache, coarser levels included. */
  private static void measure(Graph graph, int side, Map<String, Cost> costs) {
    Plan plan = Plan.of(graph, Load.REGISTRY, Path.of(""));
    Grid grid = Grid.of(graph.world(), side);
    try (Evaluator evaluator = new Evaluator(2, Long.MAX_VALUE)) {
      Evaluation evaluation = evaluator.start(plan);
      for (PlannedNode node : plan.allNodes()) {
        if (node.type().isPresent()
            && !node.outputs().isEmpty()
            && !node.isIdle(node.outputs().get(0).id())) {
          long before = evaluator.cachedBytes();
          double millis =
              Clock.millis(() -> evaluation.get(new Link(node.id(), ""), grid, Value.class));
          costs.merge(
              node.type().get().id(),
              new Cost(millis, (double) (evaluator.cachedBytes() - before)),
              Cost::plus);
        }
      }
    }
  }
}
