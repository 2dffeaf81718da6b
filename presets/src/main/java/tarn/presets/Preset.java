package tarn.presets;

import tarn.graph.Graph;
import tarn.graph.document.Documents;
import tarn.graph.node.Registry;

/** A graph that is known by name. */
public record Preset(String id, Type type, String help, String document) {
  /** What a preset holds. */
  public enum Type {
    TERRAIN
  }

  public Graph graph(Registry registry) {
    return Documents.parse(document, registry);
  }
}
