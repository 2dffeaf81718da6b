package tarn.graph;

/** Where a wire comes from: a node's output. An empty port means the node's first output. */
public record Link(String node, String port) {
  /** Reads {@code node} or {@code node.port}. */
  public static Link parse(String text) {
    int dot = text.lastIndexOf('.');
    return dot < 0 ? new Link(text, "") : new Link(text.substring(0, dot), text.substring(dot + 1));
  }

  @Override
  public String toString() {
    return port.isEmpty() ? node : node + "." + port;
  }
}
