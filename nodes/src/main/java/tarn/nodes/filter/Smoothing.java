package tarn.nodes.filter;

import static tarn.nodes.field.Scalars.lerp;

import tarn.graph.node.Context;
import tarn.graph.node.Grid;
import tarn.graph.node.NodeType;
import tarn.graph.param.NumberKind;
import tarn.graph.param.Param;
import tarn.nodes.field.Blur;
import tarn.nodes.field.Levels;
import tarn.nodes.field.Resample;
import tarn.nodes.value.Field;

/** The filters that take detail away or bring it out. */
public final class Smoothing {
  enum Method {
    GAUSSIAN,
    LAPLACIAN
  }

  private static final Param<Method> METHOD =
      Param.choice(
          "method",
          Method.GAUSSIAN,
          "One wide blur, or passes that each move a point toward the mean of its neighbours.");
  private static final Param<Double> RADIUS =
      Param.number(
          "radius",
          120,
          NumberKind.metres(2, 2000).limits(0.01, 1e6).logScale(),
          "The size of the forms that it acts on.");
  private static final Param<Double> PASSES =
      Param.number("passes", 2, NumberKind.count(1, 20).limits(1, 100), "More passes smooth more.")
          .when(METHOD, Method.LAPLACIAN);
  private static final Param<Double> AMOUNT =
      Param.number(
          "amount", 0.8, NumberKind.of(0, 3).limits(0, 20), "How much the detail is exaggerated.");

  public static final NodeType BLUR =
      Filter.declare(
              "blur",
              "Smooths a land, or softens a mask's edges.",
              context ->
                  context.get(METHOD) == Method.GAUSSIAN ? gaussian(context) : laplacian(context))
          .synonyms("smooth", "soften", "laplacian", "gaussian")
          .params(METHOD, RADIUS, PASSES)
          .build();
  public static final NodeType SHARPEN =
      Filter.declare("sharpen", "Makes crests and gullies stand out.", Smoothing::sharpen)
          .synonyms("unsharp", "crisp", "detail")
          .params(RADIUS, AMOUNT)
          .build();

  private Smoothing() {}

  /** A wide blur runs on a coarser level, so its cost and margin stay small. */
  private static Field gaussian(Context context) {
    Grid grid = context.grid();
    Grid level = Levels.spanning(grid, context.get(RADIUS), 16);
    double sigma = Math.min(48, 0.5 * context.get(RADIUS) / level.cellSize());
    return sigma < 0.2
        ? context.get(Filter.IN)
        : Resample.cubic(
            Blur.gaussian(
                context.get(Filter.IN, level.covering(grid, Blur.reach(sigma) + Resample.MARGIN)),
                sigma,
                context),
            grid,
            context);
  }

  private static Field laplacian(Context context) {
    Grid grid = context.grid();
    Grid level = Levels.spanning(grid, context.get(RADIUS), 3);
    double cells = context.get(RADIUS) / level.cellSize();
    // A pass spreads as far on any level: on a finer one it takes more steps.
    double spread = context.get(PASSES) * Math.min(9, cells * cells) / 2;
    int steps = (int) Math.ceil(spread / 0.5);
    float share = (float) (spread / steps);
    Field land = context.get(Filter.IN, level.covering(grid, steps + Resample.MARGIN));
    for (int step = 0; step < steps; step++) {
      Field last = land;
      land =
          Field.of(
              last.grid(),
              context,
              (x, y, i) ->
                  lerp(
                      last.get(i),
                      ((last.at(x - 1, y) + last.at(x + 1, y))
                              + (last.at(x, y - 1) + last.at(x, y + 1)))
                          / 4,
                      share));
    }
    return Resample.cubic(land, grid, context);
  }

  private static Field sharpen(Context context) {
    Field land = context.get(Filter.IN);
    Field smooth = gaussian(context);
    float amount = context.number(AMOUNT);
    return Field.of(
        context.grid(), context, (x, y, i) -> land.get(i) + amount * (land.get(i) - smooth.get(i)));
  }
}
