package tarn.presets;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import tarn.graph.document.Json;

/** Finds the bundled presets. */
public final class Presets {
  /** The terrain that the editor opens on. */
  public static final String FIRST = "alpine";

  private Presets() {}

  public static List<String> ids() {
    return resource("index.txt").lines().toList();
  }

  public static List<Preset> all() {
    return ids().stream().map(Presets::load).toList();
  }

  public static Optional<Preset> find(String id) {
    return Optional.of(id).filter(ids()::contains).map(Presets::load);
  }

  private static Preset load(String id) {
    String document = resource("terrains/" + id + ".tarn");
    return new Preset(
        id,
        Preset.Type.TERRAIN,
        Json.parse(document).path("about").path("help").asText(),
        document);
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(Presets.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
