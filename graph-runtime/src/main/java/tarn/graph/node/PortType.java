package tarn.graph.node;

/** What a port carries. Two types may share a class, as heights and masks do. */
public record PortType<T extends Value>(String id, Class<T> valueClass) {
  /** For a port that takes whatever is wired to it. */
  public static final PortType<Value> ANY = new PortType<>("any", Value.class);

  /** Whether its values depend on the grid that they are asked for on. */
  public boolean isSampled() {
    return Value.Sampled.class.isAssignableFrom(valueClass);
  }

  @Override
  public String toString() {
    return id;
  }
}
