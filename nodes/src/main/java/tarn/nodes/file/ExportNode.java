package tarn.nodes.file;

import java.util.List;
import java.util.Optional;
import tarn.graph.node.Input;
import tarn.graph.node.NodeType;
import tarn.graph.node.Value;
import tarn.graph.param.NumberKind;
import tarn.graph.param.Param;
import tarn.graph.param.Span;
import tarn.graph.param.SpanKind;
import tarn.graph.plan.Plan;
import tarn.graph.plan.PlannedNode;
import tarn.nodes.value.Types;

/** Marks a value for the build, which writes it under this node's name. */
public final class ExportNode {
  public static final Param<Format> FORMAT =
      Param.choice(
          "format",
          Format.PNG,
          "For a height or a mask: 16-bit PNG, raw 16-bit (r16) or raw float metres (r32). Colours"
              + " are always PNG.");
  public static final Param<Boolean> FIXED_RANGE =
      Param.toggle(
              "fixed-range",
              false,
              "Spreads a range of your own over a height's 16 bits, instead of its lowest to its"
                  + " highest point.")
          .when(settings -> settings.get(FORMAT) != Format.R32);
  public static final Param<Span> RANGE =
      Param.of(
              "range",
              new SpanKind(NumberKind.metres(-500, 5000).limits(-100_000, 100_000)),
              new Span(0, 2000),
              "The heights that the lowest and highest sample stand for.")
          .when(settings -> settings.get(FIXED_RANGE) && FIXED_RANGE.appliesTo(settings));
  public static final Param<PointsFile> POINTS_FORMAT =
      Param.choice("points-format", PointsFile.CSV, "For scattered points.");
  public static final Input<Value.Sampled> VALUE =
      new Input<>(
          "value",
          List.of(Types.HEIGHT, Types.MASK, Types.COLOUR, Types.SPLAT, Types.REGIONS, Types.POINTS),
          true,
          "What to write.");

  public static final NodeType TYPE =
      NodeType.declare(
              "export",
              "Output",
              "Writes its input to a file with this node's name when you build.")
          .synonyms("output", "save", "write", "file", "png", "raw")
          .params(FORMAT, FIXED_RANGE, RANGE, POINTS_FORMAT)
          .inputs(VALUE)
          .build();

  private ExportNode() {}

  /** The export nodes of a plan, in the document's order. */
  public static List<PlannedNode> in(Plan plan) {
    return plan.graph().nodes().keySet().stream()
        .map(plan::node)
        .filter(node -> node.type().equals(Optional.of(TYPE)))
        .toList();
  }
}
