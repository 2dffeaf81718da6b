package tarn.app.build;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import tarn.graph.Names;
import tarn.graph.TarnException;
import tarn.graph.node.Grid;
import tarn.graph.plan.Plan;
import tarn.graph.plan.PlannedNode;
import tarn.graph.plan.Problem;
import tarn.nodes.file.ExportNode;

/** Finds what would stop a build, without evaluating anything. */
public final class Preflight {
  private static final int MOST_LISTED = 20;

  private Preflight() {}

  /** Every fault of the graph, and of the files that it names. */
  public static List<Problem> problems(Plan plan) {
    List<Problem> problems = new ArrayList<>(plan.problems());
    for (PlannedNode node : plan.allNodes()) {
      if (!plan.graph().nodes().containsKey(node.id())
          && node.type().equals(Optional.of(ExportNode.TYPE))) {
        problems.add(
            new Problem(
                node.id(), "an export inside a subgraph is never built; use a subgraph-output"));
      }
      for (String name : node.settings().files()) {
        Path file = plan.folder().resolve(name);
        try {
          if (!Files.isDirectory(file)) {
            Files.newInputStream(file).close();
          }
        } catch (IOException e) {
          problems.add(new Problem(node.id(), TarnException.ofFile("read", file, e).getMessage()));
        }
      }
    }
    Set<String> fileNames = new HashSet<>();
    for (PlannedNode export : ExportNode.in(plan)) {
      if (Names.isWindowsDevice(export.id())) {
        problems.add(
            new Problem(export.id(), "Windows allows no file of this name; rename the node"));
      }
      if (!fileNames.add(export.id().toLowerCase(Locale.ROOT))) {
        problems.add(
            new Problem(
                export.id(),
                "its file would overwrite that of an export whose name differs only by case"));
      }
    }
    return problems;
  }

  /** Throws the problems, one to a line, if there are any. */
  public static void refuse(List<Problem> problems) {
    if (!problems.isEmpty()) {
      int more = problems.size() - MOST_LISTED;
      throw new TarnException(
          problems.stream().limit(MOST_LISTED).map(Problem::toString).collect(joining("\n  "))
              + (more > 0 ? "\n  and " + more + " more" : ""));
    }
  }

  /** Refuses a grid on which even a small graph's four fields would not fit in memory. */
  public static void checkMemory(Grid grid) {
    long needed = 16L * grid.cells();
    long allowed = Runtime.getRuntime().maxMemory();
    if (needed > allowed) {
      throw new TarnException(
          "resolution "
              + grid.width()
              + "x"
              + grid.height()
              + " needs over "
              + (needed >> 20)
              + " MB of memory, and Java may use "
              + (allowed >> 20)
              + " MB; lower it, or allow more with JAVA_OPTS=-Xmx");
    }
  }
}
