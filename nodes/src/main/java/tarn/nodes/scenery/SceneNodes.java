package tarn.nodes.scenery;

import java.util.List;
import tarn.graph.node.Context;
import tarn.graph.node.Input;
import tarn.graph.node.NodeType;
import tarn.graph.node.Output;
import tarn.graph.param.Mark;
import tarn.graph.param.NumberKind;
import tarn.graph.param.Param;
import tarn.graph.param.Tool;
import tarn.nodes.colour.Ramp;
import tarn.nodes.colour.RampKind;
import tarn.nodes.draw.Starter;
import tarn.nodes.field.Levels;
import tarn.nodes.value.Field;
import tarn.nodes.value.Scenery;
import tarn.nodes.value.Types;
import tarn.nodes.value.Water;

/**
 * Waves, clouds and grass, after Kapashi and Chordia. They show in the picture of every export,
 * with no wire to it.
 */
public final class SceneNodes {
  /** Rings have the set wavelength this far from their centre, as a share of the world's size. */
  private static final double REFERENCE = 0.5;

  private static final Output<Scenery> SCENERY =
      Output.of(
          "scenery", Types.SCENERY, "It needs no wire: the picture of every export shows it.");
  private static final Input<Field> LAND =
      Input.optional("height", Types.HEIGHT, "The land to show it on.");
  private static final Input<Field> WHERE =
      Input.optional("mask", Types.MASK, "Where it is. Without it, everywhere.");

  private static final Input<Water> WATER =
      Input.required("water", Types.WATER, "The water that moves.");
  private static final Param<List<Mark>> CENTRE =
      Starter.param(
          "centre",
          "The waves spread from the last pin.",
          List.of(Tool.of("centre", Tool.Gesture.POINT, "Moves the centre.")),
          0.9,
          0.1);
  private static final Param<Double> WAVE_HEIGHT =
      Param.number(
          "height",
          3,
          NumberKind.metres(0.05, 20).limits(0, 1000).logScale(),
          "From the still level to a crest.");
  private static final Param<Double> WAVELENGTH =
      Param.number(
          "wavelength",
          130,
          NumberKind.metres(2, 1000).limits(0.01, 1e6).logScale(),
          "From crest to crest, half a map from the centre. Nearer they are longer.");
  private static final Param<Double> STRETCH =
      Param.number(
          "stretch",
          1,
          NumberKind.of(0.25, 4).limits(0.01, 100).logScale(),
          "Draws the rings out from north to south.");
  private static final Param<Double> PERIOD =
      Param.number(
          "period",
          4,
          NumberKind.of(0.5, 20).in("s").limits(0.05, 1000).logScale(),
          "The time from one crest to the next.");

  private static final Param<Double> COVER =
      Param.number("cover", 0.35, NumberKind.SHARE, "How much of the sky they fill.");
  private static final Param<Double> ALTITUDE =
      Param.number(
          "altitude",
          100,
          NumberKind.metres(-1500, 2000).limits(-100_000, 100_000),
          "Their base above the land's highest point.");
  private static final Param<Double> THICKNESS =
      Param.number(
          "thickness",
          300,
          NumberKind.metres(10, 1500).limits(0.1, 100_000).logScale(),
          "From their base to their tops.");
  private static final Param<Double> SIZE =
      Param.number(
          "size",
          1600,
          NumberKind.metres(50, 8000).limits(0.1, 1e7).logScale(),
          "The width of a cloud.");
  private static final Param<Double> SHEETS =
      Param.number(
          "layers", 14, NumberKind.count(2, 32), "More look rounder and draw more slowly.");
  private static final Param<Double> WIND =
      Param.number(
          "wind",
          40,
          NumberKind.of(-200, 200).in("m/s").limits(-1e4, 1e4),
          "How fast they drift east.");
  private static final Param<Integer> SEED = Param.seed();

  private static final Param<Double> BLADE =
      Param.number(
          "height",
          1.2,
          NumberKind.metres(0.2, 10).limits(0.01, 1000).logScale(),
          "The length of a blade.");
  private static final Param<Double> SHELLS =
      Param.number(
          "shells",
          24,
          NumberKind.count(20, 40).limits(4, 64),
          "More look smoother and draw more slowly.");
  private static final Param<Double> SWAY =
      Param.number("sway", 0.4, NumberKind.SHARE, "How far the wind bends the tips.");
  private static final Param<Ramp> GREENS =
      Param.of(
          "colours",
          new RampKind(),
          Ramp.of(0x2C4A1C, 0xA9BE5E),
          "The ends are the root's colour and the tip's.");

  public static final NodeType WAVES =
      NodeType.declare("waves", "Scene", "Rings of waves that run over water in the picture.")
          .synonyms("ripples", "swell", "animation")
          .inputs(WATER)
          .params(CENTRE, WAVE_HEIGHT, WAVELENGTH, STRETCH, PERIOD)
          .output(SCENERY, SceneNodes::waves)
          .build();
  public static final NodeType CLOUDS =
      NodeType.declare("clouds", "Scene", "Layered clouds that drift over the land in the picture.")
          .synonyms("sky", "fog", "weather", "animation")
          .inputs(LAND, WHERE)
          .params(COVER, ALTITUDE, THICKNESS, SIZE, SHEETS, WIND, SEED)
          .output(
              SCENERY,
              context ->
                  new Scenery(
                      where(context),
                      new Scenery.Clouds(
                          context.seed(SEED),
                          context.get(ALTITUDE),
                          context.get(THICKNESS),
                          context.get(SIZE),
                          context.get(COVER),
                          context.get(SHEETS).intValue(),
                          context.get(WIND))))
          .build();
  public static final NodeType GRASS =
      NodeType.declare("grass", "Scene", "Swaying grass near the camera. Fly down to see it.")
          .synonyms("meadow", "shells", "fur", "animation")
          .inputs(LAND, WHERE)
          .params(BLADE, SHELLS, SWAY, GREENS)
          .output(
              SCENERY,
              context ->
                  new Scenery(
                      where(context),
                      new Scenery.Grass(
                          context.get(BLADE),
                          context.get(SHELLS).intValue(),
                          context.get(SWAY),
                          context.get(GREENS).at(0),
                          context.get(GREENS).at(1))))
          .build();

  private SceneNodes() {}

  private static Field where(Context context) {
    return context.find(WHERE).orElseGet(() -> Field.constant(context.grid(), 1));
  }

  private static Scenery waves(Context context) {
    List<Mark> pins = Starter.marks(context, CENTRE);
    double a = Math.PI / (context.get(WAVELENGTH) * REFERENCE * Levels.longerSide(context.grid()));
    return new Scenery(
        context.get(WATER).cover(),
        new Scenery.Waves(
            pins.get(pins.size() - 1).places().get(0),
            a,
            a / (context.get(STRETCH) * context.get(STRETCH)),
            -2 * Math.PI / context.get(PERIOD),
            context.get(WAVE_HEIGHT)));
  }
}
