package tarn.app.canvas;

import static tarn.nodes.field.Scalars.clamp;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import tarn.app.model.NodeSearch;
import tarn.app.model.Port;
import tarn.app.model.Session;
import tarn.app.widget.Widgets;
import tarn.graph.node.NodeType;

/** The list of node types that opens under the pointer and narrows as the user types. */
final class SearchBox {
  private static final double WIDTH = 320;
  private static final double HEIGHT = 390;

  private final Session session;
  private final Pane overlay;
  private final Runnable closed;
  private final TextField query = Widgets.named(new TextField(), "search");
  private final ListView<NodeType> results = Widgets.named(new ListView<>(), "search-results");
  private final Label help = Widgets.paragraph("", "help");
  private final VBox box = Widgets.styled(new VBox(query, results, help), "search-box");
  private Optional<Port> loose = Optional.empty();
  private Consumer<NodeType> chosen = type -> {};

  SearchBox(Session session, Pane overlay, Runnable closed) {
    this.session = session;
    this.overlay = overlay;
    this.closed = closed;
    box.setPrefSize(WIDTH, HEIGHT);
    help.setMinHeight(50);
    results.setFocusTraversable(false);
    results.setPlaceholder(new Label("No node matches."));
    results.setCellFactory(list -> new Row());
    results
        .getSelectionModel()
        .selectedItemProperty()
        .addListener((property, old, type) -> help.setText(type == null ? "" : type.help()));
    query.textProperty().addListener((property, old, now) -> refill());
    box.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
    overlay.setOnMousePressed(
        event -> {
          if (event.getTarget().equals(overlay)) {
            close();
          }
        });
  }

  private final class Row extends ListCell<NodeType> {
    private final Label name = new Label();
    private final Label category = Widgets.styled(new Label(), "help");

    Row() {
      setGraphic(Widgets.row(name, Widgets.spacer(), category));
      setOnMouseMoved(event -> results.getSelectionModel().select(getIndex()));
      setOnMouseClicked(
          event -> {
            if (!isEmpty()) {
              accept();
            }
          });
    }

    @Override
    protected void updateItem(@Nullable NodeType type, boolean empty) {
      super.updateItem(type, empty);
      name.setText(type == null ? "" : type.label());
      category.setText(type == null ? "" : type.category());
    }
  }

  void open(Point2D inScene, Optional<Port> looseWire, Consumer<NodeType> onChoice) {
    loose = looseWire;
    chosen = onChoice;
    query.clear();
    refill();
    box.relocate(
        clamp(inScene.getX(), 0.0, overlay.getWidth() - WIDTH),
        clamp(inScene.getY(), 0.0, overlay.getHeight() - HEIGHT));
    overlay.getChildren().setAll(List.of(box));
    overlay.setPickOnBounds(true);
    query.requestFocus();
  }

  private void refill() {
    results.getItems().setAll(NodeSearch.find(session.plan(), loose, query.getText()));
    results.getSelectionModel().selectFirst();
    results.scrollTo(0);
  }

  private void key(KeyEvent event) {
    switch (event.getCode()) {
      case ENTER -> accept();
      case ESCAPE, TAB -> close();
      case UP, DOWN -> {
        int index =
            clamp(
                results.getSelectionModel().getSelectedIndex()
                    + (event.getCode() == KeyCode.UP ? -1 : 1),
                0,
                results.getItems().size() - 1);
        results.getSelectionModel().select(index);
        results.scrollTo(Math.max(0, index - 5));
      }
      default -> {
        return;
      }
    }
    event.consume();
  }

  private void accept() {
    NodeType type = results.getSelectionModel().getSelectedItem();
    if (type != null) {
      close();
      chosen.accept(type);
    }
  }

  private void close() {
    overlay.getChildren().clear();
    overlay.setPickOnBounds(false);
    closed.run();
  }
}
