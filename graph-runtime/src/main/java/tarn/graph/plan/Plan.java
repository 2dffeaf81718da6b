package tarn.graph.plan;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tarn.graph.Graph;
import tarn.graph.Link;
import tarn.graph.Names;
import tarn.graph.TarnException;
import tarn.graph.node.Input;
import tarn.graph.node.Output;
import tarn.graph.node.PortType;
import tarn.graph.node.Registry;

/**
 * A graph read against the declarations of its nodes. Making one evaluates nothing and reads no
 * file. A faulty node gets a problem, and the others can still run.
 */
public final class Plan {
  private final Graph graph;
  private final Registry registry;
  private final Path folder;
  private final Map<String, PlannedNode> nodes = new LinkedHashMap<>();

  private Plan(Graph graph, Registry registry, Path folder) {
    this.graph = graph;
    this.registry = registry;
    this.folder = folder;
    Ordering ordering = new Ordering(graph);
    for (String id : ordering.upstreamFirst()) {
      PlannedNode node = new PlannedNode(id, graph.node(id), registry);
      ordering.loopClosedBy(id).ifPresent(loop -> node.report("it is in a loop: " + loop));
      if (node.type().isPresent()) {
        connect(node, graph.node(id).inputs());
      }
      nodes.put(id, node);
    }
  }

  /** Plans a graph whose file names start from {@code folder}. */
  public static Plan of(Graph graph, Registry registry, Path folder) {
    return new Plan(graph, registry, folder);
  }

  private void connect(PlannedNode node, Map<String, Link> stored) {
    List<String> known = node.inputs().stream().map(Input::id).toList();
    stored.keySet().stream()
        .filter(name -> !known.contains(name))
        .forEach(name -> node.report(Names.unknown("input", name, known)));
    for (Input<?> input : node.inputs()) {
      Link link = stored.get(input.id());
      if (link != null) {
        connect(node, input, link);
      } else if (input.required()) {
        node.report("input '" + input.id() + "' needs a wire");
      }
    }
  }

  private void connect(PlannedNode node, Input<?> input, Link link) {
    String where = "input '" + input.id() + "': ";
    PlannedNode source = nodes.get(link.node());
    if (source == null) {
      // A source that exists but is not planned yet closes a loop, which has been reported.
      if (!graph.nodes().containsKey(link.node())) {
        node.report(where + Names.unknown("node", link.node(), graph.nodes().keySet()));
      }
      return;
    }
    if (source.type().isEmpty()) {
      node.wire(input.id(), link, null);
      return;
    }
    Optional<Output<?>> output = source.output(link.port());
    if (output.isEmpty()) {
      List<String> ports = source.outputs().stream().map(Output::id).toList();
      node.report(
          where
              + "node '"
              + source.id()
              + "' "
              + (ports.isEmpty()
                  ? "has no outputs"
                  : "has an " + Names.unknown("output", link.port(), ports)));
      return;
    }
    PortType<?> carried = source.typeOf(output.get());
    if (input.accepts().contains(carried)) {
      node.wire(input.id(), new Link(source.id(), output.get().id()), carried);
    } else {
      node.report(
          where + "it takes " + input.acceptedNames() + ", but '" + link + "' gives " + carried);
    }
  }

  public Graph graph() {
    return graph;
  }

  public Registry registry() {
    return registry;
  }

  public Path folder() {
    return folder;
  }

  /** All nodes, each after those that feed it. */
  public List<PlannedNode> nodes() {
    return List.copyOf(nodes.values());
  }

  public PlannedNode node(String id) {
    PlannedNode node = nodes.get(id);
    if (node == null) {
      throw new TarnException(Names.unknown("node", id, nodes.keySet()));
    }
    return node;
  }

  public List<Problem> problems() {
    return nodes.values().stream()
        .flatMap(node -> node.problems().stream().map(text -> new Problem(node.id(), text)))
        .toList();
  }

  /** These nodes and all that feed them, nearest first. */
  public Set<String> upstream(Collection<String> ids) {
    Set<String> found = new LinkedHashSet<>(ids);
    Deque<String> open = new ArrayDeque<>(found);
    while (!open.isEmpty()) {
      for (Link link : node(open.remove()).wires().values()) {
        if (found.add(link.node())) {
          open.add(link.node());
        }
      }
    }
    return found;
  }

  /** The loop that a wire from one node into another would close, as text. */
  public Optional<String> loopThrough(String from, String to) {
    Graph trial = graph.update(to, node -> node.withInputs(Map.of("", new Link(from, ""))));
    return new Ordering(trial, List.of(from)).loopClosedBy(to);
  }
}
