package tarn.nodes.landform;

import static tarn.nodes.field.Scalars.lerp;
import static tarn.nodes.field.Scalars.smoothstep;

import java.util.function.DoubleBinaryOperator;
import tarn.graph.node.NodeType;
import tarn.graph.param.NumberKind;
import tarn.graph.param.Param;
import tarn.nodes.field.Scalars;
import tarn.nodes.noise.Fractal;

/** The landforms that rise from a foot to a summit: one mountain, a range and an island. */
public final class Mountains {
  private static final Param<Double> BULK =
      Param.number("bulk", 0.45, NumberKind.SHARE, "From a slender peak to a broad massif.");
  private static final Param<Double> DEPTH =
      Param.number(
          "sea-floor",
          120,
          NumberKind.metres(0, 1000).limits(0, 100_000),
          "How far the shore stands above the land around it. Put the sea at this level.");

  public static final NodeType MOUNTAIN =
      Placed.declare(
              "mountain",
              "A single peak with spurs and gullies, to place where the level needs one.",
              Placed.areas(0.86),
              Placed.height(1700, "The summit above its foot."),
              placed -> peak(placed, 0.9),
              BULK,
              Placed.GULLIES)
          .synonyms("peak", "summit", "hill")
          .build();

  public static final NodeType RANGE =
      Placed.declare(
              "mountain-range",
              "A chain of peaks and passes along a line that you draw.",
              Placed.paths(5200, 0.14, 0.64, 0.38, 0.44, 0.62, 0.48, 0.86, 0.3),
              Placed.height(1300, "The summits above its foot."),
              placed -> peak(placed, 0.8),
              BULK,
              Placed.GULLIES)
          .synonyms("ridge", "chain", "sierra", "path")
          .build();

  public static final NodeType ISLAND =
      Placed.declare(
              "island",
              "Hills with bays and headlands, rising from a sea floor. Follow it with a sea.",
              Placed.areas(0.84),
              Placed.height(750, "The highest land above the shore."),
              Mountains::island,
              DEPTH,
              Placed.GULLIES)
          .synonyms("isle", "coast", "archipelago")
          .build();

  private Mountains() {}

  private static Placed.Form peak(Placed placed, double spurRadii) {
    DoubleBinaryOperator outline = placed.outline();
    Fractal spurs = placed.noise(1, Fractal.Style.FBM, spurRadii, 2);
    Fractal rock = placed.noise(2, Fractal.Style.FBM, 0.25, 6);
    Gullies gullies = placed.gullies(0.48);
    float power = lerp(2.3f, 1.15f, placed.number(BULK));
    float height = placed.height();
    DoubleBinaryOperator form =
        (x, y) -> {
          float in = 1 - Scalars.length((float) outline.applyAsDouble(x, y), 0.05f) / 1.1f;
          return in <= 0 ? 0 : height * Scalars.pow(in, power) * (1 + 0.3f * spurs.at(x, y));
        };
    return (x, y, ground) -> {
      float lift = gullies.over(form, x, y);
      return ground + lift * (1 + 0.03f * rock.at(x, y));
    };
  }

  private static Placed.Form island(Placed placed) {
    DoubleBinaryOperator outline = placed.outline();
    Fractal bays = placed.noise(1, Fractal.Style.FBM, 0.75, 3);
    Fractal detail = placed.noise(2, Fractal.Style.FBM, 0.14, 6);
    Gullies gullies = placed.gullies(0.26);
    float floor = placed.number(DEPTH);
    float height = placed.height();
    DoubleBinaryOperator form =
        (x, y) -> {
          float out = (float) outline.applyAsDouble(x, y);
          float in = 0.85f - out + 0.3f * bays.at(x, y) * smoothstep(1.25f, 0.7f, out);
          return floor * smoothstep(-0.35f, 0.08f, in) * 1.08f
              + height * 1.1f * Scalars.pow(Scalars.positive(in) + 1e-6f, 1.6f);
        };
    return (x, y, ground) -> {
      float lift = gullies.over(form, x, y);
      return ground + lift * (1 + 0.035f * detail.at(x, y));
    };
  }
}
