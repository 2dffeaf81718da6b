package tarn.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tarn.graph.Graph;
import tarn.graph.GraphNode;
import tarn.graph.Link;
import tarn.graph.World;
import tarn.graph.document.StagedFiles;
import tarn.graph.eval.Evaluation;
import tarn.graph.eval.Evaluator;
import tarn.graph.node.Grid;
import tarn.graph.node.Input;
import tarn.graph.node.NodeType;
import tarn.graph.node.Output;
import tarn.graph.node.Registry;
import tarn.graph.node.Value;
import tarn.graph.param.ChoiceKind;
import tarn.graph.param.FileKind;
import tarn.graph.param.Mark;
import tarn.graph.param.Param;
import tarn.graph.param.Place;
import tarn.graph.param.Settings;
import tarn.graph.param.SketchKind;
import tarn.graph.param.Span;
import tarn.graph.param.SpanKind;
import tarn.graph.param.StackKind;
import tarn.graph.param.Tool;
import tarn.graph.plan.Plan;
import tarn.graph.plan.PlannedNode;
import tarn.nodes.file.Png;
import tarn.nodes.value.Beds;
import tarn.nodes.value.ColourMap;
import tarn.nodes.value.Field;
import tarn.nodes.value.Lines;
import tarn.nodes.value.Overlay;
import tarn.nodes.value.Points;
import tarn.nodes.value.RegionMap;
import tarn.nodes.value.RiverNetwork;
import tarn.nodes.value.Scenery;
import tarn.nodes.value.Splat;
import tarn.nodes.value.Types;
import tarn.nodes.value.Water;

/** What every registered node must do. A new node is tested here by existing. */
class NodeContractTest {
  private static final Registry REGISTRY = Registry.installed();
  private static final String SUBJECT = "subject";

  /** The node that feeds an input, for each type. A new port type needs a line here. */
  private static final Map<String, String> FEEDS =
      Map.of(
          "height",
          "hills",
          "mask",
          "high",
          "colour",
          "paint",
          "water",
          "sea.water",
          "beds",
          "strata.beds",
          "river-network",
          "streams.network",
          "path",
          "line",
          "ridge-network",
          "axis",
          "region-map",
          "fields.regions");

  /** Not square, so that a swapped axis shows. */
  private static final Graph SOURCES =
      Graph.EMPTY
          .withWorld(new World(6000, 2500, 3))
          .with("hills", GraphNode.of("noise").with("octaves", 6))
          .with("high", GraphNode.of("mask").wired("height", "hills").with("height-softness", 200))
          .with("paint", GraphNode.of("texturize").wired("height", "hills"))
          .with("sea", GraphNode.of("sea").wired("height", "hills"))
          .with("strata", GraphNode.of("strata").wired("height", "hills"))
          .with("streams", GraphNode.of("streams").wired("height", "hills"))
          .with("fields", GraphNode.of("fields"))
          .with("line", drawn(GraphNode.of("path")))
          .with(
              "axis",
              GraphNode.of("medial-axis").wired("rivers", "streams.network").wired("land", "high"));

  @TempDir static Path folder;

  @BeforeAll
  static void writeFiles() throws IOException {
    Files.writeString(folder.resolve("file.obj"), "v 0 0 0\nv 1 0 0\nv 0 2 0\nf 1 2 3\n");
    StagedFiles.replace(
        folder.resolve("file.png"),
        out ->
            Png.write(
                out,
                40,
                30,
                16,
                1,
                (row, samples) -> Arrays.setAll(samples, column -> row * column * 50)));
  }

  static Stream<String> types() {
    return REGISTRY.all().stream().map(NodeType::id);
  }

  /** The node with one mark of each of its tools. */
  private static GraphNode drawn(GraphNode node) {
    Settings settings = drawn(REGISTRY.get(node.type()).defaults());
    Map<String, JsonNode> params = new LinkedHashMap<>(settings.toJson());
    params.putAll(node.params());
    return node.withParams(params);
  }

  @SuppressWarnings("unchecked")
  private static Settings drawn(Settings settings) {
    for (Param<?> param : settings.params()) {
      if (param.kind() instanceof SketchKind sketch) {
        List<Mark> marks = new ArrayList<>();
        for (Tool tool : sketch.offered()) {
          double x = 2300 + 170 * marks.size();
          List<Place> places =
              List.of(new Place(x, 800), new Place(x + 900, 400), new Place(x + 500, 1700));
          Settings fields = Settings.defaults(tool.fields());
          if (tool.gesture().isLinked()) {
            places.forEach(
                place ->
                    marks.add(
                        new Mark(tool, List.of(place), fields)
                            .withLinks(
                                place.equals(places.get(0))
                                    ? List.of()
                                    : List.of(marks.size() - 1))));
          } else {
            marks.add(new Mark(tool, places, fields));
          }
        }
        return settings.with((Param<List<Mark>>) param, marks);
      }
      if (param.kind() instanceof StackKind stack
          && stack.fields().stream().anyMatch(field -> field.kind() instanceof SketchKind)) {
        return settings.with(
            (Param<List<Settings>>) param, List.of(drawn(Settings.defaults(stack.fields()))));
      }
    }
    return settings;
  }

  private static GraphNode wired(String id, boolean optionalToo) {
    NodeType type = REGISTRY.get(id);
    GraphNode node = GraphNode.of(id);
    for (Input<?> input : type.inputs(type.defaults())) {
      node =
          input.required() || optionalToo
              ? node.wired(input.id(), FEEDS.get(input.accepts().get(0).id()))
              : node;
    }
    for (Param<?> param : type.params()) {
      node =
          param.kind() instanceof FileKind file
              ? node.with(param.id(), "file." + file.extensions().get(0))
              : node;
    }
    return optionalToo ? drawn(node) : node;
  }

  /** The node with every input wired, once for each of its choices. */
  private static List<GraphNode> modes(String id) {
    List<GraphNode> modes = new ArrayList<>(List.of(wired(id, true)));
    for (Param<?> param : REGISTRY.get(id).params()) {
      // Palettes are data for one and the same code, and each has inputs of its own.
      if (param.kind() instanceof ChoiceKind<?> && !param.id().equals("palette")) {
        param
            .describe()
            .get("choices")
            .valueStream()
            .skip(1)
            .forEach(choice -> modes.add(modes.get(0).with(param.id(), choice)));
      }
    }
    return modes;
  }

  private static Plan plan(GraphNode node) {
    return Plan.of(SOURCES.with(SUBJECT, node), REGISTRY, folder);
  }

  private static List<Value> outputs(Evaluator evaluator, GraphNode node, Grid grid) {
    Plan plan = plan(node);
    assertThat(plan.problems()).isEmpty();
    Evaluation evaluation = evaluator.start(plan);
    // The ridge network's class is internal to its nodes, whose masks show all of it.
    Stream<String> ports =
        plan.node(SUBJECT).outputs().stream()
            .filter(output -> !output.type().id().equals("ridge-network"))
            .map(Output::id);
    Stream<String> overlay =
        plan.node(SUBJECT).recipe(Overlay.OUTPUT.id()).stream().map(recipe -> recipe.output().id());
    return Stream.concat(ports, overlay)
        .map(output -> evaluation.get(new Link(SUBJECT, output), grid, Value.class))
        .toList();
  }

  private static Grid grid(int side) {
    return Grid.of(SOURCES.world(), side);
  }

  /** Everything in a value, as numbers. */
  private static double[] numbers(Value value) {
    if (value instanceof Field field) {
      return IntStream.range(0, field.values().length).mapToDouble(field::get).toArray();
    }
    if (value instanceof ColourMap colours) {
      return Arrays.stream(colours.pixels()).asDoubleStream().toArray();
    }
    if (value instanceof Water water) {
      return Stream.of(water.surface(), water.depth(), water.cover())
          .flatMapToDouble(part -> Arrays.stream(numbers(part)))
          .toArray();
    }
    if (value instanceof Splat splat) {
      return splat.layers().stream()
          .flatMapToDouble(
              layer ->
                  IntStream.range(0, layer.weights().length).mapToDouble(i -> layer.weights()[i]))
          .toArray();
    }
    if (value instanceof RegionMap regions) {
      return numbers(regions.numbers());
    }
    if (value instanceof Overlay overlay) {
      return overlay.tints().stream()
          .flatMapToDouble(tint -> Arrays.stream(numbers(tint.where())))
          .toArray();
    }
    if (value instanceof Scenery scenery) {
      return numbers(scenery.where());
    }
    if (value instanceof Points points) {
      return points.points().stream()
          .flatMapToDouble(
              at -> DoubleStream.of(at.x(), at.y(), at.height(), at.scale(), at.rotation()))
          .toArray();
    }
    if (value instanceof Lines lines) {
      return lines.lines().stream()
          .flatMap(List::stream)
          .flatMapToDouble(at -> DoubleStream.of(at.x(), at.y()))
          .toArray();
    }
    if (value instanceof Beds beds) {
      return IntStream.range(0, 500)
          .mapToDouble(i -> beds.hardness(7.0 * i, 3.0 * i, i, 1))
          .toArray();
    }
    return ((RiverNetwork) value)
        .rivers().stream()
            .flatMap(river -> river.stations().stream())
            .flatMapToDouble(
                at -> DoubleStream.of(at.x(), at.y(), at.level(), at.width(), at.depth()))
            .toArray();
  }

  private static List<Integer> bits(List<? extends Value> values) {
    return values.stream().map(value -> Arrays.hashCode(numbers(value))).toList();
  }

  private static void assertSound(Evaluator evaluator, GraphNode node, int side) {
    PlannedNode planned = plan(node).node(SUBJECT);
    for (Value value : outputs(evaluator, node, grid(side))) {
      assertThat(
              Arrays.stream(numbers(value))
                  .filter(number -> !Double.isFinite(number))
                  .limit(3)
                  .toArray())
          .as("%s", node.params())
          .isEmpty();
    }
    Evaluation evaluation = evaluator.start(plan(node));
    planned.outputs().stream()
        .filter(output -> planned.typeOf(output).equals(Types.MASK))
        .forEach(
            output -> {
              Span range =
                  evaluation.get(new Link(SUBJECT, output.id()), grid(side), Field.class).range();
              assertThat(List.of(range.low(), range.high()))
                  .as("%s with %s", output.id(), node.params())
                  .allMatch(end -> end >= 0 && end <= 1);
            });
  }

  @ParameterizedTest
  @MethodSource("types")
  void hasHelpAndSoundDefaults(String id) {
    NodeType type = REGISTRY.get(id);
    Stream<String> help =
        Stream.of(
                Stream.of(type.help()),
                type.params().stream().map(Param::help),
                type.inputs(type.defaults()).stream().map(Input::help),
                type.outputs().stream().map(Output::help))
            .flatMap(texts -> texts);
    assertThat(help).allMatch(text -> text.length() > 8 && text.endsWith("."));
    assertThat(type.params())
        .extracting(Param::id)
        .doesNotHaveDuplicates()
        .allMatch(name -> name.matches("[a-z]+(-[a-z]+)*"));
    assertThat(
            Settings.read(
                type.params(),
                type.defaults().toJson(),
                problem -> {
                  throw new AssertionError(problem);
                }))
        .isEqualTo(type.defaults());
  }

  @ParameterizedTest
  @MethodSource("types")
  void defaultsEvaluateOnAnyGrid(String id) {
    try (Evaluator evaluator = new Evaluator(2)) {
      for (int side : List.of(2, 100)) {
        assertSound(evaluator, wired(id, false), side);
        modes(id).forEach(mode -> assertSound(evaluator, mode, side));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("types")
  void limitsGiveFiniteValues(String id) {
    try (Evaluator evaluator = new Evaluator(2)) {
      for (Param<?> param : REGISTRY.get(id).params()) {
        JsonNode declared = param.describe();
        GraphNode node =
            modes(id).stream()
                .filter(mode -> param.appliesTo(plan(mode).node(SUBJECT).settings()))
                .findFirst()
                .orElse(wired(id, true));
        for (JsonNode limit :
            declared.has("min")
                ? List.of(declared.get("min"), declared.get("max"))
                : List.<JsonNode>of()) {
          assertSound(
              evaluator,
              node.with(
                  param.id(),
                  param.kind() instanceof SpanKind
                      ? JsonNodeFactory.instance.arrayNode().add(limit).add(limit)
                      : limit),
              129);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("types")
  void inputsStayUntouched(String id) {
    try (Evaluator evaluator = new Evaluator(2)) {
      GraphNode node = wired(id, true);
      Evaluation evaluation = evaluator.start(plan(node));
      List<Value> inputs =
          Stream.of(129, 257, 513, 1025)
              .flatMap(
                  side ->
                      node.inputs().values().stream()
                          .map(
                              link ->
                                  link.node().equals("axis") ? new Link("axis", "distance") : link)
                          .map(link -> evaluation.get(link, grid(side), Value.class)))
              .toList();
      List<Integer> before = bits(inputs);
      modes(id).forEach(mode -> outputs(evaluator, mode, grid(1025)));
      assertThat(bits(inputs)).isEqualTo(before);
    }
  }

  @ParameterizedTest
  @MethodSource("types")
  void threadsAndCacheChangeNoBit(String id) {
    try (Evaluator one = new Evaluator(1);
        Evaluator many = new Evaluator(5, 6 << 20)) {
      modes(id)
          .forEach(
              mode ->
                  assertThat(bits(outputs(many, mode, grid(600))))
                      .isEqualTo(bits(outputs(one, mode, grid(600)))));
    }
  }

  @ParameterizedTest
  @MethodSource("types")
  void aWindowEqualsThatPartOfTheWhole(String id) {
    for (int side : List.of(300, 1025)) {
      Grid whole = grid(side);
      // Windows go first, or the cached whole would answer for them.
      try (Evaluator evaluator = new Evaluator(2)) {
        List<Grid> windows =
            List.of(
                whole.window(side / 2 + 1, whole.rows() / 3, 37, 21),
                whole.window(0, 0, 9, 1),
                whole.window(side - 5, whole.rows() - 8, 5, 8));
        List<List<List<Integer>>> parts =
            modes(id).stream()
                .map(
                    mode ->
                        windows.stream()
                            .map(window -> bits(outputs(evaluator, mode, window)))
                            .toList())
                .toList();
        List<List<List<Integer>>> cut =
            modes(id).stream()
                .map(mode -> outputs(evaluator, mode, whole))
                .map(
                    values ->
                        windows.stream()
                            .map(
                                window ->
                                    bits(
                                        values.stream()
                                            .map(
                                                value ->
                                                    value instanceof Value.Sampled sampled
                                                        ? sampled.crop(window)
                                                        : value)
                                            .toList()))
                            .toList())
                .toList();
        assertThat(parts).as("at %d", side).isEqualTo(cut);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("types")
  void aNodeThatChangesAHeightLeavesItAloneOutsideItsMask(String id) {
    NodeType type = REGISTRY.get(id);
    List<Input<?>> inputs = type.inputs(type.defaults());
    boolean changesHeight =
        !inputs.isEmpty()
            && inputs.get(0).required()
            && inputs.get(0).accepts().contains(Types.HEIGHT)
            && !type.outputs().isEmpty()
            && type.outputs().get(0).type().equals(Types.HEIGHT);
    if (!changesHeight) {
      return;
    }
    try (Evaluator evaluator = new Evaluator(2)) {
      Evaluation evaluation = evaluator.start(plan(wired(id, false).wired("mask", "high")));
      List<Field> fields =
          Stream.of("hills", "high", SUBJECT)
              .map(node -> evaluation.get(Link.parse(node), grid(129), Field.class))
              .toList();
      assertThat(IntStream.range(0, grid(129).cells()).filter(i -> fields.get(1).get(i) == 0))
          .isNotEmpty()
          .allMatch(i -> fields.get(0).get(i) == fields.get(2).get(i));
    }
  }
}
