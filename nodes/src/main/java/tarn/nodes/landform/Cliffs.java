package tarn.nodes.landform;

import static tarn.nodes.field.Scalars.saturate;
import static tarn.nodes.field.Scalars.smoothstep;

import java.util.function.DoubleBinaryOperator;
import tarn.graph.node.NodeType;
import tarn.graph.param.NumberKind;
import tarn.graph.param.Param;
import tarn.nodes.field.Scalars;
import tarn.nodes.noise.Fractal;

/**
 * The landforms of level beds, whose walls alternate between cliffs and talus: a mesa and a canyon.
 */
public final class Cliffs {
  private static final Param<Double> TIERS =
      Param.number("tiers", 2, NumberKind.count(1, 8), "How many cliffs the wall has.");
  private static final Param<Double> CANYON_TIERS =
      Param.number("tiers", 3, NumberKind.count(1, 8), TIERS.help());

  public static final NodeType MESA =
      Placed.declare(
              "mesa",
              "A table mountain with cliffs, talus and outlying buttes.",
              Placed.areas(0.7),
              Placed.height(520, "The table above its foot."),
              Cliffs::mesa,
              TIERS,
              Placed.GULLIES)
          .synonyms("butte", "plateau", "table")
          .build();

  public static final NodeType CANYON =
      Placed.declare(
              "canyon",
              "A gorge with stepped walls and side ravines, cut along a line that you draw.",
              Placed.paths(3600, 0.42, -0.1, 0.6, 0.25, 0.38, 0.55, 0.58, 0.8, 0.55, 1.1),
              Placed.height(650, "The depth from rim to floor."),
              Cliffs::canyon,
              CANYON_TIERS,
              Placed.GULLIES)
          .synonyms("gorge", "ravine", "valley", "path")
          .build();

  private Cliffs() {}

  /** From 0 at the foot to 1 at the top: in each tier a concave talus, a cliff, and a bench. */
  private static float wall(float rise, int tiers) {
    float scaled = saturate(rise) * tiers;
    int tier = Math.min(tiers - 1, (int) scaled);
    float within = scaled - tier;
    float talus = saturate(within / 0.8f);
    return (tier + 0.52f * talus * (0.4f + 0.6f * talus) + 0.48f * smoothstep(0.76f, 0.9f, within))
        / tiers;
  }

  private static Placed.Form mesa(Placed placed) {
    DoubleBinaryOperator outline = placed.outline();
    Fractal bays = placed.noise(1, Fractal.Style.FBM, 0.55, 3);
    Fractal chips = placed.noise(2, Fractal.Style.FBM, 0.08, 4);
    Gullies gullies = placed.gullies(0.16);
    int tiers = (int) placed.number(TIERS);
    float radius = placed.radius();
    float ragged = 0.5f * placed.number(Placed.IRREGULARITY);
    DoubleBinaryOperator inward =
        (x, y) -> radius * (1 - outline.applyAsDouble(x, y) + ragged * bays.at(x, y));
    return (x, y, ground) -> {
      float chip = chips.at(x, y);
      float rise = gullies.over(inward, x, y) / (0.36f * radius) + 0.035f * chip;
      return ground + placed.height() * (wall(rise, tiers) + 0.012f * chip * saturate(rise));
    };
  }

  private static Placed.Form canyon(Placed placed) {
    DoubleBinaryOperator outline = placed.outline();
    Fractal ravines = placed.noise(1, Fractal.Style.BILLOW, 1.1, 3);
    Fractal chips = placed.noise(2, Fractal.Style.FBM, 0.12, 4);
    Gullies gullies = placed.gullies(0.34);
    int tiers = (int) placed.number(CANYON_TIERS);
    float radius = placed.radius();
    float ragged = 1.1f * placed.number(Placed.IRREGULARITY);
    DoubleBinaryOperator outward =
        (x, y) ->
            radius
                * Scalars.length(outline.applyAsDouble(x, y), 0.03)
                * (1.45f + ragged * ravines.at(x, y));
    return (x, y, ground) ->
        ground
            + placed.height()
                * (wall(
                        gullies.over(outward, x, y) / radius - 0.1f + 0.025f * chips.at(x, y),
                        tiers)
                    - 1);
  }
}
