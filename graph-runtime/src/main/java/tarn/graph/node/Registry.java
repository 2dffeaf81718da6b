package tarn.graph.node;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import tarn.graph.Names;
import tarn.graph.TarnException;

/** The node types that a graph can use. */
public final class Registry {
  private final Map<String, NodeType> types = new LinkedHashMap<>();

  public Registry(List<NodeType> declared) {
    for (NodeType type : declared) {
      if (types.putIfAbsent(type.id(), type) != null) {
        throw new TarnException(
            "two node types have the id '" + type.id() + "'; remove one plug-in");
      }
    }
  }

  /** The types of every {@link NodeProvider} on the class path. */
  public static Registry installed() {
    List<NodeType> found = new ArrayList<>();
    try {
      ServiceLoader.load(NodeProvider.class)
          .forEach(provider -> found.addAll(provider.nodeTypes()));
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new TarnException("a plug-in cannot be loaded: " + e.getMessage(), e);
    }
    return new Registry(found);
  }

  public List<NodeType> all() {
    return List.copyOf(types.values());
  }

  public Registry with(NodeType more) {
    return new Registry(Stream.concat(types.values().stream(), Stream.of(more)).toList());
  }

  /** One of {@link #all}, or of the {@link Plumbing}. */
  public Optional<NodeType> find(String id) {
    return Optional.ofNullable(types.get(id))
        .or(() -> Plumbing.ALL.stream().filter(type -> type.id().equals(id)).findFirst());
  }

  /** The type with this id, or a failure that suggests the nearest id. */
  public NodeType get(String id) {
    return find(id)
        .orElseThrow(() -> new TarnException(Names.unknown("node type", id, types.keySet())));
  }
}
