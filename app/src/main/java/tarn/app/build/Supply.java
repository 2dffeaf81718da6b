package tarn.app.build;

import static java.util.Objects.requireNonNull;

import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import tarn.graph.Link;
import tarn.graph.eval.Evaluation;
import tarn.graph.node.Grid;
import tarn.graph.node.Value;
import tarn.graph.plan.PlannedNode;
import tarn.nodes.file.ExportNode;
import tarn.nodes.value.Field;
import tarn.nodes.value.RegionMap;

/** One output over a window of the build's grid. */
final class Supply {
  private final Evaluation evaluation;
  private final Link link;
  private final Grid window;
  private @Nullable Value value;

  Supply(Evaluation evaluation, PlannedNode export, Grid window) {
    this.evaluation = evaluation;
    this.window = window;
    link = requireNonNull(export.wires().get(ExportNode.VALUE.id()));
  }

  Grid window() {
    return window;
  }

  <T extends Value> T whole(Class<T> type) {
    value = value == null ? evaluation.get(link, window, Value.class) : value;
    return type.cast(value);
  }

  /** The same output on another grid. */
  Field on(Grid other) {
    return other.equals(window)
        ? numbers(whole(Value.class))
        : numbers(evaluation.get(link, other, Value.class));
  }

  static Field numbers(Value value) {
    return value instanceof RegionMap regions ? regions.numbers() : (Field) value;
  }

  /**
   * Hands over a value that holds a row of the window, and the index at which that row starts in
   * it.
   */
  void row(int row, ObjIntConsumer<Value> read) {
    evaluation.checkCancelled();
    read.accept(whole(Value.class), row * window.width());
  }
}
