package tarn.app.editor;

import java.util.concurrent.Executor;
import javafx.application.Platform;
import tarn.app.home.Home;
import tarn.app.model.Captures;
import tarn.app.model.Lane;
import tarn.app.model.PresetUse;
import tarn.app.model.Safeguard;
import tarn.app.model.Session;
import tarn.app.model.Shelf;
import tarn.app.model.Sketching;
import tarn.app.preview.Loupe;
import tarn.app.preview.Preview;
import tarn.app.preview.Snapshots;
import tarn.app.preview.Thumbnails;
import tarn.app.preview.Variations;
import tarn.graph.eval.Evaluator;

/** The view-models of one window, and the clock that has them look at the disk. */
final class Workbench implements AutoCloseable {
  private static final long LOOK_MILLIS = 1500;

  final Session session;
  final Preview preview;
  final Sketching sketching;
  final Shelf shelf;
  final PresetUse presets;
  final Snapshots snapshots;
  final Variations variations;
  final Loupe loupe;
  final Thumbnails thumbnails;
  final Safeguard safeguard;
  private final Captures captures;
  private final Lane clock = new Lane("tarn-watch");
  private boolean closed;

  Workbench(Session session, Evaluator evaluator, Home home) {
    Executor ui = Platform::runLater;
    this.session = session;
    preview = new Preview(session, evaluator, ui);
    sketching = new Sketching(session);
    shelf = new Shelf(session, home, ui);
    presets = new PresetUse(session, shelf);
    snapshots = new Snapshots(session, preview, ui);
    variations = new Variations(session, evaluator, ui);
    loupe = new Loupe(session, preview, evaluator, ui);
    thumbnails = new Thumbnails(home, session.registry(), evaluator, preview, ui);
    safeguard = new Safeguard(session, home, ui, preview::refresh);
    captures = new Captures(session, sketching, evaluator, ui);
    clock.execute(this::watch);
  }

  /** Asks, since network drives do not report changes. */
  private void watch() {
    try {
      while (true) {
        shelf.rescan();
        Platform.runLater(
            () -> {
              if (!closed) {
                safeguard.look();
              }
            });
        Thread.sleep(LOOK_MILLIS);
      }
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    closed = true;
    clock.close();
    preview.close();
    snapshots.close();
    variations.close();
    loupe.close();
    thumbnails.close();
    safeguard.close();
    captures.close();
  }
}
