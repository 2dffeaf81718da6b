package tarn.graph.document;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import tarn.graph.Graph;
import tarn.graph.GraphNode;
import tarn.graph.TarnException;
import tarn.graph.node.Registry;
import tarn.graph.param.FileKind;
import tarn.graph.plan.Plan;
import tarn.graph.plan.PlannedNode;

/** Opens and saves {@code .tarn} documents. */
public final class Documents {
  /** The newest format that this Tarn reads, and the one that it writes. */
  public static final int FORMAT = 1;

  public static final int MAX_BYTES = 32 << 20;

  private Documents() {}

  /** Opens a file. Faults in single nodes are no error here: the plan reports them. */
  public static Graph open(Path file, Registry registry) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MAX_BYTES + 1);
    } catch (IOException e) {
      throw TarnException.ofFile("read", file, e);
    }
    try {
      return parse(bytes, registry);
    } catch (TarnException e) {
      throw new TarnException(file + ": " + e.getMessage(), e);
    }
  }

  public static Graph parse(String text, Registry registry) {
    return parse(text.getBytes(StandardCharsets.UTF_8), registry);
  }

  private static Graph parse(byte[] bytes, Registry registry) {
    if (bytes.length > MAX_BYTES) {
      throw new TarnException(
          "it is larger than the limit of " + (MAX_BYTES >> 20) + " MB for a document");
    }
    return new DocumentReader(registry).read(Json.parse(bytes));
  }

  /** The document's text, with every parameter, in a stable order. */
  public static String toText(Graph graph, Registry registry) {
    return Json.pretty(new DocumentWriter(registry).write(graph));
  }

  /** Replaces the file in one step: after a failure or a crash the old one is still whole. */
  public static void save(Graph graph, Registry registry, Path file) {
    byte[] bytes = toText(graph, registry).getBytes(StandardCharsets.UTF_8);
    if (bytes.length > MAX_BYTES) {
      throw new TarnException(
          "the document would be larger than the limit of " + (MAX_BYTES >> 20) + " MB");
    }
    StagedFiles.replace(file, out -> out.write(bytes));
  }

  /**
   * The graph with its file names rewritten, so that they find the same files from another folder.
   */
  public static Graph relocated(Graph graph, Registry registry, Path from, Path to) {
    Map<String, GraphNode> nodes = new LinkedHashMap<>(graph.nodes());
    for (PlannedNode node : Plan.of(graph, registry, from).nodes()) {
      Map<String, JsonNode> before = node.settings().toJson();
      node.settings()
          .mapFiles(name -> FileKind.nameFrom(to, from.resolve(name)))
          .toJson()
          .forEach(
              (param, value) -> {
                if (!value.equals(before.get(param))) {
                  nodes.computeIfPresent(node.id(), (id, old) -> old.with(param, value));
                }
              });
    }
    return graph.withNodes(nodes);
  }
}
