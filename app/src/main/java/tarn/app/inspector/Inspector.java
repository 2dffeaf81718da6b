package tarn.app.inspector;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.collections.MapChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import tarn.app.model.Session;
import tarn.app.model.Sketching;
import tarn.app.preview.NodeStatus;
import tarn.app.preview.Preview;
import tarn.app.widget.Entry;
import tarn.app.widget.FilePicker;
import tarn.app.widget.Widgets;
import tarn.graph.Link;
import tarn.graph.param.Param;
import tarn.graph.param.SpanKind;
import tarn.graph.plan.Plan;
import tarn.graph.plan.PlannedNode;

/**
 * The selected node's controls, the world's on a second tab, and help for what is under the
 * pointer.
 */
public final class Inspector extends BorderPane {
  public static final double WIDTH = 340;

  /** The key under which a control keeps its help. */
  static final String HELP = "tarn.help";

  private final Session session;
  private final Preview preview;
  private final Surroundings around;
  private final ScrollPane scroll = new ScrollPane();
  private final ToggleButton nodeTab =
      Widgets.named(Widgets.growing(new ToggleButton("Node")), "node-tab");
  private final ToggleButton worldTab =
      Widgets.named(Widgets.growing(new ToggleButton("World")), "world-tab");
  private final ParamForm worldForm;
  private final VBox worldPanel;
  private Optional<NodePanel> nodePanel = Optional.empty();

  /** The id and type of the node that the panel was made for. */
  private List<String> madeFor = List.of();

  private boolean showingWorld;

  public Inspector(Session session, Sketching sketching, Preview preview, FilePicker picker) {
    this.session = session;
    this.preview = preview;
    around = new Surroundings(session, sketching, picker, preview.measuredProperty());
    setId("inspector");
    setMinWidth(310);
    worldForm =
        new ParamForm(
            WorldForm.PARAMS,
            around,
            new ParamForm.Sink() {
              @Override
              public <T> void set(Param<T> param, T value) {
                session.edit(
                    "Set the world's " + param.label().toLowerCase(Locale.ROOT),
                    graph -> WorldForm.write(graph, param, value));
              }
            });
    worldPanel =
        Widgets.styled(
            new VBox(
                Widgets.paragraph(
                    "These hold for every node. Click a node to see and edit it.", "help"),
                worldForm),
            "panel");
    for (ToggleButton tab : List.of(nodeTab, worldTab)) {
      tab.setFocusTraversable(false);
      tab.setPrefWidth(WIDTH / 2);
      tab.setOnAction(
          event -> {
            showingWorld = tab.equals(worldTab);
            update();
          });
    }
    scroll.setFitToWidth(true);
    scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    Label help = Widgets.named(Widgets.paragraph("", "help"), "param-help");
    setTop(Widgets.styled(new HBox(nodeTab, worldTab), "tabs"));
    setCenter(scroll);
    setBottom(help);
    help.setMaxWidth(Double.MAX_VALUE);
    addEventFilter(
        MouseEvent.MOUSE_MOVED,
        event -> help.setText(helpAt(event.getPickResult().getIntersectedNode())));
    setOnMouseExited(event -> help.setText(""));
    // A press on a slider ends any typing, as a press on a focusable control would.
    addEventFilter(
        MouseEvent.MOUSE_PRESSED,
        event -> {
          if (getScene().getFocusOwner() instanceof Entry typing && !typing.isHover()) {
            requestFocus();
          }
        });
    // Sketching announces every change of the plan and the selection, once it has caught up itself.
    Widgets.follow(this::update, sketching.changesProperty());
    preview
        .statuses()
        .addListener(
            (MapChangeListener<String, NodeStatus>)
                change -> {
                  if (session.selection().focus().equals(Optional.of(change.getKey()))
                      && !errorOf(change.getValueRemoved())
                          .equals(errorOf(change.getValueAdded()))) {
                    update();
                  }
                });
  }

  private static Optional<String> errorOf(@Nullable NodeStatus status) {
    return status == null ? Optional.empty() : status.error();
  }

  private static String helpAt(@Nullable Node node) {
    return Stream.iterate(node, Objects::nonNull, Node::getParent)
        .filter(Node::hasProperties)
        .map(at -> at.getProperties().get(HELP))
        .filter(Objects::nonNull)
        .map(Object::toString)
        .findFirst()
        .orElse("");
  }

  private void update() {
    Plan plan = session.plan();
    Optional<PlannedNode> node = session.selection().focus().map(plan::node);
    List<String> wanted =
        node.map(found -> List.of(found.id(), plan.graph().node(found.id()).type()))
            .orElse(List.of());
    if (!wanted.equals(madeFor)) {
      madeFor = wanted;
      nodePanel = node.map(found -> new NodePanel(found, around));
      showingWorld = false;
      scroll.setVvalue(0);
    }
    node.ifPresent(
        found ->
            nodePanel
                .orElseThrow()
                .show(found, preview.statuses().getOrDefault(found.id(), NodeStatus.UNKNOWN)));
    worldForm.show(WorldForm.read(plan.graph()));
    boolean world = showingWorld || node.isEmpty();
    scroll.setContent(world ? worldPanel : nodePanel.orElseThrow());
    worldTab.setSelected(world);
    nodeTab.setSelected(!world);
    nodeTab.setDisable(node.isEmpty());
    preview.measureProperty().set(node.flatMap(Inspector::measureOf));
  }

  private static Optional<Link> measureOf(PlannedNode node) {
    return node.settings().params().stream()
        .filter(param -> param.appliesTo(node.settings()))
        .map(param -> param.kind() instanceof SpanKind span ? span.measure() : "")
        .filter(output -> !output.isEmpty())
        .findFirst()
        .map(output -> new Link(node.id(), output));
  }
}
