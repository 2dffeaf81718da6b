package tarn.graph.param;

import java.util.List;
import java.util.Optional;

/**
 * A way of drawing on the terrain. The editor supplies the gesture, the handles and the cursor.
 *
 * @param fields the parameters that each of its marks has
 * @param radius the field, in metres, that the cursor shows as a ring
 */
public record Tool(
    String id,
    Gesture gesture,
    String help,
    List<Param<?>> fields,
    Optional<Param<Double>> radius) {
  /** How a mark is made, and what its places mean. */
  public enum Gesture {
    /** One place, by a click. */
    POINT,
    /** The corners of an open line, click by click. */
    PATH,
    /** A freehand line. */
    STROKE,
    /** A freehand outline. */
    LASSO,
    /** Two opposite corners. */
    RECTANGLE,
    /** Two opposite corners of the box around it. */
    ELLIPSE
  }

  public static Tool of(String id, Gesture gesture, String help, Param<?>... fields) {
    return new Tool(id, gesture, help, List.of(fields), Optional.empty());
  }

  public Tool withRadius(Param<Double> field) {
    return new Tool(id, gesture, help, fields, Optional.of(field));
  }
}
