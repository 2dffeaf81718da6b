package tarn.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A graph and the edits that led to it. Graphs share their nodes, so a step costs little. */
@Internal
public final class History {
  private record Step(String label, Graph graph) {}

  private final Deque<Step> done = new ArrayDeque<>();
  private final Deque<Step> undone = new ArrayDeque<>();
  private Graph current;
  private @Nullable Graph beforeGesture;

  public History(Graph start) {
    current = start;
  }

  public Graph current() {
    return current;
  }

  /** Makes an edit. One that changes nothing leaves no step. */
  public void edit(String label, Graph next) {
    if (beforeGesture != null) {
      // All edits of one gesture are one step, and none if the gesture ends where it began.
      if (!current.equals(beforeGesture)) {
        done.pop();
      }
      current = beforeGesture;
    }
    if (!next.equals(current)) {
      done.push(new Step(label, current));
      undone.clear();
      current = next;
    }
  }

  /** Joins the edits from now until {@link #endGesture} into one step, as for a drag. */
  public void beginGesture() {
    beforeGesture = current;
  }

  /** Changes the graph as part of the last step. */
  public void amend(Graph next) {
    current = next;
  }

  public void endGesture() {
    beforeGesture = null;
  }

  /** What {@link #undo} would take back. */
  public Optional<String> undoLabel() {
    return Optional.ofNullable(done.peek()).map(Step::label);
  }

  public Optional<String> redoLabel() {
    return Optional.ofNullable(undone.peek()).map(Step::label);
  }

  /** The labels of the steps that were made, oldest first, and then of those that were undone. */
  public List<String> labels() {
    List<String> labels = new ArrayList<>();
    done.descendingIterator().forEachRemaining(step -> labels.add(step.label()));
    undone.forEach(step -> labels.add(step.label()));
    return labels;
  }

  /** How many of the {@link #labels} are in force. */
  public int position() {
    return done.size();
  }

  public void undo() {
    move(done, undone);
  }

  public void redo() {
    move(undone, done);
  }

  private void move(Deque<Step> from, Deque<Step> to) {
    endGesture();
    Step step = from.poll();
    if (step != null) {
      to.push(new Step(step.label(), current));
      current = step.graph();
    }
  }
}
