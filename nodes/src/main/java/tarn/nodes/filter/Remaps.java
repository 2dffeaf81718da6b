package tarn.nodes.filter;

import static tarn.nodes.field.Scalars.clamp;
import static tarn.nodes.field.Scalars.lerp;
import static tarn.nodes.field.Scalars.saturate;
import static tarn.nodes.field.Scalars.smoothstep;

import java.util.List;
import tarn.graph.node.Context;
import tarn.graph.node.NodeType;
import tarn.graph.param.NumberKind;
import tarn.graph.param.Param;
import tarn.graph.param.Span;
import tarn.graph.param.SpanKind;
import tarn.nodes.curve.Curve;
import tarn.nodes.curve.CurveKind;
import tarn.nodes.field.Hash;
import tarn.nodes.field.Scalars;
import tarn.nodes.value.Field;

/** The filters that give each value a new one, wherever it lies. */
public final class Remaps {
  private static final Param<Curve> SHAPE =
      Param.of(
          "curve",
          new CurveKind(),
          new Curve(List.of(new Curve.Knot(0, 0), new Curve.Knot(0.5, 0.3), new Curve.Knot(1, 1))),
          "From the lowest value on the left to the highest on the right.");

  private static final Param<Span> FROM =
      Param.of(
          "from",
          new SpanKind(NumberKind.SHARE),
          new Span(0, 1),
          "The part of the input's range that is stretched.");
  private static final Param<Double> GAMMA =
      Param.number(
          "gamma",
          1,
          NumberKind.of(0.2, 5).limits(0.02, 50).logScale(),
          "Above 1 it lifts the middle, below 1 it sinks it.");
  private static final Param<Span> TO =
      Param.of(
          "to",
          new SpanKind(Filter.VALUES),
          new Span(0, 1000),
          "The heights that come out. A mask comes out from 0 to 1.");
  private static final Param<Boolean> INVERT =
      Param.toggle("invert", false, "Turns it upside down.");

  private static final Param<Span> KEPT =
      Param.of(
          "range",
          new SpanKind(NumberKind.SHARE),
          new Span(0.3, 0.8),
          "The part of the input's range that is kept.");
  private static final Param<Double> SOFTNESS =
      Param.number("softness", 0.15, NumberKind.SHARE, "Rounds the edges of the cut.");

  private static final Param<Double> STEPS =
      Param.number(
          "steps",
          9,
          NumberKind.count(2, 60).limits(1, 1000),
          "How many there are from the lowest point to the highest.");
  private static final Param<Double> SHARPNESS =
      Param.number(
          "sharpness", 0.7, NumberKind.SHARE, "From soft ledges to flat treads with sheer risers.");
  private static final Param<Double> UNEVENNESS =
      Param.number("unevenness", 0.5, NumberKind.SHARE, "How much the steps differ in height.");
  private static final Param<Integer> SEED = Param.seed();

  public static final NodeType CURVE =
      Filter.declare(
              "curve",
              "Reshapes heights by a curve: widen the valleys, sharpen the peaks or raise a"
                  + " plateau.",
              Remaps::curve)
          .synonyms("remap", "profile", "shaper")
          .params(SHAPE)
          .build();
  public static final NodeType LEVELS =
      Filter.declare(
              "levels",
              "Stretches a land to the heights that you want, or gives a mask more contrast.",
              Remaps::levels)
          .synonyms("normalize", "autolevel", "rescale", "invert", "gamma", "contrast")
          .params(FROM, GAMMA, TO, INVERT)
          .build();
  public static final NodeType CLAMP =
      Filter.declare(
              "clamp",
              "Cuts off the tops and fills the bottoms, for plateaus and flat basins.",
              Remaps::clamped)
          .synonyms("clip", "limit", "plateau")
          .params(KEPT, SOFTNESS)
          .build();
  public static final NodeType TERRACE =
      Filter.declare(
              "terrace",
              "Turns slopes into steps, as of rice fields or raised beaches.",
              Remaps::terrace)
          .synonyms("steps", "quantize", "benches")
          .params(STEPS, SHARPNESS, UNEVENNESS, SEED)
          .build();

  private Remaps() {}

  /** Changes each value as a share of the input's range. A peak may pass 1 a little. */
  private static Field inShares(Context context, Field.Remap change) {
    Span range = Filter.range(context);
    float low = (float) range.low();
    float length = (float) Math.max(1e-6, range.length());
    return context
        .get(Filter.IN)
        .map(context, value -> low + length * change.of((value - low) / length));
  }

  private static Field curve(Context context) {
    Curve curve = context.get(SHAPE);
    return inShares(context, share -> (float) curve.at(share) + share - saturate(share));
  }

  private static Field levels(Context context) {
    Span range = Filter.range(context);
    Span from = context.get(FROM);
    Span to = Filter.isMask(context) ? new Span(0, 1) : context.get(TO);
    float low = (float) (range.low() + range.length() * from.low());
    float length = (float) Math.max(1e-6, range.length() * from.length());
    float power = 1 / context.number(GAMMA);
    boolean invert = context.get(INVERT);
    return context
        .get(Filter.IN)
        .map(
            context,
            value -> {
              // The range was taken from a coarse level, so an open end lets finer peaks through.
              float share =
                  clamp(
                      (value - low) / length, from.low() == 0 ? -1f : 0, from.high() == 1 ? 2f : 1);
              float shaped =
                  power == 1 || share <= 0 || share >= 1 ? share : Scalars.pow(share, power);
              return lerp((float) to.low(), (float) to.high(), invert ? 1 - shaped : shaped);
            });
  }

  private static Field clamped(Context context) {
    Span kept = context.get(KEPT);
    float soft = 0.5f * context.number(SOFTNESS) * (float) kept.length();
    float low = kept.low() == 0 ? -9 : (float) kept.low();
    float high = kept.high() == 1 ? 9 : (float) kept.high();
    return inShares(
        context, share -> Scalars.softMin(Scalars.softMax(share, low, soft), high, soft));
  }

  private static Field terrace(Context context) {
    float steps = context.number(STEPS);
    float sharpness = context.number(SHARPNESS);
    float uneven = 0.8f * context.number(UNEVENNESS);
    int seed = context.seed(SEED);
    return inShares(
        context,
        share -> {
          float scaled = share * steps;
          int step = Math.round(scaled);
          step -= scaled < step + uneven * (Hash.unit(seed, step, 0) - 0.5f) ? 1 : 0;
          float foot = step + uneven * (Hash.unit(seed, step, 0) - 0.5f);
          float top = step + 1 + uneven * (Hash.unit(seed, step + 1, 0) - 0.5f);
          float half = 0.5f - 0.47f * sharpness;
          return lerp(
                  scaled,
                  lerp(
                      foot,
                      top,
                      smoothstep(0.5f - half, 0.5f + half, (scaled - foot) / (top - foot))),
                  Math.min(1, 1.3f * sharpness))
              / steps;
        });
  }
}
