package tarn.app.model;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import tarn.graph.TarnException;
import tarn.graph.document.Json;
import tarn.graph.document.StagedFiles;

/** The documents opened or saved last, kept in the user's settings folder. */
public final class RecentFiles {
  private static final int KEPT = 10;

  private final Path store;

  public RecentFiles(Path settingsFolder) {
    store = settingsFolder.resolve("recent.json");
  }

  /** The platform's usual place for settings, unless {@code TARN_HOME} names another. */
  public static Path settingsFolder() {
    Function<String, Optional<Path>> variable =
        name ->
            Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    Path home = variable.apply("HOME").orElse(Path.of(System.getProperty("user.home")));
    String system = System.getProperty("os.name");
    return variable
        .apply("TARN_HOME")
        .orElseGet(
            () ->
                system.startsWith("Windows")
                    ? variable.apply("APPDATA").orElse(home).resolve("Tarn")
                    : system.startsWith("Mac")
                        ? home.resolve("Library/Application Support/Tarn")
                        : variable
                            .apply("XDG_CONFIG_HOME")
                            .orElse(home.resolve(".config"))
                            .resolve("tarn"));
  }

  /** The newest first. A missing or damaged list counts as empty. */
  public List<Path> list() {
    try {
      return Json.parse(Files.readAllBytes(store))
          .valueStream()
          .map(entry -> Path.of(entry.asText()))
          .toList();
    } catch (IOException | TarnException | InvalidPathException e) {
      return List.of();
    }
  }

  public void add(Path file) {
    ArrayNode entries = JsonNodeFactory.instance.arrayNode();
    Stream.concat(Stream.of(file.toAbsolutePath().normalize()), list().stream())
        .distinct()
        .limit(KEPT)
        .forEach(path -> entries.add(path.toString()));
    StagedFiles.replace(
        store, out -> out.write(Json.pretty(entries).getBytes(StandardCharsets.UTF_8)));
  }
}
