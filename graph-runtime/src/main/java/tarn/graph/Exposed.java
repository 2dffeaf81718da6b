package tarn.graph;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tarn.graph.param.Span;

/**
 * A parameter that a graph offers as its own. It keeps no value: that of the first parameter that
 * it drives counts, and setting it sets them all.
 *
 * @param range its slider's ends, if it is a number
 * @param drives each as a node and one of its parameters
 */
public record Exposed(String label, String help, Optional<Span> range, List<Link> drives) {
  public Exposed {
    drives = List.copyOf(drives);
  }

  public Exposed driving(List<Link> targets) {
    return new Exposed(label, help, range, targets);
  }

  /** The graph with values for some of its exposed parameters. Other names are passed over. */
  public static Graph applied(Graph graph, Map<String, JsonNode> values) {
    Map<String, GraphNode> nodes = new LinkedHashMap<>(graph.nodes());
    graph
        .exposed()
        .forEach(
            (name, exposed) ->
                Optional.ofNullable(values.get(name))
                    .ifPresent(
                        value ->
                            exposed
                                .drives()
                                .forEach(
                                    target ->
                                        nodes.computeIfPresent(
                                            target.node(),
                                            (id, node) -> node.with(target.port(), value)))));
    return graph.withNodes(nodes);
  }

  /** The stored value of each exposed parameter that has one. */
  public static Map<String, JsonNode> values(Graph graph) {
    Map<String, JsonNode> values = new LinkedHashMap<>();
    graph
        .exposed()
        .forEach(
            (name, exposed) ->
                stored(graph, exposed.drives().get(0)).ifPresent(value -> values.put(name, value)));
    return values;
  }

  /** After an edit of one driven parameter, gives its value to those driven with it. */
  public static Graph keptInStep(Graph before, Graph after) {
    Map<String, JsonNode> changed = new HashMap<>();
    after
        .exposed()
        .forEach(
            (name, exposed) ->
                exposed.drives().stream()
                    .filter(
                        target ->
                            before.nodes().containsKey(target.node())
                                && !stored(before, target).equals(stored(after, target)))
                    .flatMap(target -> stored(after, target).stream())
                    .findFirst()
                    .ifPresent(value -> changed.put(name, value)));
    return changed.isEmpty() ? after : applied(after, changed);
  }

  private static Optional<JsonNode> stored(Graph graph, Link target) {
    return Optional.ofNullable(graph.nodes().get(target.node()))
        .map(node -> node.params().get(target.port()));
  }
}
