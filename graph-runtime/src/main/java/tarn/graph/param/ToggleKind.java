package tarn.graph.param;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;

/** On or off. */
public record ToggleKind() implements Kind<Boolean> {
  @Override
  public String name() {
    return "boolean";
  }

  @Override
  public Boolean read(JsonNode json) {
    if (!json.isBoolean()) {
      throw Kind.expected("true or false", json);
    }
    return json.booleanValue();
  }

  @Override
  public JsonNode write(Boolean value) {
    return BooleanNode.valueOf(value);
  }
}
