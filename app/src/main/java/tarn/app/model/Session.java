package tarn.app.model;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import tarn.app.build.Source;
import tarn.graph.Graph;
import tarn.graph.History;
import tarn.graph.TarnException;
import tarn.graph.document.Documents;
import tarn.graph.node.Registry;
import tarn.graph.plan.Plan;

/**
 * The open document, its undo history and what is selected in it. Use it on the editor's thread.
 */
public final class Session {
  private final Registry registry;
  private final ReadOnlyObjectWrapper<Plan> plan = new ReadOnlyObjectWrapper<>();
  private final ReadOnlyObjectWrapper<Source> saved = new ReadOnlyObjectWrapper<>();
  private final ReadOnlyBooleanWrapper gesturing = new ReadOnlyBooleanWrapper();
  private final ReadOnlyIntegerWrapper openings = new ReadOnlyIntegerWrapper();
  private final ObjectProperty<Notice> notice = new SimpleObjectProperty<>(Notice.NONE);
  private final Selection selection = new Selection();
  private History history = new History(Graph.EMPTY);
  private boolean amending;

  /** File names in every step of the history start here, wherever the document is saved later. */
  private Path folder = Path.of("");

  public Session(Registry registry, Source first) {
    this.registry = registry;
    open(first);
  }

  public Registry registry() {
    return registry;
  }

  public Selection selection() {
    return selection;
  }

  public ReadOnlyObjectProperty<Plan> planProperty() {
    return plan.getReadOnlyProperty();
  }

  public Plan plan() {
    return plan.get();
  }

  public Graph graph() {
    return history.current();
  }

  /** The document as it was last opened or saved. */
  public ReadOnlyObjectProperty<Source> savedProperty() {
    return saved.getReadOnlyProperty();
  }

  /** Counts the documents opened, so that views can frame each new one. */
  public ReadOnlyIntegerProperty openingsProperty() {
    return openings.getReadOnlyProperty();
  }

  /** Whether a drag is going on. */
  public ReadOnlyBooleanProperty gesturingProperty() {
    return gesturing.getReadOnlyProperty();
  }

  public ObjectProperty<Notice> noticeProperty() {
    return notice;
  }

  public Optional<Path> file() {
    return saved.get().file();
  }

  public String name() {
    return file().map(path -> String.valueOf(path.getFileName())).orElse(saved.get().name());
  }

  public boolean isModified() {
    return !graph().equals(saved.get().graph());
  }

  public void open(Source source) {
    Graph graph = Arrangement.completed(Plan.of(source.graph(), registry, source.folder()));
    history = new History(graph);
    folder = source.folder();
    gesturing.set(false);
    selection.reset();
    saved.set(new Source(graph, source.name(), source.file()));
    openings.set(openings.get() + 1);
    publish();
  }

  public void saveTo(Path file) {
    Source target = new Source(graph(), file.toString(), Optional.of(file.toAbsolutePath()));
    Documents.save(
        target.folder().equals(folder)
            ? graph()
            : Documents.relocated(graph(), registry, folder, target.folder()),
        registry,
        file);
    saved.set(target);
    say("Saved " + file);
  }

  /** Makes one undoable edit. If it is refused, the status bar says why and nothing changes. */
  public boolean edit(String label, UnaryOperator<Graph> change) {
    return attempt(
        () -> {
          if (amending) {
            history.amend(change.apply(graph()));
          } else {
            history.edit(label, change.apply(graph()));
          }
          notice.set(Notice.NONE);
          publish();
        });
  }

  /** Makes the edits of an action part of the last undo step. */
  void amending(Runnable action) {
    amending = true;
    try {
      action.run();
    } finally {
      amending = false;
    }
  }

  /** Runs an action, and shows a failure in the status bar instead of throwing it. */
  public boolean attempt(Runnable action) {
    try {
      action.run();
      return true;
    } catch (TarnException e) {
      complain(e.getMessage());
      return false;
    }
  }

  public void say(String text) {
    notice.set(new Notice(text, false));
  }

  public void complain(String text) {
    notice.set(new Notice(text, true));
  }

  /** Joins all edits until {@link #endGesture} into one undo step. */
  public void beginGesture() {
    history.beginGesture();
    gesturing.set(true);
  }

  public void endGesture() {
    history.endGesture();
    gesturing.set(false);
  }

  public Optional<String> undoLabel() {
    return history.undoLabel();
  }

  public Optional<String> redoLabel() {
    return history.redoLabel();
  }

  public void undo() {
    travel("Undid: ", undoLabel(), history::undo);
  }

  public void redo() {
    travel("Redid: ", redoLabel(), history::redo);
  }

  private void travel(String verb, Optional<String> label, Runnable move) {
    endGesture();
    move.run();
    publish();
    label.ifPresent(step -> say(verb + step));
  }

  private void publish() {
    // What is selected must exist in the plan at every moment that a listener looks.
    selection.retain(graph().nodes().keySet());
    if (plan.get() == null
        || !plan.get().graph().equals(graph())
        || !plan.get().folder().equals(folder)) {
      plan.set(Plan.of(graph(), registry, folder));
    }
  }
}
