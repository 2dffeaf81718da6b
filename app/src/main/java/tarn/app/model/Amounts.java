package tarn.app.model;

import static tarn.nodes.field.Scalars.clamp;
import static tarn.nodes.field.Scalars.lerp;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tarn.graph.TarnException;
import tarn.graph.param.NumberKind;

/** Numbers as the editor shows them and as people type them. */
public final class Amounts {
  private static final Pattern TYPED =
      Pattern.compile("([-+]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:e[-+]?\\d+)?)\\s*(km|m|°|%)?");

  private Amounts() {}

  /** Reads a number with a decimal point or comma, and perhaps a unit. */
  public static double parse(String text) {
    Matcher parts = TYPED.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new TarnException("'" + text + "' is not a number");
    }
    return Double.parseDouble(parts.group(1).replace(',', '.'))
        * ("km".equals(parts.group(2)) ? 1000 : 1);
  }

  /** Where a value lies on its slider, from 0 to 1. */
  public static double share(NumberKind kind, double value) {
    double held = clamp(value, kind.sliderMin(), kind.sliderMax());
    return kind.logarithmic()
        ? Math.log(held / kind.sliderMin()) / Math.log(kind.sliderMax() / kind.sliderMin())
        : (held - kind.sliderMin()) / (kind.sliderMax() - kind.sliderMin());
  }

  /** The value at a place on its slider, rounded to as many digits as a slider can mean. */
  public static double at(NumberKind kind, double share) {
    double held = clamp(share, 0.0, 1.0);
    double value =
        kind.logarithmic()
            ? kind.sliderMin() * Math.pow(kind.sliderMax() / kind.sliderMin(), held)
            : lerp(kind.sliderMin(), kind.sliderMax(), held);
    double step = (kind.logarithmic() ? value : kind.sliderMax() - kind.sliderMin()) / 100;
    int decimals = kind.whole() ? 0 : (int) -Math.floor(Math.log10(step));
    return clamp(
        BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).doubleValue(),
        kind.min(),
        kind.max());
  }

  public static String millis(double millis) {
    return millis < 1000
        ? Math.max(1, Math.round(millis)) + " ms"
        : String.format(Locale.ROOT, "%.1f s", millis / 1000);
  }
}
