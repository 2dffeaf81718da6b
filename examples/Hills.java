import java.nio.file.Path;
import tarn.graph.Graph;
import tarn.graph.GraphNode;
import tarn.graph.Link;
import tarn.graph.document.Documents;
import tarn.graph.eval.Evaluator;
import tarn.graph.node.Grid;
import tarn.graph.node.Registry;
import tarn.graph.plan.Plan;
import tarn.nodes.value.Field;

/** Wires eroded hills, prints their highest point, and saves the graph to the file named. */
public final class Hills {
  public static void main(String[] args) {
    Registry registry = Registry.installed();
    Graph graph =
        Graph.EMPTY
            .with("hills", GraphNode.of("noise").with("height", 600))
            .with("worn", GraphNode.of("erosion").wired("height", "hills"))
            .with("height", GraphNode.of("export").wired("value", "worn"));
    try (Evaluator evaluator = new Evaluator()) {
      Field land =
          evaluator
              .start(Plan.of(graph, registry, Path.of("")))
              .get(new Link("worn", "height"), Grid.of(graph.world(), 257), Field.class);
      System.out.println("The summit is at " + Math.round(land.range().high()) + " m");
    }
    Documents.save(graph, registry, Path.of(args[0]));
  }
}
