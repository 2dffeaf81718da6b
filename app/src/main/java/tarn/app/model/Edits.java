package tarn.app.model;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tarn.graph.Graph;
import tarn.graph.GraphNode;
import tarn.graph.Link;
import tarn.graph.Names;
import tarn.graph.Position;
import tarn.graph.TarnException;
import tarn.graph.document.Documents;
import tarn.graph.node.Input;
import tarn.graph.node.NodeType;
import tarn.graph.node.Output;
import tarn.graph.param.Param;
import tarn.graph.param.Settings;
import tarn.graph.plan.Plan;
import tarn.graph.plan.PlannedNode;

/** The edits that the editor offers. Each is one undo step. */
public final class Edits {
  private final Session session;

  public Edits(Session session) {
    this.session = session;
  }

  /** Adds a node, joins it to the loose wire if there is one, and selects it. */
  public void add(NodeType type, Position at, Optional<Port> loose) {
    String id = Names.free(type.id(), session.graph().nodes().keySet());
    boolean added =
        session.edit(
            "Add " + type.id(),
            graph -> {
              Plan plan =
                  Plan.of(
                      graph
                          .with(id, GraphNode.of(type.id()))
                          .placed(id, Arrangement.free(graph, at)),
                      session.registry(),
                      session.plan().folder());
              return loose
                  .flatMap(
                      port ->
                          Wiring.bestMatch(plan, port, id)
                              .map(match -> Wiring.connect(plan, port, match)))
                  .orElse(plan.graph());
            });
    if (added) {
      session.selection().select(id);
    }
  }

  /** Joins two ports. A wire that was picked up from an input leaves it in the same step. */
  public void connect(Port one, Port other, Optional<Port> liftedFrom) {
    session.edit(
        "Wire",
        graph -> {
          Graph lifted =
              liftedFrom
                  .filter(port -> !port.equals(other))
                  .map(port -> graph.update(port.node(), node -> node.unwired(port.id())))
                  .orElse(graph);
          return liftedFrom.equals(Optional.of(other))
              ? graph
              : Wiring.connect(
                  Plan.of(lifted, session.registry(), session.plan().folder()), one, other);
        });
  }

  public void disconnect(Port input) {
    session.edit(
        "Remove wire", graph -> graph.update(input.node(), node -> node.unwired(input.id())));
  }

  public void move(Map<String, Position> places) {
    session.edit(
        "Move",
        graph -> {
          Map<String, Position> layout = new LinkedHashMap<>(graph.layout());
          layout.putAll(places);
          return graph.withLayout(layout);
        });
  }

  public void deleteSelected() {
    session.edit("Delete", graph -> graph.without(session.selection().nodes()));
  }

  public void rename(String from, String to) {
    Selection selection = session.selection();
    Optional<Link> pinned = selection.pinned();
    if (session.edit("Rename " + from, graph -> graph.renamed(from, to))) {
      selection.pin(
          pinned.map(link -> link.node().equals(from) ? new Link(to, link.port()) : link));
      selection.select(to);
    }
  }

  /**
   * Sets a parameter. A wire follows a port that this renames, and goes with one that it removes.
   */
  public <T> void set(String id, Param<T> param, T value) {
    set(id, param, value, "Set " + param.label().toLowerCase(Locale.ROOT) + " of " + id);
  }

  <T> void set(String id, Param<T> param, T value, String label) {
    session.edit(
        label,
        graph -> {
          PlannedNode before = session.plan().node(id);
          NodeType type = before.type().orElseThrow();
          Settings edited =
              before.settings().with(param, param.kind().read(param.kind().write(value)));
          if (edited.equals(before.settings()) && before.problems().isEmpty()) {
            return graph;
          }
          Settings after = type.afterEdit(before.settings(), edited);
          Map<String, JsonNode> old = before.settings().toJson();
          Map<String, JsonNode> params = new LinkedHashMap<>(graph.node(id).params());
          after
              .toJson()
              .forEach(
                  (name, json) -> {
                    if (name.equals(param.id()) || !json.equals(old.get(name))) {
                      params.put(name, json);
                    }
                  });
          return followPorts(
              graph.update(id, node -> node.withParams(params)),
              before,
              type.inputs(after).stream().map(Input::id).toList(),
              type.outputs(after).stream().map(Output::id).toList());
        });
  }

  private static Graph followPorts(
      Graph graph, PlannedNode before, List<String> inputs, List<String> outputs) {
    List<String> oldInputs = before.inputs().stream().map(Input::id).toList();
    List<String> oldOutputs = before.outputs().stream().map(Output::id).toList();
    if (inputs.equals(oldInputs) && outputs.equals(oldOutputs)) {
      return graph;
    }
    Map<String, GraphNode> nodes = new LinkedHashMap<>(graph.nodes());
    nodes.replaceAll(
        (id, node) -> {
          Map<String, Link> wires = new LinkedHashMap<>();
          node.inputs()
              .forEach(
                  (input, link) -> {
                    Optional<String> to =
                        id.equals(before.id())
                            ? Names.followed(input, oldInputs, inputs)
                            : Optional.of(input);
                    Optional<String> from =
                        link.node().equals(before.id())
                            ? Names.followed(link.port(), oldOutputs, outputs)
                            : Optional.of(link.port());
                    to.ifPresent(
                        name ->
                            from.ifPresent(port -> wires.put(name, new Link(link.node(), port))));
                  });
          return node.withInputs(wires);
        });
    return graph.withNodes(nodes);
  }

  /** The node without the parameters, values and wires that its declaration refuses. */
  public GraphNode repaired(String id) {
    PlannedNode node = session.plan().node(id);
    GraphNode stored = session.graph().node(id);
    return node.type().isEmpty()
        ? stored
        : new GraphNode(stored.type(), 0, node.settings().toJson(), node.wires(), Map.of());
  }

  /** Whether {@link #repaired} would cure any of the node's problems. */
  public boolean canRepair(String id) {
    Plan cured =
        Plan.of(
            session.graph().with(id, repaired(id)), session.registry(), session.plan().folder());
    return !cured.node(id).problems().equals(session.plan().node(id).problems());
  }

  /** The selected nodes as a document of their own. */
  public String copy() {
    Set<String> others = new HashSet<>(session.graph().nodes().keySet());
    others.removeAll(session.selection().nodes());
    Graph copied = session.graph().without(others).withExtras(Map.of());
    // From the root, file names come out absolute and so hold in any other document.
    Path folder = session.plan().folder();
    return Documents.toText(
        Documents.relocated(copied, session.registry(), folder, requireNonNull(folder.getRoot())),
        session.registry());
  }

  /**
   * Adds copied nodes under free names, with their top left corner at a place, and selects them.
   */
  public void paste(String text, Position at) {
    Map<String, String> names = new LinkedHashMap<>();
    boolean pasted =
        session.edit(
            "Paste",
            graph -> {
              Graph copied = readCopied(text);
              Set<String> taken = new HashSet<>(graph.nodes().keySet());
              for (String id : copied.nodes().keySet()) {
                String name = Names.free(id, taken);
                names.put(id, name);
                taken.add(name);
              }
              int left = copied.layout().values().stream().mapToInt(Position::x).min().orElse(0);
              int top = copied.layout().values().stream().mapToInt(Position::y).min().orElse(0);
              Position corner = Arrangement.free(graph, at);
              Map<String, GraphNode> nodes = new LinkedHashMap<>(graph.nodes());
              Map<String, Position> layout = new LinkedHashMap<>(graph.layout());
              names.forEach(
                  (id, name) -> {
                    nodes.put(
                        name,
                        copied.node(id).rewired(source -> Optional.ofNullable(names.get(source))));
                    layout.put(
                        name, Arrangement.of(copied, id).plus(corner.x() - left, corner.y() - top));
                  });
              return graph.withNodes(nodes).withLayout(layout);
            });
    if (pasted) {
      session.selection().select(Set.copyOf(names.values()));
    }
  }

  private Graph readCopied(String text) {
    Path folder = session.plan().folder();
    try {
      Graph copied =
          Documents.relocated(
              Documents.parse(text, session.registry()), session.registry(), folder, folder);
      return Arrangement.completed(Plan.of(copied, session.registry(), folder));
    } catch (TarnException e) {
      throw new TarnException("the clipboard holds no nodes (" + e.getMessage() + ")", e);
    }
  }
}
