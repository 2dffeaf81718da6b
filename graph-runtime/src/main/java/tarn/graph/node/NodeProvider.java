package tarn.graph.node;

import java.util.List;

/** A source of node types. A jar names its providers in {@code META-INF/services}. */
public interface NodeProvider {
  List<NodeType> nodeTypes();
}
