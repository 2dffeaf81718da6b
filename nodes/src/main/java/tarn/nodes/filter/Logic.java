package tarn.nodes.filter;

import static tarn.nodes.field.Scalars.lerp;

import java.util.List;
import java.util.stream.IntStream;
import tarn.graph.TarnException;
import tarn.graph.node.Context;
import tarn.graph.node.Input;
import tarn.graph.node.NodeType;
import tarn.graph.node.Output;
import tarn.graph.node.PortType;
import tarn.graph.node.Value;
import tarn.graph.param.NumberKind;
import tarn.graph.param.Param;
import tarn.nodes.field.Masking;
import tarn.nodes.field.Scalars;
import tarn.nodes.value.Field;
import tarn.nodes.value.Types;

/** The nodes that choose between inputs. */
public final class Logic {
  private static final List<PortType<? extends Field>> FIELDS = List.of(Types.HEIGHT, Types.MASK);
  private static final Input<Field> A =
      new Input<>("a", FIELDS, true, "What shows where the mask is 0. The result has its type.");
  private static final Input<Field> B =
      new Input<>("b", FIELDS, true, "What shows where the mask is 1.");
  private static final Param<Double> AMOUNT =
      Param.number(
          "amount",
          1,
          NumberKind.SHARE,
          "Scales the mask. Without one, it is b's share everywhere.");

  private static final List<Input<Value.Sampled>> BRANCHES =
      IntStream.rangeClosed(1, 4)
          .mapToObj(
              number ->
                  new Input<Value.Sampled>(
                      "input-" + number,
                      List.of(Types.HEIGHT, Types.MASK, Types.COLOUR, Types.WATER, Types.REGIONS),
                      number == 1,
                      "One branch. All have the first one's type."))
          .toList();
  private static final Param<Double> CHOSEN =
      Param.number(
          "branch",
          1,
          NumberKind.count(1, BRANCHES.size()),
          "The input to pass on. The others are never evaluated.");

  public static final NodeType MIX =
      NodeType.declare("mix", "Logic", "Shows one land or mask here and another there, by a mask.")
          .synonyms("blend", "lerp", "chooser")
          .inputs(A, B, Input.optional("mask", Types.MASK, "Where b shows."))
          .params(AMOUNT)
          .output(
              Output.of("result", Types.HEIGHT, "A height or a mask, as a is.").following(A),
              Logic::mix)
          .build();

  public static final NodeType SWITCH =
      NodeType.declare(
              "switch",
              "Logic",
              "Passes on one of several branches. Expose its number to offer styles in a preset.")
          .synonyms("choose", "select", "option")
          .inputs(BRANCHES.toArray(Input<?>[]::new))
          .params(CHOSEN)
          .output(
              Output.of("result", new PortType<>("map", Value.Sampled.class), "The chosen input.")
                  .following(BRANCHES.get(0)),
              Logic::chosen)
          .build();

  private Logic() {}

  private static Field mix(Context context) {
    context.prefetch(List.of(A, B, Masking.MASK));
    Field a = context.get(A);
    Field b = context.get(B);
    float amount = context.number(AMOUNT);
    Field mixed =
        Masking.apply(
            context,
            () -> a,
            Field.of(
                context.grid(),
                context,
                (x, y, i) -> amount == 1 ? b.get(i) : lerp(a.get(i), b.get(i), amount)));
    return context.typeOf(A).equals(Types.MASK) ? mixed.map(context, Scalars::saturate) : mixed;
  }

  private static Value.Sampled chosen(Context context) {
    Input<Value.Sampled> branch = BRANCHES.get(context.get(CHOSEN).intValue() - 1);
    if (context.isWired(branch)
        && !context.typeOf(branch).equals(context.typeOf(BRANCHES.get(0)))) {
      throw new TarnException(
          "'"
              + branch.id()
              + "' carries "
              + context.typeOf(branch)
              + ", but the first input "
              + context.typeOf(BRANCHES.get(0)));
    }
    return context.get(branch);
  }
}
