package tarn.app.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import tarn.app.build.Source;
import tarn.app.model.Notice;
import tarn.app.model.RecentFiles;
import tarn.app.model.Session;
import tarn.app.widget.Entry;
import tarn.app.widget.FilePicker;
import tarn.graph.Graph;
import tarn.graph.TarnException;
import tarn.graph.param.FileKind;
import tarn.presets.Preset;

/** New, open and save, each of which asks before work could be lost. */
final class FileActions {
  private static final FileKind DOCUMENTS = new FileKind("Tarn documents", List.of("tarn"));

  private final Session session;
  private final Window owner;
  private final FilePicker picker;
  private final RecentFiles recent;

  FileActions(Session session, Window owner, FilePicker picker, RecentFiles recent) {
    this.session = session;
    this.owner = owner;
    this.picker = picker;
    this.recent = recent;
    session.file().ifPresent(this::remember);
  }

  List<Path> recent() {
    return recent.list();
  }

  void startEmpty() {
    replace(() -> new Source(Graph.EMPTY, "untitled", Optional.empty()));
  }

  void open() {
    picker.open(DOCUMENTS, session.savedProperty().get().folder()).ifPresent(this::open);
  }

  void open(Path file) {
    replace(() -> Source.of(file, session.registry()));
  }

  void open(Preset preset) {
    replace(() -> Source.of(preset, session.registry()));
  }

  private void replace(Supplier<Source> source) {
    if (mayDiscard() && orAlert("Cannot open it", () -> session.open(source.get()))) {
      session.noticeProperty().set(Notice.NONE);
      session.file().ifPresent(this::remember);
    }
  }

  /** Returns whether the document was saved. */
  boolean save() {
    Entry.commitIn(owner.getScene());
    return session.file().map(this::saveTo).orElseGet(this::saveAs);
  }

  boolean saveAs() {
    Entry.commitIn(owner.getScene());
    Path suggestion =
        session.file().orElse(session.plan().folder().resolve(session.name() + ".tarn"));
    return picker
        .save(DOCUMENTS, suggestion)
        .map(FileActions::withExtension)
        .map(this::saveTo)
        .orElse(false);
  }

  /**
   * The system's dialog asked about overwriting the name as typed, so no other file may be
   * replaced.
   */
  private static Path withExtension(Path file) {
    Path completed = file.resolveSibling(file.getFileName() + ".tarn");
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".tarn") || Files.exists(completed)
        ? file
        : completed;
  }

  private boolean saveTo(Path file) {
    boolean saved = orAlert("Cannot save it", () -> session.saveTo(file));
    if (saved) {
      remember(file);
    }
    return saved;
  }

  private void remember(Path file) {
    session.attempt(() -> recent.add(file));
  }

  /** Whether the open document may go: it is unchanged, or the user saved it or gave it up. */
  boolean mayDiscard() {
    Entry.commitIn(owner.getScene());
    if (!session.isModified()) {
      return true;
    }
    ButtonType save = new ButtonType("Save", ButtonBar.ButtonData.YES);
    ButtonType discard = new ButtonType("Don't save", ButtonBar.ButtonData.NO);
    ButtonType answer =
        ask(
            new Alert(
                Alert.AlertType.NONE,
                "Your changes will be lost otherwise.",
                save,
                discard,
                ButtonType.CANCEL),
            "Save the changes to " + session.name() + "?");
    return answer.equals(discard) || (answer.equals(save) && save());
  }

  private boolean orAlert(String header, Runnable action) {
    try {
      action.run();
      return true;
    } catch (TarnException e) {
      ask(new Alert(Alert.AlertType.NONE, e.getMessage(), ButtonType.OK), header);
      return false;
    }
  }

  private ButtonType ask(Alert alert, String header) {
    alert.initOwner(owner);
    alert.setTitle("Tarn");
    alert.setHeaderText(header);
    alert.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
    return alert.showAndWait().orElse(ButtonType.CANCEL);
  }
}
