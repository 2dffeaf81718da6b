package tarn.nodes.riverland;

import tarn.graph.node.Context;
import tarn.graph.node.Input;
import tarn.graph.node.NodeType;
import tarn.graph.node.Output;
import tarn.graph.param.NumberKind;
import tarn.graph.param.Param;
import tarn.nodes.value.Field;
import tarn.nodes.value.Overlay;
import tarn.nodes.value.Types;

/** Removes the small ridges that bends in a river or the coast give rise to. */
public final class PruneNode {
  private static final int PRUNED_TINT = 0xF5D23C;

  private static final Param<Double> THRESHOLD =
      Param.number(
          "threshold",
          700,
          NumberKind.metres(30, 5000).limits(0, 1e7).logScale(),
          "A ridge goes if the waters on its two sides are nearer than this along river and coast."
              + " Red ridges are kept, yellow ones pruned.");
  private static final Input<RidgeNetwork> IN =
      Input.required("ridges", RidgeNetwork.TYPE, "The ridges of a medial axis.");
  private static final Output<RidgeNetwork> RIDGES =
      Output.of("ridges", RidgeNetwork.TYPE, "The ridges that are kept.");
  private static final Output<Field> MASK =
      Output.of("mask", Types.MASK, "The kept ridges as thin lines.");

  public static final NodeType TYPE =
      NodeType.declare(
              "medial-axis-prune",
              "RiverLand",
              "Removes minor ridges and keeps the main divides, so that a slope profile can spread"
                  + " along a whole valley side.")
          .synonyms("prune", "ridges", "simplify", "spurs")
          .params(THRESHOLD)
          .inputs(IN)
          .output(RIDGES, context -> context.get(IN).pruned(context.get(THRESHOLD)))
          .output(MASK, context -> context.own(RIDGES).draw(context.grid(), context))
          .output(Overlay.OUTPUT, PruneNode::overlay)
          .build();

  private PruneNode() {}

  private static Overlay overlay(Context context) {
    RidgeNetwork all = context.get(IN);
    return MedialAxisNode.overlay(
        all,
        context,
        new Overlay.Tint(PRUNED_TINT, 0.9f, all.draw(context.grid(), context)),
        new Overlay.Tint(MedialAxisNode.RIDGE_TINT, 1, context.own(MASK)));
  }
}
