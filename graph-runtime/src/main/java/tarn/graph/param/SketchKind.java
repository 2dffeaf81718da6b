package tarn.graph.param;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import tarn.graph.TarnException;
import tarn.graph.World;

/**
 * Marks that the user draws on the terrain with the given tools. Each is stored as its tool's id,
 * its fields and {@code "at": [x, y, x, y, ...]}.
 */
public record SketchKind(List<Tool> tools) implements Kind<List<Mark>> {
  public static final int MAX_MARKS = 10_000;
  public static final int MAX_PLACES = 10_000;
  private static final NumberKind METRES =
      NumberKind.metres(-2 * World.MAX_SIZE, 2 * World.MAX_SIZE);

  public static Param<List<Mark>> param(String id, String help, Tool... tools) {
    return Param.of(id, new SketchKind(List.of(tools)), List.of(), help);
  }

  @Override
  public String name() {
    return "sketch";
  }

  @Override
  public List<Mark> read(JsonNode json) {
    if (!json.isArray() || json.size() > MAX_MARKS) {
      throw Kind.expected("a list of at most " + MAX_MARKS + " marks", json);
    }
    List<Mark> marks = new ArrayList<>();
    for (JsonNode entry : json) {
      try {
        marks.add(mark(entry));
      } catch (TarnException e) {
        throw new TarnException("mark " + (marks.size() + 1) + ": " + e.getMessage(), e);
      }
    }
    return List.copyOf(marks);
  }

  private Mark mark(JsonNode json) {
    Map<String, JsonNode> stored = Settings.fieldsOf(json);
    List<String> ids = tools.stream().map(Tool::id).toList();
    Tool tool =
        tools.get(
            ids.indexOf(
                new ChoiceKind<>(ids)
                    .read(stored.getOrDefault("tool", TextNode.valueOf(ids.get(0))))));
    JsonNode at = stored.getOrDefault("at", NullNode.getInstance());
    if (!at.isArray() || at.isEmpty() || at.size() % 2 != 0 || at.size() > 2 * MAX_PLACES) {
      throw Kind.expected("\"at\": [x, y, ...] with 1 to " + MAX_PLACES + " places", at);
    }
    stored.keySet().removeAll(List.of("tool", "at"));
    List<Place> places =
        IntStream.range(0, at.size() / 2)
            .mapToObj(i -> new Place(METRES.read(at.get(2 * i)), METRES.read(at.get(2 * i + 1))))
            .toList();
    return new Mark(
        tool,
        places,
        Settings.read(
            tool.fields(),
            stored,
            problem -> {
              throw new TarnException(problem);
            }));
  }

  @Override
  public JsonNode write(List<Mark> value) {
    ArrayNode list = JsonNodeFactory.instance.arrayNode();
    for (Mark mark : value) {
      ObjectNode entry = list.addObject().put("tool", mark.tool().id());
      entry.setAll(mark.settings().toJson());
      ArrayNode at = entry.putArray("at");
      mark.places()
          .forEach(place -> at.add(NumberKind.json(place.x())).add(NumberKind.json(place.y())));
    }
    return list;
  }

  @Override
  public void describe(ObjectNode entry) {
    ArrayNode list = entry.putArray("tools");
    for (Tool tool : tools) {
      list.addObject()
          .put("id", tool.id())
          .put("help", tool.help())
          .putArray("fields")
          .addAll(tool.fields().stream().map(Param::describe).toList());
    }
  }

  @Override
  public List<Mark> mapFiles(List<Mark> value, UnaryOperator<String> change) {
    return value.stream().map(mark -> mark.withSettings(mark.settings().mapFiles(change))).toList();
  }
}
