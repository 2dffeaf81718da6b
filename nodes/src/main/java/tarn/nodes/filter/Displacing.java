package tarn.nodes.filter;

import static tarn.nodes.field.Scalars.clamp;
import static tarn.nodes.field.Scalars.lerp;
import static tarn.nodes.field.Scalars.smoothstep;

import java.util.function.UnaryOperator;
import tarn.graph.node.Context;
import tarn.graph.node.Grid;
import tarn.graph.node.NodeType;
import tarn.graph.node.Output;
import tarn.graph.node.Reach;
import tarn.graph.param.NumberKind;
import tarn.graph.param.Param;
import tarn.graph.param.Place;
import tarn.graph.param.Placement;
import tarn.nodes.field.Box;
import tarn.nodes.field.Resample;
import tarn.nodes.noise.Fractal;
import tarn.nodes.value.Field;
import tarn.nodes.value.Types;

/** The filters that read their input somewhere else. */
public final class Displacing {
  enum Edges {
    MIRROR,
    REPEAT,
    EXTEND
  }

  private static final Param<Double> AMOUNT =
      Param.number(
          "amount", 250, NumberKind.metres(0, 1500).limits(0, 1e6), "How far places are pushed.");
  private static final Param<Double> SIZE =
      Param.number(
          "size",
          1500,
          NumberKind.metres(50, 8000).limits(0.1, 1e7).logScale(),
          "The size of the bends.");
  private static final Param<Double> OCTAVES =
      Param.number("octaves", 3, NumberKind.count(1, 8), "More make ragged edges.");
  private static final Param<Integer> SEED = Param.seed();

  private static final NumberKind SHIFT = NumberKind.metres(-8000, 8000).limits(-1e7, 1e7);
  private static final Param<Double> EAST = Param.number("move-east", 0, SHIFT, "Moves the land.");
  private static final Param<Double> SOUTH =
      Param.number("move-south", 0, SHIFT, "Moves the land.");
  private static final Param<Double> ROTATE =
      Param.number(
          "rotate",
          0,
          NumberKind.degrees(-180, 180).limits(-360, 360),
          "Turns it clockwise about the middle.");
  private static final Param<Double> SCALE =
      Param.number(
          "scale",
          1,
          NumberKind.of(0.25, 4).limits(0.01, 100).logScale(),
          "Widens it about the middle. Its heights stay.");
  private static final Param<Double> STRETCH =
      Param.number(
          "stretch",
          1,
          NumberKind.of(0.25, 4).limits(0.01, 100).logScale(),
          "Widens it from west to east alone.");
  private static final Param<Edges> EDGES =
      Param.choice("edges", Edges.MIRROR, "What lies beyond the input's edge.");

  private static final Param<Double> OVERLAP =
      Param.number(
          "overlap",
          0.2,
          NumberKind.of(0.02, 0.5),
          "The share of the map at each edge that is blended.");

  public static final NodeType WARP =
      Filter.declare(
              "warp",
              "Bends shapes out of true, so that straight or round ones look natural.",
              (settings, grid) -> new Reach(settings.get(AMOUNT), 3),
              Displacing::warp)
          .synonyms("distort", "displace", "perturb")
          .params(AMOUNT, SIZE, OCTAVES, SEED)
          .build();
  public static final NodeType TRANSFORM =
      Filter.declare(
              "transform",
              "Moves, turns and scales a land or a mask, as to place an import.",
              Displacing::transform)
          .output(
              Output.of("inside", Types.MASK, "Where the input itself lies."), Displacing::inside)
          .synonyms("move", "rotate", "scale", "translate", "offset")
          .params(EAST, SOUTH, ROTATE, SCALE, STRETCH, EDGES)
          .build();
  public static final NodeType TILEABLE =
      Filter.declare(
              "make-tileable",
              "Blends opposite edges, so that copies of the land join without a seam.",
              Displacing::tileable)
          .synonyms("seamless", "wrap", "repeat")
          .params(OVERLAP)
          .build();

  private Displacing() {}

  private static Field warp(Context context) {
    Field land = context.get(Filter.IN);
    Grid grid = context.grid();
    double amount = context.get(AMOUNT);
    Fractal east =
        Fractal.smooth(context.seed(SEED), context.get(SIZE), context.get(OCTAVES).intValue());
    Fractal south =
        Fractal.smooth(context.seed(SEED) + 1, context.get(SIZE), context.get(OCTAVES).intValue());
    return Field.over(
        grid,
        context,
        (x, y, i) ->
            Resample.cubicAtPlace(
                land,
                folded(
                    x + amount * clamp(0.8f * east.at(x, y), -1f, 1f), grid.east(), Edges.MIRROR),
                folded(
                    y + amount * clamp(0.8f * south.at(x, y), -1f, 1f),
                    grid.south(),
                    Edges.MIRROR)));
  }

  private static double folded(double at, double size, Edges edges) {
    return at >= 0 && at <= size
        ? at
        : switch (edges) {
          case MIRROR -> size - Math.abs(at - 2 * size * Math.floor(at / (2 * size)) - size);
          case REPEAT -> at - size * Math.floor(at / size);
          case EXTEND -> clamp(at, 0, size);
        };
  }

  /** From a place in the result to the place in the input that it shows. */
  private static UnaryOperator<Place> source(Context context) {
    Place middle = new Place(context.grid().east() / 2, context.grid().south() / 2);
    Placement back =
        Placement.about(
                middle,
                context.get(ROTATE),
                context.get(SCALE),
                new Place(context.get(EAST), context.get(SOUTH)))
            .inverse();
    double stretch = context.get(STRETCH);
    return at ->
        new Place(
            middle.x() + (back.x(at.x(), at.y()) - middle.x()) / stretch, back.y(at.x(), at.y()));
  }

  private static Field transform(Context context) {
    Grid grid = context.grid();
    UnaryOperator<Place> source = source(context);
    Edges edges = context.get(EDGES);
    Box box = Box.around(Box.of(grid).corners().stream().map(source).toList(), 0);
    boolean spillsAcross = box.west() < 0 || box.east() > grid.east();
    boolean spillsDown = box.north() < 0 || box.south() > grid.south();
    Box needed =
        new Box(
            spillsAcross ? 0 : box.west(),
            spillsDown ? 0 : box.north(),
            spillsAcross ? grid.east() : box.east(),
            spillsDown ? grid.south() : box.south());
    Field land =
        context.get(
            Filter.IN,
            Box.around(needed.corners(), 3 * grid.cellSize()).in(grid.whole()).orElseThrow());
    return Field.over(
        grid,
        context,
        (x, y, i) -> {
          Place at = source.apply(new Place(x, y));
          return Resample.cubicAtPlace(
              land, folded(at.x(), grid.east(), edges), folded(at.y(), grid.south(), edges));
        });
  }

  private static Field inside(Context context) {
    Grid grid = context.grid();
    UnaryOperator<Place> source = source(context);
    return Field.over(
        grid,
        context,
        (x, y, i) -> {
          Place at = source.apply(new Place(x, y));
          return Math.min(
                      Math.min(at.x(), at.y()),
                      Math.min(grid.east() - at.x(), grid.south() - at.y()))
                  > -1e-6
              ? 1
              : 0;
        });
  }

  /** Toward the edges it shows the land half a map away, which is whole across them. */
  private static Field tileable(Context context) {
    Grid grid = context.grid();
    float overlap = context.number(OVERLAP);

    int across = grid.columns() - 1;
    int down = grid.rows() - 1;
    float[] here = wrapped(context, 0, 0);
    float[] beside = wrapped(context, across / 2, 0);
    float[] below = wrapped(context, 0, down / 2);
    float[] opposite = wrapped(context, across / 2, down / 2);
    return Field.of(
        grid,
        context,
        (column, row, i) -> {
          int x = (grid.left() + column) % across;
          int y = (grid.top() + row) % down;
          float east = smoothstep(overlap, 0, (float) Math.min(x, across - x) / across);
          float south = smoothstep(overlap, 0, (float) Math.min(y, down - y) / down);
          return lerp(lerp(here[i], beside[i], east), lerp(below[i], opposite[i], east), south);
        });
  }

  /** The input under the window, moved by so many cells on a map whose edges join. */
  private static float[] wrapped(Context context, int east, int south) {
    Grid grid = context.grid();
    float[] values = new float[grid.cells()];
    for (int row = 0; row < grid.height(); ) {
      int top = (grid.top() + row + south) % (grid.rows() - 1);
      int rows = Math.min(grid.height() - row, grid.rows() - 1 - top);
      for (int column = 0; column < grid.width(); ) {
        int left = (grid.left() + column + east) % (grid.columns() - 1);
        int columns = Math.min(grid.width() - column, grid.columns() - 1 - left);
        if (grid.isWhole()) {
          // The pieces are then cut from one result.
          context.get(Filter.IN);
        }
        float[] piece = context.get(Filter.IN, grid.window(left, top, columns, rows)).values();
        for (int line = 0; line < rows; line++) {
          System.arraycopy(
              piece, line * columns, values, (row + line) * grid.width() + column, columns);
        }
        column += columns;
      }
      row += rows;
    }
    return values;
  }
}
