package tarn.app.model;

import static tarn.nodes.field.Scalars.clamp;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import tarn.graph.World;
import tarn.graph.param.EntryKind;
import tarn.graph.param.Mark;
import tarn.graph.param.NumberKind;
import tarn.graph.param.Param;
import tarn.graph.param.Place;
import tarn.graph.param.Settings;
import tarn.graph.param.SketchKind;
import tarn.graph.param.Tool;
import tarn.graph.plan.PlannedNode;

/**
 * Editing the selected node on the terrain. Any node with a {@link SketchKind} parameter gets the
 * same tools, handles and undo from here, and has no mouse code of its own.
 */
public final class Sketching {
  /** One place of one mark. */
  public record Handle(int mark, int place) {}

  private record Target(String node, Param<List<Mark>> param, List<Tool> tools) {}

  private final Session session;
  private final Edits edits;
  private final ReadOnlyIntegerWrapper changes = new ReadOnlyIntegerWrapper();

  /** What the next mark of each tool starts with. */
  private final Map<Tool, Settings> pens = new HashMap<>();

  private Optional<Target> target = Optional.empty();
  private Optional<Tool> tool = Optional.empty();
  private int selected = -1;

  /** Whether the next click lengthens the selected path. */
  private boolean extending;

  public Sketching(Session session) {
    this.session = session;
    edits = new Edits(session);
    session.planProperty().addListener((property, old, now) -> retarget());
    session.selection().stateProperty().addListener((property, old, now) -> retarget());
    retarget();
  }

  /** Counts the changes to anything here. */
  public ReadOnlyIntegerProperty changesProperty() {
    return changes.getReadOnlyProperty();
  }

  private void changed() {
    changes.set(changes.get() + 1);
  }

  @SuppressWarnings("unchecked") // A SketchKind's values are lists of marks.
  private void retarget() {
    Optional<PlannedNode> node = session.selection().focus().map(session.plan()::node);
    Optional<Target> found =
        node.flatMap(
            focus ->
                focus.settings().params().stream()
                    .filter(
                        param ->
                            param.kind() instanceof SketchKind && param.appliesTo(focus.settings()))
                    .map(
                        param ->
                            new Target(
                                focus.id(),
                                (Param<List<Mark>>) param,
                                ((SketchKind) param.kind()).tools()))
                    .findFirst());
    if (!found.equals(target)) {
      target = found;
      selected = -1;
      // A tool that takes the drag from the camera is picked up only where there is nothing else to
      // do.
      tool =
          tools().stream()
              .findFirst()
              .filter(first -> !drags(first) || node.orElseThrow().wires().isEmpty());
    }
    selected = selected < marks().size() ? selected : -1;
    extending &= selected >= 0;
    changed();
  }

  /** Whether the tool draws by dragging, and not by clicks. */
  public static boolean drags(Tool tool) {
    return tool.gesture() != Tool.Gesture.POINT && tool.gesture() != Tool.Gesture.PATH;
  }

  public List<Tool> tools() {
    return target.map(Target::tools).orElse(List.of());
  }

  public Optional<Tool> tool() {
    return tool;
  }

  public List<Mark> marks() {
    return target
        .filter(at -> session.plan().graph().nodes().containsKey(at.node()))
        .map(at -> session.plan().node(at.node()).settings().get(at.param()))
        .orElse(List.of());
  }

  public OptionalInt selected() {
    return selected < 0 ? OptionalInt.empty() : OptionalInt.of(selected);
  }

  public boolean isExtending() {
    return extending;
  }

  public void pickUp(Optional<Tool> chosen) {
    tool = chosen;
    select(-1);
  }

  private void select(int mark) {
    selected = mark;
    extending = false;
    changed();
  }

  /** Steps back: ends a path, then lets go of the selected mark, then of the tool. */
  public void escape() {
    if (extending) {
      select(selected);
    } else if (selected >= 0) {
      select(-1);
    } else {
      pickUp(Optional.empty());
    }
  }

  /** The selected mark's settings, or else those that the tool will draw with. */
  public Optional<Settings> settings() {
    return selected >= 0 ? Optional.of(marks().get(selected).settings()) : tool.map(this::pen);
  }

  public <T> void set(Param<T> field, T value) {
    if (selected >= 0) {
      Mark mark = marks().get(selected);
      pens.put(mark.tool(), mark.settings().with(field, value));
      replace(selected, mark.withSettings(pen(mark.tool())));
    } else {
      tool.ifPresent(held -> pens.put(held, pen(held).with(field, value)));
      changed();
    }
  }

  /** Lengths start in proportion to the world, since the defaults are for the default one. */
  private Settings pen(Tool of) {
    // A pen that names an entry which has been renamed or deleted starts afresh.
    pens.computeIfPresent(of, (same, pen) -> namesOnlyWhatExists(pen) ? pen : null);
    return pens.computeIfAbsent(
        of,
        fresh -> {
          Settings defaults = Settings.defaults(fresh.fields());
          double scale = session.graph().world().longerSide() / World.DEFAULT.longerSide();
          return fresh
              .radius()
              .map(
                  radius -> defaults.with(radius, Math.max(0.1, rounded(radius.initial() * scale))))
              .orElse(defaults);
        });
  }

  private boolean namesOnlyWhatExists(Settings pen) {
    Settings node = session.plan().node(target.orElseThrow().node()).settings();
    return pen.params().stream()
        .allMatch(
            field ->
                !(field.kind() instanceof EntryKind entry)
                    || pen.get(field).equals("")
                    || entry.names(node).contains(pen.get(field).toString()));
  }

  /** The ring to show under the pointer, in metres. */
  public Optional<Double> cursorRadius() {
    return tool.flatMap(held -> held.radius().map(pen(held)::get));
  }

  /** Scales the brush. */
  public void resize(double factor) {
    tool.ifPresent(
        held ->
            held.radius()
                .ifPresent(
                    radius -> {
                      NumberKind limits = (NumberKind) radius.kind();
                      pens.put(
                          held,
                          pen(held)
                              .with(
                                  radius,
                                  clamp(
                                      rounded(pen(held).get(radius) * factor),
                                      limits.min(),
                                      limits.max())));
                      changed();
                    }));
  }

  /** The places that can be dragged. Freehand marks have none. */
  public List<Handle> handles() {
    List<Mark> marks = marks();
    return IntStream.range(0, marks.size())
        .filter(mark -> !isFreehand(marks.get(mark).tool()))
        .boxed()
        .flatMap(
            mark ->
                IntStream.range(0, marks.get(mark).places().size())
                    .mapToObj(place -> new Handle(mark, place)))
        .toList();
  }

  private static boolean isFreehand(Tool tool) {
    return tool.gesture() == Tool.Gesture.STROKE || tool.gesture() == Tool.Gesture.LASSO;
  }

  public Place placeOf(Handle handle) {
    return marks().get(handle.mark()).places().get(handle.place());
  }

  /** Selects a handle's mark. Taking the end of the path being drawn finishes it. */
  public void grab(Handle handle) {
    select(handle.mark());
  }

  public void move(Handle handle, Place to) {
    reshape(handle.mark(), places -> places.set(handle.place(), rounded(to)));
  }

  /** Removes a corner of a path, or any other mark whole. */
  public void remove(Handle handle) {
    Mark mark = marks().get(handle.mark());
    if (mark.tool().gesture() == Tool.Gesture.PATH && mark.places().size() > 2) {
      reshape(handle.mark(), places -> places.remove(handle.place()));
    } else {
      select(handle.mark());
      removeSelected();
    }
  }

  public void removeSelected() {
    int doomed = selected;
    select(-1);
    if (doomed >= 0) {
      change(marks -> marks.remove(doomed));
    }
  }

  /** A click with a point or path tool, or the press that starts a drag with any other. */
  public void begin(Place at) {
    Tool held = tool.orElseThrow();
    if (extending) {
      reshape(selected, places -> places.add(rounded(at)));
      return;
    }
    int index = marks().size();
    change(
        marks ->
            marks.add(
                new Mark(
                    held,
                    Collections.nCopies(drags(held) && !isFreehand(held) ? 2 : 1, rounded(at)),
                    pen(held))));
    select(isFreehand(held) || marks().size() == index ? -1 : index);
    extending = held.gesture() == Tool.Gesture.PATH && selected >= 0;
    changed();
  }

  /**
   * Goes on with the mark that {@link #begin} started. A freehand one skips steps under {@code
   * finest} metres.
   */
  public void dragTo(Place at, double finest) {
    List<Mark> marks = marks();
    if (marks.isEmpty()) {
      return;
    }
    Mark mark = marks.get(marks.size() - 1);
    if (!isFreehand(mark.tool())) {
      move(new Handle(marks.size() - 1, mark.places().size() - 1), at);
    } else if (at.distanceTo(mark.places().get(mark.places().size() - 1))
        >= Math.max(finest, cursorRadius().orElse(0.0) / 6)) {
      reshape(marks.size() - 1, places -> places.add(rounded(at)));
    }
  }

  /** The gestures of the tool in hand, in a line. */
  public Optional<String> hint() {
    return tool.map(
        held ->
            switch (held.gesture()) {
              case POINT -> "Click: place   Drag a handle: move   Right-click it: remove";
              case PATH ->
                  extending
                      ? "Click: next point   Enter or Esc: finish"
                      : "Click: start a line   Drag a handle: move   Right-click it: remove";
              case STROKE ->
                  "Drag: " + held.id() + "   [ and ]: size   Ctrl+drag: camera   Esc: done";
              case LASSO, RECTANGLE, ELLIPSE ->
                  "Drag: " + held.id() + "   Ctrl+drag: camera   Esc: done";
            });
  }

  private void reshape(int index, Consumer<List<Place>> edit) {
    Mark mark = marks().get(index);
    List<Place> places = new ArrayList<>(mark.places());
    edit.accept(places);
    replace(index, mark.withPlaces(places));
  }

  private void replace(int index, Mark mark) {
    change(marks -> marks.set(index, mark));
  }

  private void change(Consumer<List<Mark>> edit) {
    List<Mark> marks = new ArrayList<>(marks());
    edit.accept(marks);
    target.ifPresent(at -> edits.set(at.node(), at.param(), marks));
  }

  private Place rounded(Place place) {
    return new Place(rounded(place.x()), rounded(place.y()));
  }

  /** To a few digits of the world's size, which keeps documents short. */
  private double rounded(double metres) {
    int decimals = 4 - (int) Math.ceil(Math.log10(session.graph().world().longerSide()));
    return BigDecimal.valueOf(metres).setScale(decimals, RoundingMode.HALF_UP).doubleValue();
  }
}
