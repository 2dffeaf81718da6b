package tarn.graph.node;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import tarn.graph.Graph;
import tarn.graph.Internal;
import tarn.graph.param.FileKind;
import tarn.graph.param.Settings;

/**
 * A button in a node's inspector that makes one undoable edit. It runs off the editor's thread.
 *
 * @param asksFor the kind of file that the user picks first, if any
 */
@Internal
public record NodeAction(
    String label,
    String help,
    Predicate<Settings> applies,
    Optional<FileKind> asksFor,
    Function<Call, Graph> edit) {
  /**
   * One press of the button.
   *
   * @param folder the folder that the document's file names start from
   */
  public record Call(
      Graph graph, String node, Settings settings, Path folder, Optional<Path> file) {
    /** The graph with other settings on this node. */
    public Graph with(Settings changed) {
      return graph.update(node, old -> old.withParams(changed.toJson()));
    }
  }
}
