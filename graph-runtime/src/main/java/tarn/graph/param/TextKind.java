package tarn.graph.param;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;

/** A line of text. */
public record TextKind() implements Kind<String> {
  @Override
  public String name() {
    return "text";
  }

  @Override
  public String read(JsonNode json) {
    if (!json.isTextual()) {
      throw Kind.expected("text in quotes", json);
    }
    return json.textValue();
  }

  @Override
  public JsonNode write(String value) {
    return TextNode.valueOf(value);
  }
}
