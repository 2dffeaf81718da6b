package tarn.graph.plan;

/** Something that keeps a node from running. */
public record Problem(String node, String message) {
  @Override
  public String toString() {
    return "node '" + node + "': " + message;
  }
}
