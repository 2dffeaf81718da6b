package tarn.app.editor;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.Styles;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import tarn.app.canvas.GraphCanvas;
import tarn.app.inspector.Inspector;
import tarn.app.model.Captures;
import tarn.app.model.Notice;
import tarn.app.model.RecentFiles;
import tarn.app.model.Session;
import tarn.app.model.Sketching;
import tarn.app.preview.Preview;
import tarn.app.viewport.Viewport;
import tarn.app.widget.FilePicker;
import tarn.app.widget.Widgets;
import tarn.graph.eval.Evaluator;

/** The window: viewport over graph, the inspector beside them, menus above and notices below. */
public final class EditorWindow {
  private static final double LEAST_WIDTH = 860;
  private static final double LEAST_HEIGHT = 540;
  private static final double VIEWPORT_SHARE = 0.62;

  private final Stage stage;
  private final Preview preview;

  public EditorWindow(
      Stage stage, Session session, Evaluator evaluator, FilePicker picker, RecentFiles recent) {
    this.stage = stage;
    preview = new Preview(session, evaluator, Platform::runLater);
    Application.setUserAgentStylesheet(new PrimerDark().getUserAgentStylesheet());
    Pane overlay = new Pane();
    overlay.setPickOnBounds(false);
    GraphCanvas canvas = new GraphCanvas(session, preview.statuses(), overlay);
    Sketching sketching = new Sketching(session);
    Captures captures = new Captures(session, sketching, evaluator, Platform::runLater);
    Viewport viewport =
        new Viewport(session, sketching, preview, Platform.isSupported(ConditionalFeature.SCENE3D));
    Inspector inspector = new Inspector(session, sketching, preview, picker);
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    double width = Math.min(1680, 0.96 * screen.getWidth());
    double height = Math.min(1050, 0.96 * screen.getHeight());
    SplitPane work = new SplitPane(viewport, canvas);
    work.setOrientation(Orientation.VERTICAL);
    work.setDividerPositions(VIEWPORT_SHARE);
    SplitPane columns = new SplitPane(work, inspector);
    columns.setDividerPositions(1 - Inspector.WIDTH / width);
    SplitPane.setResizableWithParent(inspector, false);
    BorderPane frame = new BorderPane(columns);
    Scene scene = new Scene(new StackPane(frame, overlay), width, height);
    scene
        .getStylesheets()
        .add(requireNonNull(EditorWindow.class.getResource("editor.css")).toExternalForm());
    stage.setScene(scene);

    FileActions files = new FileActions(session, stage, picker, recent);
    BuildDialog build = new BuildDialog(session, evaluator, picker, stage);
    frame.setTop(Menus.bar(stage, session, files, canvas, viewport, preview, build::open));
    frame.setBottom(statusBar(session));
    scene.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.TAB
              && !event.isAltDown()
              && overlay.getChildren().isEmpty()
              && (canvas.isPointedAt() || !(scene.getFocusOwner() instanceof TextInputControl))) {
            canvas.search();
            event.consume();
          }
        });
    Widgets.follow(
        () -> stage.setTitle(session.name() + (session.isModified() ? " *" : "") + " - Tarn"),
        session.planProperty(),
        session.savedProperty());
    stage
        .focusedProperty()
        .addListener(
            (property, old, focused) -> {
              if (focused && !preview.busyProperty().get()) {
                preview.refresh();
              }
            });

    stage.setOnCloseRequest(
        event -> {
          if (!files.mayDiscard()) {
            event.consume();
          }
        });
    stage.setOnShown(event -> canvas.requestFocus());
    stage.setMinWidth(LEAST_WIDTH);
    stage.setMinHeight(LEAST_HEIGHT);
    keepFirstSize(width, height, work, columns);
    stage.setOnHidden(
        event -> {
          preview.close();
          captures.close();
          viewport.close();
        });
  }

  /**
   * Some Linux window managers answer a new JavaFX window with its least size. This undoes that.
   */
  private void keepFirstSize(double width, double height, SplitPane work, SplitPane columns) {
    PauseTransition mapped = new PauseTransition(Duration.millis(400));
    mapped.setOnFinished(
        event -> {
          if (stage.getWidth() <= LEAST_WIDTH + 10 && width > LEAST_WIDTH + 10) {
            stage.setWidth(width);
            stage.setHeight(height);
            Platform.runLater(
                () -> {
                  work.setDividerPositions(VIEWPORT_SHARE);
                  columns.setDividerPositions(1 - Inspector.WIDTH / width);
                });
          }
        });
    stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> mapped.play());
  }

  public void show() {
    stage.show();
  }

  public Preview preview() {
    return preview;
  }

  private static Node statusBar(Session session) {
    Label text = Widgets.named(new Label(), "notice");
    Widgets.follow(
        () -> {
          Notice notice = session.noticeProperty().get();
          text.setText(
              notice.text().isEmpty()
                  ? "Tab adds a node.  Drag from a port to wire it.  Click a node to see it; P pins"
                      + " it while you edit others."
                  : Widgets.sentence(notice.text()));
          text.pseudoClassStateChanged(Styles.STATE_DANGER, notice.isError());
        },
        session.noticeProperty());
    return Widgets.styled(Widgets.row(text), "status-bar");
  }
}
