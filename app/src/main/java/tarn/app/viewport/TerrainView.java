package tarn.app.viewport;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Pane;
import org.joml.Vector3d;
import tarn.app.preview.Frame;

/** One way of looking at frames. */
abstract class TerrainView extends Pane implements AutoCloseable {
  abstract void show(Frame frame);

  /** Brings the whole terrain into view. */
  abstract void frame();

  /** The place on the land under a pixel of the view: x east, y up, z south, in metres. */
  abstract Optional<Vector3d> pick(double x, double y);

  /** Degrees clockwise from up on the screen to north. */
  abstract ObservableValue<Number> north();

  /** The gestures, in a line. */
  abstract String hint();

  @Override
  public void close() {}
}
