package tarn.app.build;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import tarn.graph.Graph;
import tarn.graph.Names;
import tarn.graph.TarnException;
import tarn.graph.document.Documents;
import tarn.graph.node.Registry;
import tarn.presets.Preset;
import tarn.presets.Presets;

/**
 * A graph and where it came from.
 *
 * @param name the preset's id or the file's path, for messages
 * @param file none for a preset or a new graph
 */
public record Source(Graph graph, String name, Optional<Path> file) {
  public static Source of(Path file, Registry registry) {
    return new Source(
        Documents.open(file, registry), file.toString(), Optional.of(file.toAbsolutePath()));
  }

  public static Source of(Preset preset, Registry registry) {
    return new Source(preset.graph(registry), preset.id(), Optional.empty());
  }

  /** Opens the file of this name or, if there is none, the preset. */
  public static Source find(String name, Registry registry) {
    Path file = Path.of(name);
    Optional<Preset> preset = Presets.find(name);
    if (preset.isPresent() && !Files.isRegularFile(file)) {
      return of(preset.get(), registry);
    }
    if (!Files.exists(file) && name.matches("[\\w-]+")) {
      throw new TarnException(Names.unknown("file or preset", name, Presets.ids()));
    }
    return of(file, registry);
  }

  /** The folder that the graph's file names start from. */
  public Path folder() {
    return file.map(Path::getParent).orElse(Path.of("").toAbsolutePath());
  }
}
