package tarn.app.canvas;

import static tarn.nodes.field.Scalars.clamp;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import javafx.application.Platform;
import javafx.collections.ObservableMap;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import javafx.scene.transform.Affine;
import tarn.app.model.Arrangement;
import tarn.app.model.Edits;
import tarn.app.model.Port;
import tarn.app.model.Selection;
import tarn.app.model.Session;
import tarn.app.preview.NodeStatus;
import tarn.app.widget.Drag;
import tarn.app.widget.Widgets;
import tarn.graph.Link;
import tarn.graph.Position;

/** The pannable, zoomable view of the graph, and what the mouse does in it. */
public final class GraphCanvas extends Pane {
  private static final double LEAST_ZOOM = 0.08;
  private static final double MOST_ZOOM = 2;
  private static final double MARGIN = 24;

  private final Session session;
  private final Edits edits;
  private final Board board;
  private final SearchBox searchBox;
  private final Affine view = new Affine();
  private Optional<Point2D> pointer = Optional.empty();

  /** Until the user moves the view or a node, the graph is kept framed as the window resizes. */
  private boolean framed = true;

  /** The search opens in {@code overlay}, a layer over the whole window. */
  public GraphCanvas(Session session, ObservableMap<String, NodeStatus> statuses, Pane overlay) {
    this.session = session;
    edits = new Edits(session);
    board = new Board(session, statuses);
    board.getTransforms().add(view);
    board.setManaged(false);
    searchBox = new SearchBox(session, overlay, this::requestFocus);
    setId("canvas");
    setMinSize(200, 100);
    getChildren().add(board);
    Widgets.clipToBounds(this);
    Drag.install(this, this::press);
    setOnMouseMoved(event -> pointer = Optional.of(new Point2D(event.getX(), event.getY())));
    setOnMouseExited(event -> pointer = Optional.empty());
    setOnScroll(event -> zoom(Math.pow(1.003, event.getDeltaY()), event.getX(), event.getY()));
    setOnZoom(event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
    setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.BACK_SPACE) {
            edits.deleteSelected();
          }
        });
    layoutBoundsProperty()
        .addListener(
            (property, old, now) -> {
              if (framed) {
                frame();
              }
            });
    session
        .openingsProperty()
        .addListener(
            (property, old, now) ->
                Platform.runLater(
                    () -> {
                      frame();
                      requestFocus();
                    }));
  }

  /** Shows all nodes. */
  public void frame() {
    framed = true;
    DoubleSummaryStatistics across =
        board.cards().stream()
            .map(NodeCard::box)
            .flatMapToDouble(box -> DoubleStream.of(box.getMinX(), box.getMaxX()))
            .summaryStatistics();
    DoubleSummaryStatistics down =
        board.cards().stream()
            .map(NodeCard::box)
            .flatMapToDouble(box -> DoubleStream.of(box.getMinY(), box.getMaxY()))
            .summaryStatistics();
    if (across.getCount() == 0) {
      view.setToIdentity();
      return;
    }
    double scale =
        clamp(
            Math.min(
                (getWidth() - 2 * MARGIN) / (across.getMax() - across.getMin()),
                (getHeight() - MARGIN) / (down.getMax() - down.getMin())),
            LEAST_ZOOM,
            1.0);
    view.setToTransform(
        scale,
        0,
        Math.rint((getWidth() - scale * (across.getMin() + across.getMax())) / 2),
        0,
        scale,
        Math.rint((getHeight() - scale * (down.getMin() + down.getMax())) / 2));
  }

  /** Opens the node search at the pointer, or in the middle. */
  public void search() {
    search(Optional.empty(), board.parentToLocal(pointerOrMiddle()));
  }

  /** Pastes copied nodes at the pointer, and brings them into view. */
  public void paste(String text) {
    edits.paste(text, position(board.parentToLocal(pointerOrMiddle())));
    session.selection().nodes().forEach(this::reveal);
  }

  /** Whether the pointer is over the graph. */
  public boolean isPointedAt() {
    return pointer.isPresent();
  }

  private Point2D pointerOrMiddle() {
    return pointer.orElse(new Point2D(getWidth() / 3, getHeight() / 4));
  }

  private static Position position(Point2D at) {
    return new Position((int) at.getX(), (int) at.getY());
  }

  private void search(Optional<Port> loose, Point2D at) {
    // The new node's first port lands where the wire was let go.
    Position place =
        position(at)
            .plus(
                loose.filter(port -> !port.isOutput()).isPresent() ? (int) -NodeCard.WIDTH : 0,
                loose.isPresent() ? -40 : 0);
    searchBox.open(
        board.localToScene(at),
        loose,
        type -> {
          edits.add(type, place, loose);
          session.selection().focus().ifPresent(this::reveal);
        });
  }

  /** Pans just enough to bring a node into view. */
  private void reveal(String id) {
    board.cards().stream()
        .filter(card -> card.outline().id().equals(id))
        .map(card -> board.localToParent(card.box()))
        .forEach(
            box ->
                pan(
                    new Point2D(
                        Math.max(
                            Math.min(0, getWidth() - MARGIN - box.getMaxX()),
                            MARGIN - box.getMinX()),
                        Math.max(
                            Math.min(0, getHeight() - MARGIN - box.getMaxY()),
                            MARGIN - box.getMinY()))));
  }

  private void pan(Point2D pixels) {
    framed = false;
    view.prependTranslation(pixels.getX(), pixels.getY());
  }

  private void zoom(double factor, double x, double y) {
    framed = false;
    double held = clamp(view.getMxx() * factor, LEAST_ZOOM, MOST_ZOOM) / view.getMxx();
    view.prependScale(held, held, x, y);
  }

  private Drag press(MouseEvent event) {
    requestFocus();
    framed = false;
    Point2D at = board.sceneToLocal(event.getSceneX(), event.getSceneY());
    if (event.getButton() != MouseButton.PRIMARY || event.isAltDown()) {
      return Drag.by(event, this::pan)
          .then(
              moved -> {
                if (!moved && event.getButton() == MouseButton.SECONDARY) {
                  search(Optional.empty(), at);
                }
              });
    }
    Optional<Port> port = board.portNear(at, 10);
    if (port.isPresent()) {
      return new WireDrag(
          session, board, port.get(), (loose, end) -> search(Optional.of(loose), end));
    }
    return board
        .cardAt(at)
        .map(card -> pressCard(event, card, at))
        .orElseGet(() -> selectBox(event, at));
  }

  private Drag pressCard(MouseEvent press, NodeCard card, Point2D start) {
    Selection selection = session.selection();
    String id = card.outline().id();
    if (press.isShiftDown() || press.isShortcutDown()) {
      selection.toggle(id);
      return Drag.NOTHING;
    }
    Link clicked = new Link(id, card.nameAt(start).filter(Port::isOutput).map(Port::id).orElse(""));
    if (!selection.nodes().contains(id)) {
      selection.select(clicked);
    }
    Map<String, Position> origins =
        selection.nodes().stream()
            .collect(Collectors.toMap(node -> node, node -> Arrangement.of(session.graph(), node)));
    session.beginGesture();
    Drag moving =
        event -> {
          Position shift =
              position(board.sceneToLocal(event.getSceneX(), event.getSceneY()).subtract(start));
          Map<String, Position> places = new HashMap<>(origins);
          places.replaceAll((node, origin) -> origin.plus(shift.x(), shift.y()));
          edits.move(places);
        };
    return moving.then(
        moved -> {
          session.endGesture();
          if (!moved) {
            selection.select(clicked);
          }
          if (!moved && press.getClickCount() == 2) {
            selection.togglePin();
          }
        });
  }

  private Drag selectBox(MouseEvent press, Point2D start) {
    Set<String> kept = press.isShiftDown() ? session.selection().nodes() : Set.of();
    session.selection().select(kept);
    Rectangle box = Widgets.styled(new Rectangle(), "selection-box");
    board.getChildren().add(box);
    Drag growing =
        event -> {
          Point2D end = board.sceneToLocal(event.getSceneX(), event.getSceneY());
          box.setX(Math.min(start.getX(), end.getX()));
          box.setY(Math.min(start.getY(), end.getY()));
          box.setWidth(Math.abs(start.getX() - end.getX()));
          box.setHeight(Math.abs(start.getY() - end.getY()));
          Set<String> inside = new HashSet<>(kept);
          board.cards().stream()
              .filter(card -> card.box().intersects(box.getLayoutBounds()))
              .forEach(card -> inside.add(card.outline().id()));
          session.selection().select(inside);
        };
    return growing.then(moved -> board.getChildren().remove(box));
  }
}
