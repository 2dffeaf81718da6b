package tarn.app.build;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import tarn.graph.document.Json;
import tarn.graph.eval.Evaluation;
import tarn.graph.node.Grid;
import tarn.graph.plan.Plan;
import tarn.graph.plan.Problem;
import tarn.nodes.value.Remark;

/**
 * What a finished build says of itself: as JSON for scripts, and as the numbers to type into an
 * engine.
 */
final class Manifest {
  private final ObjectNode json = JsonNodeFactory.instance.objectNode();
  private final List<String> remarks = new ArrayList<>();

  Manifest(
      Order order, Map<String, Build.Written> exports, BuildClock clock, Evaluation evaluation) {
    Grid grid = order.grid();
    Plan plan = order.plan();
    ObjectNode world = json.putObject("world");
    world.putArray("size").add(grid.east()).add(grid.south());
    world.put("seed", plan.graph().world().seed());
    json.putArray("resolution").add(grid.columns()).add(grid.rows());
    order.target().ifPresent(target -> json.put("target", target.id()));
    exports.forEach((id, written) -> json.withObjectProperty("exports").set(id, written.entry()));
    ObjectNode nodes = json.putObject("nodes");
    plan.graph()
        .nodes()
        .keySet()
        .forEach(id -> nodes.putObject(id).put("millis", clock.millis(id)));
    plan.upstream(exports.keySet()).stream()
        .filter(clock::hasRun)
        .forEach(
            id ->
                Remark.of(evaluation, plan.node(id))
                    .ifPresent(
                        text -> {
                          remarks.add(new Problem(id, text).toString());
                          nodes.withObjectProperty(Plan.owner(id)).put("remark", text);
                        }));
  }

  ObjectNode json() {
    return json;
  }

  List<String> remarks() {
    return remarks;
  }

  String instructions() {
    return json.path("exports")
        .valueStream()
        .filter(export -> export.has("settings"))
        .map(
            export ->
                export.path("file").asText()
                    + "\n"
                    + export.path("settings").properties().stream()
                        .map(
                            setting ->
                                "  "
                                    + setting.getKey()
                                    + ": "
                                    + (setting.getValue().isTextual()
                                        ? setting.getValue().asText()
                                        : Json.compact(setting.getValue()))
                                    + "\n")
                        .collect(joining()))
        .collect(joining("\n"));
  }
}
