package tarn.app.editor;

import atlantafx.base.theme.Styles;
import java.util.Map;
import java.util.Objects;
import javafx.scene.control.Button;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.kordamp.ikonli.feather.Feather;
import tarn.app.canvas.GraphCanvas;
import tarn.app.model.Edits;
import tarn.app.model.Session;
import tarn.app.preview.Preview;
import tarn.app.scene.Shading;
import tarn.app.viewport.Viewport;
import tarn.app.widget.Widgets;
import tarn.presets.Presets;

/** The menu bar, and the few actions that also have a button. */
final class Menus {
  private Menus() {}

  static HBox bar(
      Stage stage,
      Session session,
      FileActions files,
      GraphCanvas canvas,
      Viewport viewport,
      Preview preview,
      Runnable openBuild) {
    Action undo = new Action("Undo", "Shortcut+Z", session::undo);
    Action redo = new Action("Redo", "Shortcut+Shift+Z", session::redo);
    Action build = new Action("Build…", "Shortcut+B", openBuild);
    stage.getScene().getAccelerators().put(KeyCombination.valueOf("Shortcut+Y"), redo.run());
    Menu view =
        new Menu(
            "View",
            null,
            new Action("Switch between 3D and map", "M", viewport::toggleMap).menuItem(),
            new Action("Frame the terrain", "F", viewport::frame).menuItem(),
            new Action("Frame the graph", "Home", canvas::frame).menuItem(),
            new Action("Pin or unpin the selected node", "P", session.selection()::togglePin)
                .menuItem(),
            new Action("Reload imported files", "F5", preview::refresh).menuItem(),
            new SeparatorMenuItem());
    int key = 1;
    for (Shading shading : Shading.values()) {
      view.getItems()
          .add(
              new Action(
                      Viewport.label(shading),
                      Integer.toString(key++),
                      () -> preview.shadingProperty().set(shading))
                  .menuItem());
    }
    MenuBar menus = new MenuBar(file(stage, files, build), edit(session, canvas, undo, redo), view);
    menus.setUseSystemMenuBar(true);
    Button undoButton = undo.button(Feather.CORNER_UP_LEFT);
    Button redoButton = redo.button(Feather.CORNER_UP_RIGHT);
    Widgets.follow(
        () -> {
          undoButton.setDisable(session.undoLabel().isEmpty());
          redoButton.setDisable(session.redoLabel().isEmpty());
        },
        session.planProperty(),
        session.openingsProperty());
    Button buildButton =
        Widgets.named(
            Widgets.styled(new Button(build.label()), Styles.ACCENT, Styles.SMALL), "build");
    buildButton.setFocusTraversable(false);
    buildButton.setOnAction(event -> build.run().run());
    return Widgets.styled(
        Widgets.row(menus, undoButton, redoButton, Widgets.spacer(), buildButton), "top-bar");
  }

  private static Menu file(Stage stage, FileActions files, Action build) {
    Menu recent = new Menu("Open recent");
    Menu presets = new Menu("Open a bundled terrain");
    Presets.all()
        .forEach(
            preset ->
                presets
                    .getItems()
                    .add(new Action(preset.id(), "", () -> files.open(preset)).menuItem()));
    Menu file =
        new Menu(
            "File",
            null,
            new Action("New", "Shortcut+N", files::startEmpty).menuItem(),
            new Action("Open…", "Shortcut+O", files::open).menuItem(),
            recent,
            presets,
            new SeparatorMenuItem(),
            new Action("Save", "Shortcut+S", files::save).menuItem(),
            new Action("Save as…", "Shortcut+Shift+S", files::saveAs).menuItem(),
            build.menuItem(),
            new SeparatorMenuItem(),
            new Action(
                    "Quit",
                    "Shortcut+Q",
                    () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)))
                .menuItem());
    file.setOnShowing(
        event -> {
          recent
              .getItems()
              .setAll(
                  files.recent().stream()
                      .map(
                          path ->
                              new Action(path.toString(), "", () -> files.open(path)).menuItem())
                      .toList());
          recent.setDisable(recent.getItems().isEmpty());
        });
    return file;
  }

  private static Menu edit(Session session, GraphCanvas canvas, Action undo, Action redo) {
    Edits edits = new Edits(session);
    Runnable copy =
        () -> {
          if (!session.selection().nodes().isEmpty()) {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, edits.copy()));
          }
        };
    return new Menu(
        "Edit",
        null,
        undo.menuItem(),
        redo.menuItem(),
        new SeparatorMenuItem(),
        new Action("Add a node…  (Tab)", "", canvas::search).menuItem(),
        new Action(
                "Cut",
                "Shortcut+X",
                () -> {
                  copy.run();
                  edits.deleteSelected();
                })
            .menuItem(),
        new Action("Copy", "Shortcut+C", copy).menuItem(),
        new Action(
                "Paste",
                "Shortcut+V",
                () ->
                    canvas.paste(
                        Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "")))
            .menuItem(),
        new Action("Delete", "Delete", edits::deleteSelected).menuItem(),
        new Action(
                "Select all",
                "Shortcut+A",
                () -> session.selection().select(session.graph().nodes().keySet()))
            .menuItem());
  }
}
