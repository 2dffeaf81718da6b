package tarn.graph.document;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import tarn.graph.Graph;
import tarn.graph.GraphNode;
import tarn.graph.Link;
import tarn.graph.Names;
import tarn.graph.Position;
import tarn.graph.Resolution;
import tarn.graph.TarnException;
import tarn.graph.World;
import tarn.graph.node.Input;
import tarn.graph.node.NodeType;
import tarn.graph.node.Registry;
import tarn.graph.param.Kind;
import tarn.graph.param.NumberKind;
import tarn.graph.param.Param;
import tarn.graph.param.SeedKind;
import tarn.graph.param.TextKind;

/** Turns a document's JSON into a graph. The format's own keys match in any letter case. */
final class DocumentReader {
  private static final List<String> ROOT_KEYS =
      List.of("tarn", "about", "world", "resolution", "nodes", "layout");
  private static final List<String> NODE_KEYS = List.of("type", "version", "params", "inputs");
  private static final NumberKind COUNT = NumberKind.count(1, Integer.MAX_VALUE);

  private final Registry registry;

  DocumentReader(Registry registry) {
    this.registry = registry;
  }

  Graph read(JsonNode json) {
    Map<String, JsonNode> root = fields(json, ROOT_KEYS);
    int format =
        take(root, "tarn", COUNT::read)
            .orElseThrow(
                () -> new TarnException("it is no Tarn document: the key \"tarn\" is missing"))
            .intValue();
    if (format > Documents.FORMAT) {
      throw new TarnException(
          "it has format version "
              + format
              + ", which is newer than this Tarn reads ("
              + Documents.FORMAT
              + "); update Tarn");
    }
    Graph graph =
        Graph.EMPTY.withWorld(take(root, "world", DocumentReader::world).orElse(World.DEFAULT));
    Graph sized = take(root, "resolution", value -> withResolutions(graph, value)).orElse(graph);
    Map<String, GraphNode> nodes = take(root, "nodes", this::nodes).orElse(Map.of());
    Map<String, Position> layout =
        take(root, "layout", value -> each(fields(value, nodes.keySet()), DocumentReader::position))
            .orElseGet(HashMap::new);
    layout.keySet().retainAll(nodes.keySet());
    for (String key : root.keySet()) {
      if (!ROOT_KEYS.contains(key) && Names.nearest(key, ROOT_KEYS).isPresent()) {
        throw new TarnException(Names.unknown("key", key, ROOT_KEYS));
      }
    }
    return sized.withNodes(nodes).withLayout(layout).withExtras(root);
  }

  private static World world(JsonNode json) {
    Map<String, JsonNode> fields = only(json, List.of("size", "seed"));
    World world = take(fields, "size", DocumentReader::size).orElse(World.DEFAULT);
    return take(fields, "seed", new SeedKind()::read).map(world::withSeed).orElse(world);
  }

  private static World size(JsonNode json) {
    if (json.isNumber()) {
      return World.DEFAULT.withSize(json.doubleValue(), json.doubleValue());
    }
    if (!isPair(json)) {
      throw Kind.expected("metres as one number or [east, south]", json);
    }
    return World.DEFAULT.withSize(json.get(0).doubleValue(), json.get(1).doubleValue());
  }

  private static Graph withResolutions(Graph graph, JsonNode json) {
    Map<String, JsonNode> fields = only(json, List.of("preview", "build"));
    Function<JsonNode, Resolution> parse = value -> Resolution.parse(value.asText());
    return graph
        .withPreviewResolution(take(fields, "preview", parse).orElse(graph.previewResolution()))
        .withBuildResolution(take(fields, "build", parse).orElse(graph.buildResolution()));
  }

  private static Position position(JsonNode json) {
    if (!isPair(json)) {
      throw Kind.expected("[x, y]", json);
    }
    return new Position((int) json.get(0).doubleValue(), (int) json.get(1).doubleValue());
  }

  private static boolean isPair(JsonNode json) {
    return json.isArray() && json.size() == 2 && json.valueStream().allMatch(JsonNode::isNumber);
  }

  private Map<String, GraphNode> nodes(JsonNode json) {
    Map<String, JsonNode> stored = fields(json, List.of());
    if (stored.size() > Graph.MAX_NODES) {
      throw new TarnException("a graph holds at most " + Graph.MAX_NODES + " nodes");
    }
    Map<String, GraphNode> nodes = each(stored, this::node);
    Map<String, String> spelling = new HashMap<>();
    nodes.keySet().forEach(id -> spelling.put(id.toLowerCase(Locale.ROOT), id));
    nodes.replaceAll(
        (id, node) ->
            node.rewired(
                source ->
                    Optional.of(
                        stored.containsKey(source)
                            ? source
                            : spelling.getOrDefault(source.toLowerCase(Locale.ROOT), source))));
    return nodes;
  }

  private GraphNode node(JsonNode json) {
    Map<String, JsonNode> fields = fields(json, NODE_KEYS);
    String typeId =
        take(fields, "type", new TextKind()::read)
            .orElseThrow(() -> new TarnException("the key \"type\" is missing"));
    Optional<NodeType> type =
        registry.find(typeId).or(() -> registry.find(typeId.strip().toLowerCase(Locale.ROOT)));
    List<String> paramIds =
        type.stream().flatMap(known -> known.params().stream()).map(Param::id).toList();
    List<String> inputIds =
        type.stream()
            .flatMap(known -> known.inputs(known.defaults()).stream())
            .map(Input::id)
            .toList();
    return new GraphNode(
        type.map(NodeType::id).orElse(typeId),
        take(fields, "version", COUNT::read).orElse(0.0).intValue(),
        take(fields, "params", value -> fields(value, paramIds)).orElse(Map.of()),
        take(
                fields,
                "inputs",
                value ->
                    each(fields(value, inputIds), link -> Link.parse(new TextKind().read(link))))
            .orElse(Map.of()),
        fields);
  }

  /** An object's fields. A key that differs from a known one by letter case takes its spelling. */
  private static Map<String, JsonNode> fields(JsonNode json, Collection<String> known) {
    if (!json.isObject()) {
      throw Kind.expected("an object in braces", json);
    }
    Map<String, JsonNode> fields = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> field : json.properties()) {
      String written = field.getKey();
      String key =
          known.contains(written)
              ? written
              : known.stream().filter(written::equalsIgnoreCase).findFirst().orElse(written);
      if (fields.put(key, field.getValue()) != null) {
        throw new TarnException("the key '" + key + "' stands twice");
      }
    }
    return fields;
  }

  private static Map<String, JsonNode> only(JsonNode json, List<String> known) {
    Map<String, JsonNode> fields = fields(json, known);
    for (String key : fields.keySet()) {
      if (!known.contains(key)) {
        throw new TarnException(Names.unknown("key", key, known));
      }
    }
    return fields;
  }

  private static <T> Map<String, T> each(Map<String, JsonNode> fields, Function<JsonNode, T> read) {
    Map<String, T> values = new LinkedHashMap<>();
    for (String key : List.copyOf(fields.keySet())) {
      take(fields, key, read).ifPresent(value -> values.put(key, value));
    }
    return values;
  }

  /** Removes a field and reads it. An error gains the field's name. */
  private static <T> Optional<T> take(
      Map<String, JsonNode> fields, String key, Function<JsonNode, T> read) {
    try {
      return Optional.ofNullable(fields.remove(key)).filter(json -> !json.isNull()).map(read);
    } catch (TarnException e) {
      throw new TarnException(key + ": " + e.getMessage(), e);
    }
  }
}
