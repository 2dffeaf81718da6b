package tarn.graph.node;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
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

  /**
   * The types of every {@link NodeProvider} on the class path, or in a jar in the folder that
   * {@code TARN_PLUGINS} names.
   */
  public static Registry installed() {
    List<NodeType> found = new ArrayList<>();
    try {
      ServiceLoader.load(NodeProvider.class, plugIns())
          .forEach(provider -> found.addAll(provider.nodeTypes()));
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new TarnException("a plug-in cannot be loaded: " + e.getMessage(), e);
    }
    return new Registry(found);
  }

  private static ClassLoader plugIns() {
    ClassLoader own = Thread.currentThread().getContextClassLoader();
    String folder = System.getenv("TARN_PLUGINS");
    if (folder == null || folder.isBlank()) {
      return own;
    }
    List<URL> urls = new ArrayList<>();
    try (DirectoryStream<Path> jars = Files.newDirectoryStream(Path.of(folder), "*.jar")) {
      for (Path jar : jars) {
        urls.add(jar.toUri().toURL());
      }
    } catch (IOException e) {
      throw TarnException.ofFile("read the plug-ins in", Path.of(folder), e);
    }
    urls.sort(Comparator.comparing(URL::toString));
    return new URLClassLoader(urls.toArray(URL[]::new), own);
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
