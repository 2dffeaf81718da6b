package tarn.graph.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static tarn.graph.Probes.node;

import java.util.List;
import org.junit.jupiter.api.Test;
import tarn.graph.Graph;
import tarn.graph.GraphNode;
import tarn.graph.Probes;

class PlanTest {
  private static final Graph CHAIN =
      Graph.EMPTY
          .with("start", node("ramp", 1))
          .with("b", node("add", 1, "start"))
          .with("c", node("add", 1, "b"));

  private static List<String> problems(Graph graph) {
    return new Probes().plan(graph).problems().stream().map(Problem::toString).toList();
  }

  @Test
  void aSoundGraphHasNoProblems() {
    assertThat(problems(CHAIN)).isEmpty();
  }

  @Test
  void misspellingsSuggestTheNearestName() {
    assertThat(problems(CHAIN.with("start", GraphNode.of("rmap"))))
        .containsExactly("node 'start': unknown node type 'rmap'; did you mean 'ramp'?");
    assertThat(problems(CHAIN.update("b", node -> node.with("amont", 1))))
        .containsExactly("node 'b': unknown parameter 'amont'; did you mean 'amount'?");
    assertThat(problems(CHAIN.update("b", node -> node.wired("in", "strat"))))
        .containsExactly("node 'b': input 'in': unknown node 'strat'; did you mean 'start'?");
    assertThat(problems(CHAIN.update("b", node -> node.wired("in", "start.ot"))))
        .singleElement()
        .asString()
        .endsWith("did you mean 'out'?");
  }

  @Test
  void aLoopIsReportedOnceWithItsNodes() {
    assertThat(problems(CHAIN.update("b", node -> node.wired("other", "c"))))
        .containsExactly("node 'c': it is in a loop: b -> c -> b");
    assertThat(new Probes().plan(CHAIN).loopThrough("c", "b")).contains("c -> b -> c");
    assertThat(new Probes().plan(CHAIN).loopThrough("b", "b")).contains("b -> b");
    assertThat(new Probes().plan(CHAIN).loopThrough("start", "c")).isEmpty();
  }

  @Test
  void valuesTypesAndNamesAreChecked() {
    assertThat(problems(CHAIN.update("b", node -> node.with("amount", 101))))
        .containsExactly("node 'b': parameter 'amount': 101 is outside the limits, -100 to 100 m");
    assertThat(problems(CHAIN.with("b", node("sum", 1, "start"))))
        .containsExactly("node 'c': input 'in': it takes samples, but 'b' gives total");
    assertThat(problems(CHAIN.update("c", node -> node.unwired("in"))))
        .containsExactly("node 'c': input 'in' needs a wire");
    assertThat(problems(CHAIN.with("../up", node("ramp", 1))))
        .singleElement()
        .asString()
        .contains("a node's name takes");
  }
}
