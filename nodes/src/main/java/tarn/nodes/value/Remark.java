package tarn.nodes.value;

import java.util.Optional;
import tarn.graph.Internal;
import tarn.graph.Link;
import tarn.graph.eval.Evaluation;
import tarn.graph.node.Grid;
import tarn.graph.node.Output;
import tarn.graph.node.Value;
import tarn.graph.plan.Plan;
import tarn.graph.plan.PlannedNode;

/**
 * Something that a node assumed and the user should know, or empty. The editor and the build show
 * it.
 */
@Internal
public record Remark(String text) implements Value {
  public static final Output<Remark> OUTPUT = Output.internal("remark", Remark.class);

  public static Optional<String> of(Evaluation evaluation, PlannedNode node) {
    Link link = new Link(node.id(), OUTPUT.id());
    Plan plan = evaluation.plan();
    return node.recipe(OUTPUT.id())
        .filter(
            recipe ->
                !node.isIdle("") && plan.source(new Link(node.id(), "")).node().equals(node.id()))
        .map(recipe -> evaluation.get(link, Grid.of(plan.graph().world(), 2), Remark.class).text())
        .filter(text -> !text.isEmpty());
  }

  @Override
  public long bytes() {
    return 2L * text.length();
  }
}
