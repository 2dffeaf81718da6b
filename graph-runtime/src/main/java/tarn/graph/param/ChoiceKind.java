package tarn.graph.param;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.Locale;
import tarn.graph.Names;
import tarn.graph.TarnException;

/** One of a few named values. An enum's constant {@code SOFT_LIGHT} is stored as "soft-light". */
public record ChoiceKind<T>(List<T> choices) implements Kind<T> {
  public static <E extends Enum<E>> ChoiceKind<E> of(Class<E> type) {
    return new ChoiceKind<>(List.of(type.getEnumConstants()));
  }

  /** A choice's stored name. */
  public String id(T choice) {
    return String.valueOf(choice).toLowerCase(Locale.ROOT).replace('_', '-');
  }

  @Override
  public String name() {
    return "choice";
  }

  @Override
  public T read(JsonNode json) {
    List<String> ids = choices.stream().map(this::id).toList();
    if (!json.isTextual()) {
      throw Kind.expected("one of " + String.join(", ", ids), json);
    }
    int index = ids.indexOf(json.textValue().strip().toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new TarnException(Names.unknown("choice", json.textValue(), ids));
    }
    return choices.get(index);
  }

  @Override
  public JsonNode write(T value) {
    return TextNode.valueOf(id(value));
  }

  @Override
  public void describe(ObjectNode entry) {
    ArrayNode ids = entry.putArray("choices");
    choices.forEach(choice -> ids.add(id(choice)));
  }
}
