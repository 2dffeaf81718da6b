package tarn.app.inspector;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.MouseEvent;
import tarn.app.model.Session;
import tarn.app.model.Sketching;
import tarn.app.widget.Drag;
import tarn.app.widget.FilePicker;
import tarn.nodes.value.Field;

/** What controls need from the rest of the editor. */
record Surroundings(
    Session session,
    Sketching sketching,
    FilePicker picker,
    ObservableValue<Optional<Field>> measured) {
  /** A drag whose edits, from the press on, are one undo step. */
  Drag gesture(MouseEvent press, Drag drag) {
    session.beginGesture();
    drag.move(press);
    return drag.then(moved -> session.endGesture());
  }
}
