package tarn.graph.param;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;

/**
 * A range, stored as {@code [low, high]}.
 *
 * @param measure the id of the node's output whose values the range selects from, for the histogram
 *     behind its control; empty for none
 */
public record SpanKind(NumberKind ends, String measure) implements Kind<Span> {
  public SpanKind(NumberKind ends) {
    this(ends, "");
  }

  @Override
  public String name() {
    return "range";
  }

  @Override
  public Span read(JsonNode json) {
    if (!json.isArray() || json.size() != 2) {
      throw Kind.expected("[low, high]", json);
    }
    Span span = new Span(ends.read(json.get(0)), ends.read(json.get(1)));
    if (span.length() < 0) {
      throw Kind.expected("the lower end first", json);
    }
    return span;
  }

  @Override
  public JsonNode write(Span value) {
    return JsonNodeFactory.instance
        .arrayNode()
        .add(ends.write(value.low()))
        .add(ends.write(value.high()));
  }

  @Override
  public void describe(ObjectNode entry) {
    ends.describe(entry);
  }
}
