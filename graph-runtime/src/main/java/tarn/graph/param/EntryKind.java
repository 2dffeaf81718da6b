package tarn.graph.param;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import tarn.graph.Internal;
import tarn.graph.Names;

/**
 * The name of an entry in one of the same node's stacks. A mark with such a field is labelled by
 * it.
 */
@Internal
public record EntryKind(Param<List<Settings>> stack) implements Kind<String> {
  /** The names to choose from, for a node with these settings. */
  public List<String> names(Settings node) {
    Param<String> title = ((StackKind) stack.kind()).title();
    return node.get(stack).stream().map(entry -> entry.get(title)).toList();
  }

  /**
   * The settings after an edit, in which marks follow a renamed entry and go with a deleted one.
   */
  public static Settings followed(
      Param<List<Mark>> sketch, Param<String> field, Settings before, Settings after) {
    List<String> old = ((EntryKind) field.kind()).names(before);
    List<String> now = ((EntryKind) field.kind()).names(after);
    List<Mark> marks = new ArrayList<>(after.get(sketch));
    BitSet gone = new BitSet();
    for (int i = 0; i < marks.size(); i++) {
      Mark mark = marks.get(i);
      if (mark.tool().fields().contains(field)) {
        String name = mark.settings().get(field);
        Optional<String> kept =
            name.isEmpty() ? now.stream().findFirst() : Names.followed(name, old, now);
        gone.set(i, kept.isEmpty());
        marks.set(i, mark.withSettings(mark.settings().with(field, kept.orElse(name))));
      }
    }
    return after.with(sketch, new Network(marks).keeping(i -> !gone.get(i)));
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
