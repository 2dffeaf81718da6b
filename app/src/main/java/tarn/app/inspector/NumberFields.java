package tarn.app.inspector;

import com.fasterxml.jackson.databind.node.DoubleNode;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import tarn.app.model.Amounts;
import tarn.app.widget.Drag;
import tarn.app.widget.Entry;
import tarn.app.widget.Widgets;
import tarn.graph.param.NumberKind;

/** Fields for numbers. A drag scrubs one, the arrow keys step it, and Shift makes both finer. */
final class NumberFields {
  private static final double PIXELS_A_STEP = 3;

  private NumberFields() {}

  /** It refuses what lies past the kind's limits. */
  static Entry of(NumberKind kind, Surroundings around, Consumer<Double> set) {
    Entry field =
        Widgets.styled(
            new Entry(
                text ->
                    around
                        .session()
                        .attempt(
                            () -> set.accept(kind.read(DoubleNode.valueOf(Amounts.parse(text)))))),
            "number");
    field.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN) {
            around
                .session()
                .attempt(
                    () ->
                        set.accept(
                            Amounts.stepped(
                                kind,
                                Amounts.parse(field.getText()),
                                event.getCode() == KeyCode.UP ? 1 : -1,
                                event.isShiftDown())));
            event.consume();
          }
        });
    ObjectProperty<Optional<Drag>> scrub = new SimpleObjectProperty<>(Optional.empty());
    AtomicBoolean moved = new AtomicBoolean();
    field.addEventFilter(
        MouseEvent.ANY,
        event -> {
          if (event.getEventType() == MouseEvent.MOUSE_PRESSED
              && !field.isFocused()
              && !field.getText().isEmpty()) {
            scrub.set(
                Optional.of(
                    scrubbing(event, kind, Double.parseDouble(field.getText()), around, set)));
            moved.set(false);
          }
          scrub
              .get()
              .ifPresent(
                  drag -> {
                    if (event.getEventType() == MouseEvent.MOUSE_DRAGGED
                        && !event.isStillSincePress()) {
                      moved.set(true);
                      drag.move(event);
                    } else if (event.getEventType() == MouseEvent.MOUSE_RELEASED) {
                      scrub.set(Optional.empty());
                      drag.release(event, moved.get());
                      if (!moved.get()) {
                        field.requestFocus();
                      }
                    }
                    event.consume();
                  });
        });
    return field;
  }

  /** A drag that moves a value by how far the pointer has gone. */
  static Drag scrubbing(
      MouseEvent press, NumberKind kind, double start, Surroundings around, Consumer<Double> set) {
    around.session().beginGesture();
    Drag drag =
        event ->
            set.accept(
                Amounts.stepped(
                    kind,
                    start,
                    (event.getScreenX() - press.getScreenX()) / PIXELS_A_STEP,
                    event.isShiftDown()));
    return drag.then(moved -> around.session().endGesture());
  }
}
