package tarn.graph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import tarn.graph.node.Context;
import tarn.graph.node.Grid;
import tarn.graph.node.Input;
import tarn.graph.node.NodeType;
import tarn.graph.node.Output;
import tarn.graph.node.PortType;
import tarn.graph.node.Reach;
import tarn.graph.node.Registry;
import tarn.graph.node.Value;
import tarn.graph.param.FileKind;
import tarn.graph.param.NumberKind;
import tarn.graph.param.Param;
import tarn.graph.plan.Plan;

/** Test nodes that count their runs. */
public final class Probes {
  /** Numbers on a grid's window. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Samples(Grid grid, double[] values) implements Value.Sampled {
    public static Samples of(Grid grid, IntToDoubleFunction formula) {
      return new Samples(grid, IntStream.range(0, grid.cells()).mapToDouble(formula).toArray());
    }

    @Override
    public Samples crop(Grid window) {
      return of(
          window,
          i ->
              values[
                  (i / window.width() + window.top() - grid.top()) * grid.width()
                      + i % window.width()
                      + window.left()
                      - grid.left()]);
    }

    @Override
    public long bytes() {
      return 8L * values.length;
    }
  }

  public record Total(double sum) implements Value {
    @Override
    public long bytes() {
      return 8;
    }
  }

  public static final PortType<Samples> SAMPLES = new PortType<>("samples", Samples.class);
  public static final Param<Double> AMOUNT =
      Param.number("amount", 1, NumberKind.metres(0, 10).limits(-100, 100), "A number.");
  public static final Param<String> FILE =
      Param.of("file", new FileKind("Any", List.of()), "", "A file.");
  public static final Input<Samples> IN = Input.required("in", SAMPLES, "");
  public static final Input<Samples> OTHER = Input.optional("other", SAMPLES, "");
  public static final Output<Samples> OUT = Output.of("out", SAMPLES, "");
  public static final Output<Total> TOTAL =
      Output.of("total", new PortType<>("total", Total.class), "");

  /** Each run, as its node's type and amount. */
  public final List<String> runs = Collections.synchronizedList(new ArrayList<>());

  private final List<NodeType> types = new ArrayList<>();

  public Probes() {
    source(
        "ramp",
        context ->
            Samples.of(
                context.grid(),
                i -> context.get(AMOUNT) * context.grid().x(i % context.grid().width())));
    filter(
        "add",
        Reach.POINT,
        context -> {
          context.prefetch(List.of(IN, OTHER));
          double[] in = context.get(IN).values();
          Optional<Samples> other = context.find(OTHER);
          return Samples.of(
              context.grid(),
              i ->
                  in[i]
                      + context.get(AMOUNT)
                      + other.map(samples -> samples.values()[i]).orElse(0.0));
        });
    types.add(
        NodeType.declare("sum", "Test", "Sums.")
            .params(AMOUNT)
            .inputs(IN)
            .output(
                TOTAL,
                counted(
                    "sum",
                    context ->
                        new Total(
                            Arrays.stream(
                                    context.get(IN, context.grid().withLongerSide(5)).values())
                                .sum())))
            .build());
  }

  public Probes source(String id, Function<Context, Samples> compute) {
    types.add(
        NodeType.declare(id, "Test", "A source.")
            .params(AMOUNT, FILE)
            .output(OUT, counted(id, compute))
            .build());
    return this;
  }

  public Probes filter(String id, Reach reach, Function<Context, Samples> compute) {
    types.add(
        NodeType.declare(id, "Test", "A filter.")
            .params(AMOUNT)
            .inputs(IN, OTHER)
            .output(OUT, reach, counted(id, compute))
            .build());
    return this;
  }

  private <T> Function<Context, T> counted(String id, Function<Context, T> compute) {
    return context -> {
      runs.add(id + context.get(AMOUNT).intValue());
      return compute.apply(context);
    };
  }

  public Registry registry() {
    return new Registry(types);
  }

  public Plan plan(Graph graph) {
    return Plan.of(graph, registry(), Path.of(""));
  }

  public static GraphNode node(String type, double amount, String... sources) {
    GraphNode node = GraphNode.of(type).with("amount", amount);
    for (int i = 0; i < sources.length; i++) {
      node = node.wired(i == 0 ? "in" : "other", sources[i]);
    }
    return node;
  }
}
