package tarn.nodes.select;

import static tarn.nodes.field.Scalars.clamp;
import static tarn.nodes.field.Scalars.saturate;
import static tarn.nodes.field.Scalars.smoothstep;

import tarn.graph.node.Context;
import tarn.graph.node.Grid;
import tarn.graph.node.Input;
import tarn.graph.node.NodeType;
import tarn.graph.node.Output;
import tarn.graph.param.NumberKind;
import tarn.graph.param.Param;
import tarn.nodes.field.Distance;
import tarn.nodes.field.Levels;
import tarn.nodes.field.Resample;
import tarn.nodes.value.Field;
import tarn.nodes.value.Types;

/** The nodes that measure from a mask's edge. */
public final class Distances {
  private static final int MOST_CELLS = 128;

  private static final Input<Field> IN =
      Input.required("mask", Types.MASK, "Its edge lies where it passes a half.");
  private static final Param<Double> RANGE =
      Param.number(
          "range",
          600,
          NumberKind.metres(10, 5000).limits(0.01, 1e7).logScale(),
          "The farthest that it measures.");
  private static final Param<Boolean> INWARD =
      Param.toggle("inward", false, "Measures inside the mask, instead of outside.");
  private static final Param<Double> GROW =
      Param.number(
          "grow",
          100,
          NumberKind.metres(-1000, 1000).limits(-1e6, 1e6),
          "How far the edge moves out. Below 0 the mask shrinks.");
  private static final Param<Double> SOFTNESS =
      Param.number(
          "softness",
          30,
          NumberKind.metres(0, 1000).limits(0, 1e6),
          "The width over which the new edge fades.");
  private static final Output<Field> METRES =
      Output.of("metres", Types.HEIGHT, "The distance as land: a slope of 45°.");

  public static final NodeType DISTANCE =
      NodeType.declare(
              "distance",
              "Masks",
              "Fades away from a mask's edge: the land near a road, or the middle of an island.")
          .synonyms("proximity", "bevel", "sdf")
          .inputs(IN)
          .params(RANGE, INWARD)
          .output(
              Output.of("mask", Types.MASK, "0 at the edge, rising to 1 at the range."),
              context -> {
                float range = context.number(RANGE);
                return context.own(METRES).map(context, metres -> saturate(metres / range));
              })
          .output(
              METRES,
              context -> {
                float sign = context.get(INWARD) ? -1 : 1;
                float range = context.number(RANGE);
                return outside(context, sign < 0 ? 0 : range, sign < 0 ? range : 0)
                    .map(context, metres -> clamp(sign * metres, 0f, range));
              })
          .build();

  public static final NodeType GROW_SHRINK =
      NodeType.declare("grow-shrink", "Masks", "Widens or narrows a mask by some metres.")
          .synonyms("expand", "dilate", "erode", "contract", "buffer")
          .inputs(IN)
          .params(GROW, SOFTNESS)
          .output(
              Output.of("mask", Types.MASK, "The mask with its edge moved."),
              context -> {
                float grow = context.number(GROW);
                float soft = (float) Math.max(context.get(SOFTNESS), context.grid().cellSize()) / 2;
                return outside(context, Math.max(0, soft + grow), Math.max(0, soft - grow))
                    .map(context, metres -> smoothstep(grow + soft, grow - soft, metres));
              })
          .build();

  private Distances() {}

  /** Metres outside the mask, negative within, up to a little over how far each side is wanted. */
  private static Field outside(Context context, float outward, float inward) {
    float range = Math.max(outward, inward);
    Grid level = Levels.spanning(context.grid(), range, MOST_CELLS);
    float half = (float) level.cellSize() / 2;
    float most = range + 4 * half;
    Grid window =
        level.covering(
            context.grid(),
            (int) Math.min(1e6, most / Math.min(level.cellEast(), level.cellSouth()))
                + 2
                + Resample.MARGIN);
    float[] mask = context.get(IN, window).values();
    // A side that is not wanted counts as next to the edge.
    Field toInside = outward > 0 ? Distance.to(window, cell -> mask[cell] >= 0.5f, context) : null;
    Field toOutside = inward > 0 ? Distance.to(window, cell -> mask[cell] < 0.5f, context) : null;
    float[] metres = new float[mask.length];
    context.bands(
        window,
        (from, to) -> {
          for (int i = from * window.width(); i < to * window.width(); i++) {
            metres[i] =
                mask[i] < 0.5f
                    ? toInside == null ? half : Math.min(most, toInside.get(i) - half)
                    : toOutside == null ? -half : -Math.min(most, toOutside.get(i) - half);
          }
        });
    return Resample.linear(new Field(window, metres), context.grid(), context);
  }
}
