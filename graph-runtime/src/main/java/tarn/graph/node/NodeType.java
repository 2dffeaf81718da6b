package tarn.graph.node;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import tarn.graph.Names;
import tarn.graph.param.Param;
import tarn.graph.param.Settings;

/** The one declaration of a node: its ports, parameters, help and how each output is computed. */
public final class NodeType {
  /** How one output is computed, and how far that looks. */
  public record Recipe<T extends Value>(
      Output<T> output, BiFunction<Settings, Grid, Reach> reach, Function<Context, T> compute) {}

  private final String id;
  private final int version;
  private final String category;
  private final String help;
  private final List<String> synonyms;
  private final List<Param<?>> params;
  private final List<Input<?>> inputs;
  private final Function<Settings, List<? extends Input<?>>> moreInputs;
  private final List<Recipe<?>> recipes;
  private final List<NodeAction> actions;
  private final boolean converts;

  private NodeType(Builder builder) {
    id = builder.id;
    version = builder.version;
    category = builder.category;
    help = builder.help;
    synonyms = builder.synonyms;
    params = builder.params;
    inputs = builder.inputs;
    moreInputs = builder.moreInputs;
    recipes = List.copyOf(builder.recipes);
    actions = List.copyOf(builder.actions);
    converts = builder.converts;
  }

  /** Starts a declaration. The category groups the node in the editor's search. */
  public static Builder declare(String id, String category, String help) {
    return new Builder(id, category, help);
  }

  public String id() {
    return id;
  }

  public int version() {
    return version;
  }

  public String label() {
    return Names.label(id);
  }

  public String category() {
    return category;
  }

  public String help() {
    return help;
  }

  public List<String> synonyms() {
    return synonyms;
  }

  public List<Param<?>> params() {
    return params;
  }

  public Settings defaults() {
    return Settings.defaults(params);
  }

  /** The inputs of a node with these settings. */
  public List<Input<?>> inputs(Settings settings) {
    List<Input<?>> all = new ArrayList<>(inputs);
    all.addAll(moreInputs.apply(settings));
    return all;
  }

  /** The outputs that are ports. */
  public List<Output<?>> outputs() {
    return recipes.stream().<Output<?>>map(Recipe::output).filter(Output::visible).toList();
  }

  /** How an output, visible or internal, is computed. */
  public Optional<Recipe<?>> recipe(String output) {
    return recipes.stream().filter(recipe -> recipe.output().id().equals(output)).findFirst();
  }

  public List<NodeAction> actions() {
    return actions;
  }

  /** Whether the editor may insert it to turn its first input's type into its first output's. */
  public boolean converts() {
    return converts;
  }

  /** Collects a declaration. */
  public static final class Builder {
    private final String id;
    private final String category;
    private final String help;
    private final List<Recipe<?>> recipes = new ArrayList<>();
    private final List<NodeAction> actions = new ArrayList<>();
    private int version = 1;
    private List<String> synonyms = List.of();
    private List<Param<?>> params = List.of();
    private List<Input<?>> inputs = List.of();
    private Function<Settings, List<? extends Input<?>>> moreInputs = settings -> List.of();
    private boolean converts;

    private Builder(String id, String category, String help) {
      this.id = id;
      this.category = category;
      this.help = help;
    }

    /** Raise it when the same settings give another result. It starts at 1. */
    public Builder version(int number) {
      version = number;
      return this;
    }

    /** Other words that the search finds the node by. */
    public Builder synonyms(String... words) {
      synonyms = List.of(words);
      return this;
    }

    public Builder params(Param<?>... declared) {
      params = List.of(declared);
      return this;
    }

    public Builder inputs(Input<?>... declared) {
      inputs = List.of(declared);
      return this;
    }

    /** Inputs that depend on the settings, such as one for each entry of a stack. */
    public Builder moreInputs(Function<Settings, List<? extends Input<?>>> declared) {
      moreInputs = declared;
      return this;
    }

    /** An output whose samples each need only the same point of the inputs, on the same grid. */
    public <T extends Value> Builder output(Output<T> output, Function<Context, T> compute) {
      return output(output, Reach.POINT, compute);
    }

    public <T extends Value> Builder output(
        Output<T> output, Reach reach, Function<Context, T> compute) {
      return output(output, (settings, grid) -> reach, compute);
    }

    public <T extends Value> Builder output(
        Output<T> output, BiFunction<Settings, Grid, Reach> reach, Function<Context, T> compute) {
      recipes.add(new Recipe<>(output, reach, compute));
      return this;
    }

    public Builder action(NodeAction action) {
      actions.add(action);
      return this;
    }

    public Builder converts() {
      converts = true;
      return this;
    }

    public NodeType build() {
      return new NodeType(this);
    }
  }
}
