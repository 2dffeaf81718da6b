package tarn.graph.param;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.UnaryOperator;
import tarn.graph.TarnException;

/** What a parameter holds. The inspector chooses a control by the kind's class. */
public interface Kind<T> {
  /** The type's name in {@code tarn nodes}. */
  String name();

  /** Reads a stored value, or throws a {@link tarn.graph.TarnException} that says what is wrong. */
  T read(JsonNode json);

  JsonNode write(T value);

  /** Adds the unit, range or choices to the parameter's entry in {@code tarn nodes}. */
  default void describe(ObjectNode entry) {}

  /** Gives a value whose file names, relative to the document, went through {@code change}. */
  default T mapFiles(T value, UnaryOperator<String> change) {
    return value;
  }

  /** The error for a stored value of the wrong shape. */
  static TarnException expected(String what, JsonNode found) {
    String text = found.toString();
    return new TarnException(
        "expected "
            + what
            + ", found "
            + (text.length() > 40 ? text.substring(0, 40) + "..." : text));
  }
}
