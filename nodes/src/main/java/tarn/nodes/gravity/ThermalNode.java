package tarn.nodes.gravity;

import static tarn.nodes.field.Scalars.saturate;
import static tarn.nodes.field.Scalars.smoothstep;

import tarn.graph.node.Context;
import tarn.graph.node.Grid;
import tarn.graph.node.Input;
import tarn.graph.node.NodeType;
import tarn.graph.node.Output;
import tarn.graph.node.Reach;
import tarn.graph.node.Value;
import tarn.graph.param.NumberKind;
import tarn.graph.param.Param;
import tarn.nodes.field.Levels;
import tarn.nodes.field.Masking;
import tarn.nodes.field.Resample;
import tarn.nodes.field.Scalars;
import tarn.nodes.value.Field;
import tarn.nodes.value.Types;

/** Weathering and scree, on the same ladder of levels as erosion. */
public final class ThermalNode {
  private static final int COARSEST_STEPS = 40;
  private static final int FINER_STEPS = 8;

  /** How far the bedrock has been lowered, and the scree on it. */
  private record Weathered(Field worn, Field scree) implements Value.Sampled {
    @Override
    public Grid grid() {
      return worn.grid();
    }

    @Override
    public Weathered crop(Grid window) {
      return new Weathered(worn.crop(window), scree.crop(window));
    }

    @Override
    public long bytes() {
      return 2 * worn.bytes();
    }
  }

  private static final Param<Double> STRENGTH =
      Param.number(
          "strength",
          0.5,
          NumberKind.SHARE,
          "How long the rock has weathered. 0 leaves the input as it is.");
  private static final Param<Double> TALUS_ANGLE =
      Param.number(
          "talus-angle",
          36,
          NumberKind.degrees(15, 65).limits(1, 85),
          "Rock steeper than this crumbles.");
  private static final Param<Double> SCREE_ANGLE =
      Param.number(
          "scree-angle",
          30,
          NumberKind.degrees(10, 45).limits(0, 85),
          "The slope at which the debris comes to rest.");
  private static final Input<Field> IN =
      Input.required("height", Types.HEIGHT, "The land to weather.");
  private static final Input<Field> HARDNESS =
      Input.optional("hardness", Types.MASK, "At 1 the rock stands in cliffs over the scree.");
  private static final Output<Field> HEIGHT =
      Output.of("height", Types.HEIGHT, "The weathered land with its scree.");
  private static final Output<Field> SCREE = Output.of("scree", Types.MASK, "Where debris lies.");
  private static final Output<Weathered> WEATHERED = Output.internal("weathered", Weathered.class);

  public static final NodeType TYPE =
      NodeType.declare(
              "thermal-erosion",
              "Erosion",
              "Crumbles steep rock, and piles the debris below it as scree.")
          .synonyms("scree", "talus", "debris", "weathering", "slump")
          .params(STRENGTH, TALUS_ANGLE, SCREE_ANGLE)
          .inputs(IN, Masking.MASK, HARDNESS)
          .output(HEIGHT, ThermalNode::height)
          .output(SCREE, ThermalNode::scree)
          .output(
              WEATHERED,
              (settings, grid) ->
                  Levels.of(grid) == Levels.COARSEST
                      ? Reach.WHOLE_MAP
                      : Reach.ofCells(FINER_STEPS * (Sliding.REACH + 1)),
              ThermalNode::weather)
          .build();

  private ThermalNode() {}

  private static Weathered weather(Context context) {
    Grid grid = context.grid();
    Field input = context.get(IN);
    boolean coarsest = Levels.of(grid) == Levels.COARSEST;
    Sliding slope =
        coarsest
            ? new Sliding(grid, input.values().clone(), new float[grid.cells()])
            : refine(context, input);
    float talus = Scalars.slope(context.get(TALUS_ANGLE));
    Field hardness = context.find(HARDNESS).orElseGet(() -> Field.constant(grid, 0));
    Field stable =
        Field.of(grid, context, (x, y, i) -> talus * (1 + 4 * hardness.get(i) * hardness.get(i)));
    int steps = coarsest ? COARSEST_STEPS : FINER_STEPS;
    float rate = context.number(STRENGTH) * (coarsest ? 0.12f * context.number(STRENGTH) : 0.1f);
    for (int step = 0; step < steps; step++) {
      context.progress((double) step / steps);
      // The last steps only let the debris come to rest.
      if (step < steps * 2 / 3) {
        slope.weather(stable, rate, context);
      }
      slope.slide(Scalars.slope(context.get(SCREE_ANGLE)), context);
    }
    return new Weathered(
        Field.of(grid, context, (x, y, i) -> input.get(i) - slope.bed[i]),
        new Field(grid, slope.loose));
  }

  /**
   * Scree keeps the smooth surface of the level below: it fills new gullies, and new ribs pierce
   * it.
   */
  private static Sliding refine(Context context, Field input) {
    Grid grid = context.grid();
    Grid below = Levels.below(grid).covering(grid, Resample.MARGIN);
    Weathered coarse = context.own(WEATHERED, below);
    Field worn = Resample.linear(coarse.worn(), grid, context);
    Field scree = Resample.cubic(coarse.scree(), grid, context);
    Field known = Resample.cubic(context.get(IN, below), grid, context);
    float burial = (float) (0.1 * grid.cellSize());
    return new Sliding(
        grid,
        Field.of(grid, context, (x, y, i) -> input.get(i) - worn.get(i)).values(),
        Field.of(
                grid,
                context,
                (x, y, i) ->
                    Math.max(
                        0,
                        scree.get(i)
                            - (input.get(i) - known.get(i)) * saturate(scree.get(i) / burial)))
            .values());
  }

  private static Weathered level(Context context) {
    return context.own(WEATHERED, Levels.around(context.grid()));
  }

  private static Field height(Context context) {
    Weathered level = level(context);
    Field input = context.get(IN);
    Field change =
        Resample.linear(
            Field.of(
                level.grid(), context, (x, y, i) -> level.scree().get(i) - level.worn().get(i)),
            context.grid(),
            context);
    return Masking.apply(
        context,
        () -> input,
        Field.of(context.grid(), context, (x, y, i) -> input.get(i) + change.get(i)));
  }

  private static Field scree(Context context) {
    Grid grid = context.grid();
    Field depth = Resample.linear(level(context).scree(), grid, context);
    float deep = (float) (Levels.longerSide(grid) / 3000);
    return Masking.apply(
        context,
        () -> Field.constant(grid, 0),
        Field.of(grid, context, (x, y, i) -> smoothstep(0, deep, depth.get(i))));
  }
}
