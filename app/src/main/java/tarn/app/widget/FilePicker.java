package tarn.app.widget;

import java.nio.file.Path;
import java.util.Optional;
import tarn.graph.param.FileKind;

/**
 * Asks the user for a file. The system's own dialogs are out of a test's reach, hence this seam.
 */
public interface FilePicker {
  Optional<Path> open(FileKind kind, Path folder);

  Optional<Path> save(FileKind kind, Path suggestion);

  Optional<Path> folder(Path start);
}
