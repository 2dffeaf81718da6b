package tarn.graph.param;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;

/** A whole number that picks a variation. */
public record SeedKind() implements Kind<Integer> {
  @Override
  public String name() {
    return "seed";
  }

  @Override
  public Integer read(JsonNode json) {
    return NumberKind.count(Integer.MIN_VALUE, Integer.MAX_VALUE).read(json).intValue();
  }

  @Override
  public JsonNode write(Integer value) {
    return IntNode.valueOf(value);
  }
}
