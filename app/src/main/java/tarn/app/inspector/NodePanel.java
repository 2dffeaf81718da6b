package tarn.app.inspector;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import tarn.app.model.Edits;
import tarn.app.model.Lane;
import tarn.app.model.Session;
import tarn.app.preview.NodeStatus;
import tarn.app.widget.Entry;
import tarn.app.widget.Widgets;
import tarn.graph.Graph;
import tarn.graph.TarnException;
import tarn.graph.node.NodeAction;
import tarn.graph.node.NodeType;
import tarn.graph.param.Param;
import tarn.graph.plan.PlannedNode;

/** One node's name, help, problems, parameters and actions. */
final class NodePanel extends VBox {
  private static final Lane ACTIONS = new Lane("tarn-action");

  private final String id;
  private final Session session;
  private final Surroundings around;
  private final Edits edits;
  private final Label problems = Widgets.named(Widgets.paragraph("", "problem"), "problems");
  private final Button repair = Widgets.growing(new Button("Drop what is refused"));
  private final ParamForm form;
  private final Map<NodeAction, Button> buttons = new LinkedHashMap<>();

  NodePanel(PlannedNode node, Surroundings around) {
    id = node.id();
    this.around = around;
    session = around.session();
    edits = new Edits(session);
    getStyleClass().add("panel");
    Entry name =
        Widgets.named(
            Widgets.growing(new Entry(text -> edits.rename(id, text.strip()))), "node-name");
    name.show(id);
    name.setTooltip(Widgets.tip("The node's name. An export's file is named after it."));
    String type = session.graph().node(id).type();
    Label help =
        Widgets.paragraph(
            node.type()
                .map(NodeType::help)
                .orElse(
                    "This type of node is not installed. Its settings and wires are kept, and saved"
                        + " as they are."),
            "help");
    repair.setTooltip(
        Widgets.tip("Removes unknown parameters and faulty wires, and resets refused values."));
    repair.setOnAction(
        event -> session.edit("Repair " + id, graph -> graph.with(id, edits.repaired(id))));
    form =
        new ParamForm(
            node.settings().params(),
            around,
            new ParamForm.Sink() {
              @Override
              public <T> void set(Param<T> param, T value) {
                edits.set(id, param, value);
              }
            });
    Label badge = Widgets.styled(new Label(type.equals(id) ? "" : type), "badge");
    badge.setMinWidth(Region.USE_PREF_SIZE);
    getChildren().addAll(Widgets.row(name, badge), help, problems, repair);
    for (NodeAction action : node.type().map(NodeType::actions).orElse(List.of())) {
      Button button = Widgets.growing(new Button(action.label()));
      button.setTooltip(Widgets.tip(action.help()));
      button.setOnAction(event -> perform(action));
      buttons.put(action, button);
      getChildren().add(button);
    }
    getChildren().add(form);
  }

  void show(PlannedNode node, NodeStatus status) {
    problems.setText(
        Stream.concat(node.problems().stream(), status.error().stream())
            .distinct()
            .map(Widgets::sentence)
            .collect(joining("\n")));
    Widgets.present(problems, !problems.getText().isEmpty());
    Widgets.present(repair, !node.problems().isEmpty() && edits.canRepair(id));
    form.show(node.settings());
    buttons.forEach(
        (action, button) -> Widgets.present(button, action.applies().test(node.settings())));
  }

  private void perform(NodeAction action) {
    Path folder = session.plan().folder();
    Optional<Path> file = action.asksFor().flatMap(kind -> around.picker().open(kind, folder));
    if (action.asksFor().isPresent() && file.isEmpty()) {
      return;
    }
    NodeAction.Call call =
        new NodeAction.Call(session.graph(), id, session.plan().node(id).settings(), folder, file);
    ACTIONS.execute(
        () -> {
          try {
            Graph changed = action.edit().apply(call);
            Platform.runLater(
                () ->
                    session.edit(
                        action.label(),
                        graph -> {
                          if (!graph.equals(call.graph())) {
                            throw new TarnException("the graph changed meanwhile; try again");
                          }
                          return changed;
                        }));
          } catch (TarnException e) {
            Platform.runLater(() -> session.complain(e.getMessage()));
          }
        });
  }
}
