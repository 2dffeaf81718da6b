package tarn.graph.param;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import tarn.graph.TarnException;

/**
 * A number with a unit, the range that its slider covers, and wider limits for typed values.
 *
 * @param logarithmic whether equal steps of the slider multiply the value
 * @param whole whether fractions are refused
 */
public record NumberKind(
    String unit,
    double sliderMin,
    double sliderMax,
    double min,
    double max,
    boolean logarithmic,
    boolean whole)
    implements Kind<Double> {
  /** From 0 to 1. */
  public static final NumberKind SHARE = of(0, 1);

  public static NumberKind of(double min, double max) {
    return new NumberKind("", min, max, min, max, false, false);
  }

  public static NumberKind metres(double min, double max) {
    return of(min, max).in("m");
  }

  public static NumberKind degrees(double min, double max) {
    return of(min, max).in("°");
  }

  public static NumberKind count(int min, int max) {
    return new NumberKind("", min, max, min, max, false, true);
  }

  public NumberKind in(String newUnit) {
    return new NumberKind(newUnit, sliderMin, sliderMax, min, max, logarithmic, whole);
  }

  /** Accepts typed values beyond the slider's ends. */
  public NumberKind limits(double least, double most) {
    return new NumberKind(unit, sliderMin, sliderMax, least, most, logarithmic, whole);
  }

  /** With other ends for the slider, as far as the limits allow. */
  public NumberKind sliding(Span range) {
    double low = Math.max(min, range.low());
    double high = Math.min(max, range.high());
    return low < high
        ? new NumberKind(unit, low, high, min, max, logarithmic && low > 0, whole)
        : this;
  }

  public NumberKind logScale() {
    return new NumberKind(unit, sliderMin, sliderMax, min, max, true, whole);
  }

  @Override
  public String name() {
    return whole ? "integer" : "number";
  }

  @Override
  public Double read(JsonNode json) {
    if (!json.isNumber() || (whole && json.doubleValue() != Math.rint(json.doubleValue()))) {
      throw Kind.expected(whole ? "a whole number" : "a number", json);
    }
    double value = json.doubleValue() + 0.0; // Turns -0 into 0, so that both have one key.
    if (!(value >= min && value <= max)) {
      String suffix = unit.isEmpty() || unit.equals("°") ? unit : " " + unit;
      throw new TarnException(
          text(value) + " is outside the limits, " + text(min) + " to " + text(max) + suffix);
    }
    return value;
  }

  @Override
  public JsonNode write(Double value) {
    return json(value);
  }

  @Override
  public void describe(ObjectNode entry) {
    entry.put("unit", unit);
    entry.set("min", json(min));
    entry.set("max", json(max));
    entry.putArray("slider").add(json(sliderMin)).add(json(sliderMax));
  }

  /** A number as documents store it: whole ones have no fraction. */
  public static JsonNode json(double value) {
    return value == (int) value ? IntNode.valueOf((int) value) : DoubleNode.valueOf(value);
  }

  /** The shortest text that reads back as this number, the same in every locale and JDK. */
  public static String text(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal shortest =
        new BigDecimal(com.fasterxml.jackson.core.io.NumberOutput.toString(value, true))
            .stripTrailingZeros();
    return Math.abs(shortest.scale()) > 20 ? shortest.toString() : shortest.toPlainString();
  }
}
