package tarn.nodes.water;

import static tarn.nodes.field.Scalars.lerp;
import static tarn.nodes.field.Scalars.smoothstep;

import java.util.List;
import java.util.Optional;
import tarn.graph.node.Context;
import tarn.graph.node.Grid;
import tarn.graph.node.NodeType;
import tarn.graph.node.Output;
import tarn.graph.param.NumberKind;
import tarn.graph.param.Param;
import tarn.nodes.draw.Dash;
import tarn.nodes.field.Box;
import tarn.nodes.field.Levels;
import tarn.nodes.field.Masking;
import tarn.nodes.field.Resample;
import tarn.nodes.field.Scalars;
import tarn.nodes.value.Field;
import tarn.nodes.value.RiverNetwork;
import tarn.nodes.value.Types;

/** Troughs where ice has flowed down the main valleys. */
public final class GlacialNode {
  private static final int FINEST = 513;
  private static final int STATIONS_A_STEP = 3;

  private static final Param<Double> WIDTH =
      Param.number(
          "width",
          900,
          NumberKind.metres(100, 4000).limits(1, 20_000).logScale(),
          "The width of a trough that drains 10 km². Others follow their flow.");
  private static final Param<Double> DEPTH =
      Param.number(
          "depth",
          160,
          NumberKind.metres(0, 800).limits(0, 10_000),
          "How far that trough is cut below the old valley floor.");
  private static final Param<Double> CATCHMENT =
      Param.number(
          "catchment",
          1.5,
          NumberKind.of(0.2, 20).in("km²").limits(1e-6, 1e6).logScale(),
          "The land that must drain to a valley for it to hold a glacier.");
  private static final Output<RiverNetwork> GLACIERS =
      Output.internal("glaciers", RiverNetwork.class);
  private static final Output<Field> HEIGHT =
      Output.of("height", Types.HEIGHT, "The land with its troughs.");

  public static final NodeType TYPE =
      NodeType.declare(
              "glacial-valleys",
              "Erosion",
              "Widens and deepens the main valleys into U-shaped troughs. With a sea they are"
                  + " fjords.")
          .synonyms("glacier", "fjord", "ice", "trough")
          .inputs(Flooded.HEIGHT_IN, Masking.MASK)
          .params(WIDTH, DEPTH, CATCHMENT)
          .output(HEIGHT, GlacialNode::height)
          .output(
              Output.of("scoured", Types.MASK, "Where the ice cut."),
              context -> {
                Field before = context.get(Flooded.HEIGHT_IN);
                Field after = context.own(HEIGHT);
                float deep = 0.3f * context.number(DEPTH) + 1;
                return Field.of(
                    context.grid(),
                    context,
                    (x, y, i) -> smoothstep(0, deep, before.get(i) - after.get(i)));
              })
          .output(GLACIERS, GlacialNode::glaciers)
          .build();

  private GlacialNode() {}

  private static RiverNetwork glaciers(Context context) {
    Grid grid = Levels.coarsest(context.grid());
    Catchments land =
        new Catchments(
            context.get(Flooded.HEIGHT_IN, grid),
            Optional.empty(),
            Field.constant(grid, 1),
            1,
            0,
            context);
    return StreamTracer.trace(
        land,
        new StreamTracer.Shape(
            (float) Math.max(1e6 * context.get(CATCHMENT), 30 * grid.cellEast() * grid.cellSouth()),
            20,
            2,
            0,
            0));
  }

  private static Field height(Context context) {
    Field land = context.get(Flooded.HEIGHT_IN);
    Grid level = Levels.upTo(context.grid(), FINEST).covering(context.grid(), Resample.MARGIN);
    float width = context.number(WIDTH);
    float depth = context.number(DEPTH);
    float high = (float) Levels.range(context, Flooded.HEIGHT_IN).high();
    float ceiling = high + width + depth;
    float[] trough = Field.constant(level, ceiling).values();
    for (RiverNetwork.River river : context.own(GLACIERS).rivers()) {
      List<RiverNetwork.Station> stations = river.stations();
      for (int i = 0; i < stations.size() - 1; i += STATIONS_A_STEP) {
        RiverNetwork.Station from = stations.get(i);
        RiverNetwork.Station to = stations.get(Math.min(stations.size() - 1, i + STATIONS_A_STEP));
        Dash dash = new Dash(from.place(), to.place(), 0);
        double lowest = Math.min(from.level(), to.level()) - 2 * depth;
        double wallFoot =
            0.375 * width * Math.sqrt(Math.max(from.width(), to.width()) / 20)
                + dash.to().distanceTo(dash.from());
        // A parabola that is 45° steep at half the trough's width, and then goes on as a steep
        // wall.
        Box.around(
                List.of(from.place(), to.place()),
                width * Math.sqrt(to.width() / 20)
                    + Math.max(0, ceiling + 2 * depth - to.level()) / 1.5)
            .each(
                level,
                context,
                (x, y, cell) -> {
                  double matters = wallFoot + (trough[cell] - lowest) / 1.5;
                  if (Scalars.length(x - from.place().x(), y - from.place().y()) > matters) {
                    return;
                  }
                  double along = dash.along(x, y);
                  double size = Math.sqrt(lerp(from.width(), to.width(), along) / 20);
                  double away = dash.distanceTo(x, y);
                  double bend = Math.min(away, 0.75 * width * size);
                  double floor =
                      lerp(from.level(), to.level(), along) - depth * Math.min(2, size * size);
                  trough[cell] =
                      Math.min(
                          trough[cell],
                          (float) (floor + bend * bend / (width * size) + 1.5 * (away - bend)));
                });
      }
    }
    Field smooth = Resample.cubic(new Field(level, trough), context.grid(), context);
    // The ice leaves a trace of the old relief, so the walls are not glassy.
    return Masking.apply(
        context,
        () -> land,
        Field.of(
            context.grid(),
            context,
            (x, y, i) ->
                lerp(
                    land.get(i),
                    Scalars.softMin(land.get(i), smooth.get(i), 0.08f * width),
                    0.85f)));
  }
}
