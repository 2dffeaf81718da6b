package tarn.graph.param;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import tarn.graph.Internal;
import tarn.graph.TarnException;

/**
 * An ordered list whose entries all have the same parameters, such as materials or layers.
 *
 * @param noun what one entry is called
 * @param title the parameter that names an entry; no two entries share a name
 * @param visible the field that hides an entry, which the list shows as an eye
 * @param merge makes one entry of a lower and an upper one
 */
@Internal
public record StackKind(
    String noun,
    Param<String> title,
    List<Param<?>> fields,
    int maxEntries,
    Optional<Param<Boolean>> visible,
    Optional<BinaryOperator<Settings>> merge)
    implements Kind<List<Settings>> {
  public StackKind(String noun, Param<String> title, List<Param<?>> fields, int maxEntries) {
    this(noun, title, fields, maxEntries, Optional.empty(), Optional.empty());
  }

  @Override
  public String name() {
    return "stack";
  }

  @Override
  public List<Settings> read(JsonNode json) {
    if (!json.isArray()) {
      throw Kind.expected("a list", json);
    }
    if (json.size() > maxEntries) {
      throw new TarnException("the list holds at most " + maxEntries + " entries");
    }
    List<Settings> entries = new ArrayList<>();
    Set<String> titles = new HashSet<>();
    for (JsonNode entry : json) {

      Settings settings =
          Settings.read(
              fields,
              Settings.fieldsOf(entry),
              problem -> {
                throw new TarnException(noun + " " + (entries.size() + 1) + ": " + problem);
              });
      String name = settings.get(title);
      if (name.isBlank() || !titles.add(name)) {
        throw new TarnException(
            "each " + noun + " needs a name of its own; '" + name + "' is not one");
      }
      entries.add(settings);
    }
    return List.copyOf(entries);
  }

  @Override
  public JsonNode write(List<Settings> value) {
    ArrayNode list = JsonNodeFactory.instance.arrayNode();
    value.forEach(entry -> list.addObject().setAll(entry.toJson()));
    return list;
  }

  @Override
  public void describe(ObjectNode entry) {
    ArrayNode list = entry.put("max", maxEntries).putArray("fields");
    fields.forEach(field -> list.add(field.describe()));
  }

  @Override
  public List<Settings> mapFiles(List<Settings> value, UnaryOperator<String> change) {
    return value.stream().map(entry -> entry.mapFiles(change)).toList();
  }
}
