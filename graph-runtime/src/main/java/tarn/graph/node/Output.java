package tarn.graph.node;

import java.util.Optional;

/**
 * A result that a node can be asked for. Each is computed and cached by itself; outputs share work
 * by asking for an internal one.
 *
 * @param visible whether it is a port, or only for the node itself and the editor
 * @param follows an input whose wired type this output takes on
 */
public record Output<T extends Value>(
    String id, PortType<T> type, String help, boolean visible, Optional<Input<?>> follows) {
  public static <T extends Value> Output<T> of(String id, PortType<T> type, String help) {
    return new Output<>(id, type, help, true, Optional.empty());
  }

  public static <T extends Value> Output<T> internal(String id, Class<T> valueClass) {
    return new Output<>(id, new PortType<>(id, valueClass), "", false, Optional.empty());
  }

  /** Takes the type of whatever is wired into the input. */
  public Output<T> following(Input<? extends T> input) {
    return new Output<>(id, type, help, visible, Optional.of(input));
  }
}
