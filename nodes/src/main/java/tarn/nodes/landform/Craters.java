package tarn.nodes.landform;

import static tarn.nodes.field.Scalars.lerp;
import static tarn.nodes.field.Scalars.smoothstep;

import java.util.function.DoubleBinaryOperator;
import tarn.graph.node.NodeType;
import tarn.graph.param.NumberKind;
import tarn.graph.param.Param;
import tarn.nodes.field.Scalars;
import tarn.nodes.noise.Fractal;

/** The landforms with a hole in the middle: a volcano and an impact crater. */
public final class Craters {
  private static final Param<Double> VENT =
      Param.number(
          "crater",
          0.13,
          NumberKind.of(0, 0.6),
          "The crater's width, as a share of the volcano's.");
  private static final Param<Double> RIM =
      Param.number("rim", 0.35, NumberKind.SHARE, "The rim's height, as a share of the depth.");
  private static final Param<Double> FLOOR =
      Param.number(
          "floor",
          0.45,
          NumberKind.of(0, 0.85),
          "The flat floor's width, as a share of the crater's.");
  private static final Param<Double> PEAK =
      Param.number(
          "central-peak",
          0.3,
          NumberKind.SHARE,
          "The peak in the middle, as a share of the depth.");

  public static final NodeType VOLCANO =
      Placed.declare(
              "volcano",
              "A cone that steepens toward its crater, furrowed by gullies.",
              Placed.areas(0.9),
              Placed.height(1400, "The rim above its foot."),
              Craters::volcano,
              VENT,
              Placed.GULLIES)
          .synonyms("caldera", "cone", "cinder")
          .build();

  public static final NodeType CRATER =
      Placed.declare(
              "crater",
              "An impact's bowl, with its rim and the apron thrown out around it.",
              Placed.areas(0.8),
              Placed.height(480, "The depth from rim to floor."),
              Craters::crater,
              RIM,
              FLOOR,
              PEAK,
              Placed.GULLIES)
          .synonyms("impact", "meteor", "moon", "bowl")
          .build();

  private Craters() {}

  private static Placed.Form volcano(Placed placed) {
    DoubleBinaryOperator outline = placed.outline();
    Fractal lumps = placed.noise(1, Fractal.Style.FBM, 0.3, 6);
    Gullies gullies = placed.gullies(0.17);
    float vent = placed.number(VENT);
    float height = placed.height();
    DoubleBinaryOperator form =
        (x, y) -> {
          float plain = placed.footprint().out(x, y);
          float out =
              lerp(plain, (float) outline.applyAsDouble(x, y), 0.25f + 0.75f * Math.min(1, plain));
          float in = Scalars.positive((1.1f - out) / (1.1f - vent));
          float bowl =
              1 - 2.6f * vent * (1 - vent) * (1 - out * out / (vent * vent + 1e-6f)) + 1e-3f;
          return height * Scalars.softMin(in * in * (0.45f + 0.55f * in), bowl, 0.04f * in);
        };
    return (x, y, ground) -> ground + gullies.over(form, x, y) * (1 + 0.02f * lumps.at(x, y));
  }

  private static Placed.Form crater(Placed placed) {
    DoubleBinaryOperator outline = placed.outline();
    Fractal rubble = placed.noise(1, Fractal.Style.FBM, 0.2, 6);
    Gullies gullies = placed.gullies(0.13);
    float rim = placed.number(Craters.RIM);
    float floor = placed.number(FLOOR);
    float peak = placed.number(PEAK);
    float depth = placed.height();
    // The bowl takes this share of what was drawn, and the apron the rest.
    float bowl = 0.62f;
    DoubleBinaryOperator form =
        (x, y) -> {
          float out =
              lerp(placed.footprint().out(x, y), (float) outline.applyAsDouble(x, y), 0.3f) / bowl;
          float wall = Scalars.positive((out - floor) / (1 - floor));
          float apron = Scalars.positive(2 - out);
          return depth
              * (Scalars.softMin(rim - 1 + wall * wall, rim * apron * apron * apron, 0.05f)
                  + peak * smoothstep(0.26f, -0.08f, out));
        };
    return (x, y, ground) ->
        ground
            + gullies.over(form, x, y)
            + 0.03f
                * depth
                * rubble.at(x, y)
                * smoothstep(1.2f, 0.6f, placed.footprint().out(x, y));
  }
}
