package tarn.graph.param;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;

/**
 * The name of an entry in one of the same node's stacks. A mark with such a field is labelled by
 * it.
 */
public record EntryKind(Param<List<Settings>> stack) implements Kind<String> {
  /** The names to choose from, for a node with these settings. */
  public List<String> names(Settings node) {
    Param<String> title = ((StackKind) stack.kind()).title();
    return node.get(stack).stream().map(entry -> entry.get(title)).toList();
  }

  @Override
  public String name() {
    return "entry";
  }

  @Override
  public String read(JsonNode json) {
    return new TextKind().read(json);
  }

  @Override
  public JsonNode write(String value) {
    return TextNode.valueOf(value);
  }

  @Override
  public void describe(ObjectNode entry) {
    entry.put("of", stack.id());
  }
}
