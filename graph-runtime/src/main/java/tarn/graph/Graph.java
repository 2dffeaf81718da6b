package tarn.graph;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Everything in a document. It is immutable: each edit returns a new graph. */
public final class Graph {
  public static final int MAX_NODES = 10_000;
  public static final Graph EMPTY =
      new Graph(
          World.DEFAULT, Map.of(), Map.of(), Resolution.of(1025), Resolution.of(1025), Map.of());

  private final World world;
  private final Map<String, GraphNode> nodes;
  private final Map<String, Position> layout;
  private final Resolution previewResolution;
  private final Resolution buildResolution;
  private final Map<String, JsonNode> extras;

  private Graph(
      World world,
      Map<String, GraphNode> nodes,
      Map<String, Position> layout,
      Resolution previewResolution,
      Resolution buildResolution,
      Map<String, JsonNode> extras) {
    if (nodes.size() > MAX_NODES) {
      throw new TarnException("a graph holds at most " + MAX_NODES + " nodes");
    }
    this.world = world;
    this.nodes = Maps.frozen(nodes);
    this.layout = Maps.frozen(layout);
    this.previewResolution = previewResolution;
    this.buildResolution = buildResolution;
    this.extras = Maps.frozen(extras);
  }

  public World world() {
    return world;
  }

  /** The nodes by id, in the order that they were added. */
  public Map<String, GraphNode> nodes() {
    return nodes;
  }

  /** The node with this id, or a failure that suggests the nearest id. */
  public GraphNode node(String id) {
    GraphNode node = nodes.get(id);
    if (node == null) {
      throw new TarnException(Names.unknown("node", id, nodes.keySet()));
    }
    return node;
  }

  public Map<String, Position> layout() {
    return layout;
  }

  public Resolution previewResolution() {
    return previewResolution;
  }

  public Resolution buildResolution() {
    return buildResolution;
  }

  /** Top-level keys that the runtime does not use. They are saved back unchanged. */
  public Map<String, JsonNode> extras() {
    return extras;
  }

  public Graph withWorld(World value) {
    return new Graph(value, nodes, layout, previewResolution, buildResolution, extras);
  }

  public Graph withNodes(Map<String, GraphNode> value) {
    return new Graph(world, value, layout, previewResolution, buildResolution, extras);
  }

  public Graph withLayout(Map<String, Position> value) {
    return new Graph(world, nodes, value, previewResolution, buildResolution, extras);
  }

  public Graph withPreviewResolution(Resolution value) {
    return new Graph(world, nodes, layout, value, buildResolution, extras);
  }

  public Graph withBuildResolution(Resolution value) {
    return new Graph(world, nodes, layout, previewResolution, value, extras);
  }

  public Graph withExtras(Map<String, JsonNode> value) {
    return new Graph(world, nodes, layout, previewResolution, buildResolution, value);
  }

  /** Adds a node, or replaces the one with this id. */
  public Graph with(String id, GraphNode node) {
    return withNodes(Maps.with(nodes, id, node));
  }

  public Graph update(String id, UnaryOperator<GraphNode> change) {
    return with(id, change.apply(node(id)));
  }

  public Graph placed(String id, Position position) {
    return withLayout(Maps.with(layout, id, position));
  }

  /** Removes nodes and the wires that left them. */
  public Graph without(Set<String> ids) {
    Map<String, GraphNode> kept = new LinkedHashMap<>(nodes);
    kept.keySet().removeAll(ids);
    kept.replaceAll(
        (id, node) ->
            node.rewired(source -> Optional.of(source).filter(from -> !ids.contains(from))));
    Map<String, Position> places = new LinkedHashMap<>(layout);
    places.keySet().removeAll(ids);
    return withNodes(kept).withLayout(places);
  }

  /** Gives a node another id. Its wires follow it. */
  public Graph renamed(String from, String to) {
    if (from.equals(to)) {
      return this;
    }
    Names.checkNodeId(to);
    if (nodes.containsKey(to)) {
      throw new TarnException("there is already a node named '" + to + "'");
    }
    Map<String, GraphNode> renamed = Maps.renamed(nodes, from, to);
    renamed.replaceAll(
        (id, node) -> node.rewired(source -> Optional.of(source.equals(from) ? to : source)));
    return withNodes(renamed).withLayout(Maps.renamed(layout, from, to));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Graph that
        && world.equals(that.world)
        && nodes.equals(that.nodes)
        && layout.equals(that.layout)
        && previewResolution.equals(that.previewResolution)
        && buildResolution.equals(that.buildResolution)
        && extras.equals(that.extras);
  }

  @Override
  public int hashCode() {
    return Objects.hash(world, nodes, layout, previewResolution, buildResolution, extras);
  }
}
