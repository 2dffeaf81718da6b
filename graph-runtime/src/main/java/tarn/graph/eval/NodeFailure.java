package tarn.graph.eval;

import org.jspecify.annotations.Nullable;
import tarn.graph.TarnException;
import tarn.graph.plan.Problem;

/** A node failed. Whatever needed it fails with this same exception, which names the first. */
public final class NodeFailure extends TarnException {
  private static final long serialVersionUID = 1L;

  private final String node;
  private final String reason;

  NodeFailure(String node, String reason, @Nullable Throwable cause) {
    super(new Problem(node, reason).toString(), cause);
    this.node = node;
    this.reason = reason;
  }

  public String node() {
    return node;
  }

  public String reason() {
    return reason;
  }
}
