package tarn.nodes.colour;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tarn.graph.document.Json;
import tarn.graph.param.Settings;

/** Tarn's own stacks of materials. Documents name them, so a released one never changes. */
final class Palettes {
  static final String CUSTOM = "custom";
  private static final JsonNode STORED = load();

  private Palettes() {}

  /** The palettes' names, then {@link #CUSTOM}. */
  static List<String> names() {
    return Stream.concat(STORED.properties().stream().map(Map.Entry::getKey), Stream.of(CUSTOM))
        .toList();
  }

  static List<Settings> materials(String name) {
    return Materials.STACK.read(STORED.path(name));
  }

  private static JsonNode load() {
    try (InputStream in = requireNonNull(Palettes.class.getResourceAsStream("palettes.json"))) {
      return Json.parse(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
