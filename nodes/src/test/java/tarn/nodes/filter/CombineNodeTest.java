package tarn.nodes.filter;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tarn.graph.GraphNode;
import tarn.graph.plan.PlannedNode;
import tarn.nodes.Bench;
import tarn.nodes.value.Types;

class CombineNodeTest {
  @ParameterizedTest
  @CsvSource({"add,1,35", "subtract,1,25", "multiply,1,150", "max,1,30", "min,1,5", "blend,0.2,25"})
  void eachModeDoesItsArithmetic(String mode, double amount, float expected) {
    try (Bench bench = new Bench((x, y) -> 30)) {
      bench
          .add("all", Bench.on("land", "mask").with("invert", true))
          .add("five", GraphNode.of("mask-to-height").wired("mask", "all").with("white", 5))
          .add(
              "c",
              GraphNode.of("combine")
                  .wired("a", "land")
                  .wired("b", "five")
                  .with("mode", mode)
                  .with("amount", amount));
      assertThat(bench.field("c", 3).values()).containsOnly(expected);
    }
  }

  @Test
  void twoMasksGiveAMask() {
    try (Bench bench =
        new Bench((x, y) -> 700)
            .add("m", Bench.on("land", "mask"))
            .add("c", GraphNode.of("combine").wired("a", "m").wired("b", "m"))) {
      PlannedNode node = bench.plan().node("c");
      assertThat(node.typeOf(node.outputs().get(0))).isEqualTo(Types.MASK);
      assertThat(bench.field("c", 3).values()).containsOnly(1);
    }
  }
}
