package tarn.nodes.landform;

import static tarn.nodes.field.Scalars.saturate;
import static tarn.nodes.field.Scalars.smoothstep;

import java.util.function.DoubleBinaryOperator;
import tarn.graph.node.NodeType;
import tarn.graph.param.NumberKind;
import tarn.graph.param.Param;
import tarn.nodes.field.Scalars;
import tarn.nodes.noise.Cells;
import tarn.nodes.noise.Fractal;

/** The landforms that cover an area with many of their kind: dunes and rock outcrops. */
public final class Covers {
  private static final Param<Double> SPACING =
      Param.number(
          "spacing",
          650,
          NumberKind.metres(20, 3000).limits(0.1, 1e6).logScale(),
          "The distance from crest to crest.");
  private static final Param<Double> WIND =
      Param.number(
          "wind",
          70,
          NumberKind.degrees(0, 360),
          "The way that the wind blows, and the steep faces look: 0° is north, 90° east.");
  private static final Param<Double> SIZE =
      Param.number(
          "size",
          520,
          NumberKind.metres(5, 2000).limits(0.1, 1e6).logScale(),
          "The width of one outcrop.");
  private static final Param<Double> COVERAGE =
      Param.number("coverage", 0.45, NumberKind.SHARE, "How much of the area is rock.");

  public static final NodeType DUNES =
      Placed.declare(
              "dunes",
              "A sand sea of sharp crests, with gentle backs and steep slip faces.",
              Placed.areas(1.5),
              Placed.height(110, "The crests above the troughs."),
              Covers::dunes,
              SPACING,
              WIND)
          .synonyms("sand", "desert", "erg", "barchan")
          .build();

  public static final NodeType OUTCROPS =
      Placed.declare(
              "outcrops",
              "Broken blocks of bedrock that stand out of the ground.",
              Placed.areas(0.95),
              Placed.height(150, "The tallest rocks above the ground."),
              Covers::outcrops,
              SIZE,
              COVERAGE)
          .synonyms("rocks", "boulders", "tors", "crags")
          .build();

  private Covers() {}

  /** One dune from trough to trough, for a phase in turns. */
  private static float dune(double phase) {
    float along = (float) (phase - Math.floor(phase));
    float back = along / 0.72f;
    float face = (1 - along) / 0.28f;
    return back < 1 ? back * back * (2.2f - 1.2f * back) : face * face * (1.6f - 0.6f * face);
  }

  private static Placed.Form dunes(Placed placed) {
    DoubleBinaryOperator outline = placed.outline();
    double spacing = placed.number(SPACING);
    float east = Scalars.sine(placed.number(WIND) / 360) / (float) spacing;
    float south = -Scalars.sine(placed.number(WIND) / 360 + 0.25) / (float) spacing;
    float bent = 0.3f + placed.number(Placed.IRREGULARITY);
    Fractal bends = new Fractal(Fractal.Style.FBM, placed.seed(), 3.2 * spacing, 3, 0.36);
    Fractal others = new Fractal(Fractal.Style.FBM, placed.seed() + 1, 2.2 * spacing, 3, 0.4);
    Fractal supply = Fractal.smooth(placed.seed() + 2, 2.6 * spacing, 2);
    return (x, y, ground) -> {
      float sand = supply.at(x, y);
      float other = others.at(x, y);
      float main =
          dune(x * east + y * south + 0.8f * bent * bends.at(x, y)) * (0.62f + 0.42f * sand);
      float crossing =
          dune(
                  1.9 * (x * (0.9f * east - 0.44f * south) + y * (0.44f * east + 0.9f * south))
                      + bent * other)
              * (0.22f - 0.2f * sand);
      float ripples =
          dune(6.3 * (x * east + y * south) + 3.5f * other) * 0.03f * saturate(0.8f - main);
      return ground
          + placed.height()
              * (Scalars.length(main, crossing) + ripples + 0.25f * (1 + sand))
              * smoothstep(1.2f, 0.8f, (float) outline.applyAsDouble(x, y));
    };
  }

  private static Placed.Form outcrops(Placed placed) {
    DoubleBinaryOperator outline = placed.outline();
    double size = placed.number(SIZE);
    Fractal groups = Fractal.smooth(placed.seed(), 2.4 * size, 4);
    Fractal cracks = Fractal.smooth(placed.seed() + 1, 0.7 * size, 5);
    float least = 0.8f - 1.5f * placed.number(COVERAGE);
    return (x, y, ground) -> {
      float bare =
          groups.at(x, y)
              - least
              - 1.5f * smoothstep(0.7f, 1.15f, (float) outline.applyAsDouble(x, y));
      if (bare < -0.5f) {
        return ground;
      }
      float crack = cracks.at(x, y);
      float blocks = 0;
      for (int octave = 0; octave < 3; octave++) {
        double scale = (2 + 3 * octave * octave) / size;
        Cells cells =
            Cells.at(
                placed.seed() + octave,
                (0.6 * x + 0.35 * y) * scale + 0.2f * crack,
                (y - 0.55 * x) * scale - 0.15f * crack,
                0.85f);
        blocks +=
            (0.3f + 0.7f * cells.unit(0))
                * Scalars.softMin(1, 3.2f * (cells.second() - cells.nearest()), 0.6f)
                * 0.55f
                / (1 + 1.6f * octave * octave);
      }
      return ground
          + placed.height()
              * (0.3f * smoothstep(-0.5f, 0.6f, bare)
                  + smoothstep(0, 0.3f, bare) * (blocks + 0.05f * crack));
    };
  }
}
