package tarn.app.build;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import tarn.graph.TarnException;
import tarn.graph.document.Json;
import tarn.graph.document.StagedFiles;
import tarn.graph.eval.Evaluation;
import tarn.graph.eval.Evaluator;
import tarn.graph.node.Grid;
import tarn.graph.node.Value;
import tarn.graph.plan.Plan;
import tarn.graph.plan.PlannedNode;
import tarn.nodes.file.ExportNode;
import tarn.nodes.file.Format;

/** One build of a plan's exports. Its files appear together when all are written, or not at all. */
public final class Build {
  /** Hears how far the build is, on any thread. */
  @FunctionalInterface
  public interface Progress {
    void report(double share, String node);
  }

  private final Plan plan;
  private final Grid grid;
  private final Optional<Format> format;
  private final BuildClock clock;
  private final Evaluation evaluation;

  /** A build at the graph's own build resolution. {@code format} overrides the export nodes'. */
  public Build(Plan plan, Evaluator evaluator, Optional<Format> format, Progress progress) {
    this.plan = plan;
    this.format = format;
    grid = Grid.of(plan.graph().world(), plan.graph().buildResolution());
    clock = new BuildClock(plan.upstream(exportIds(plan)), grid, progress);
    evaluation = evaluator.start(plan, clock);
  }

  private static List<String> exportIds(Plan plan) {
    return ExportNode.in(plan).stream().map(PlannedNode::id).toList();
  }

  /** Makes {@link #run} throw {@link CancellationException} soon. Any thread may call it. */
  public void cancel() {
    evaluation.cancel();
  }

  /** Writes the exports and the manifest into a folder, and returns their paths. */
  public List<Path> run(Path folder) {
    List<String> exports = exportIds(plan);
    Set<String> needed = plan.upstream(exports);
    Preflight.refuse(
        Preflight.problems(plan).stream()
            .filter(problem -> needed.contains(problem.node()))
            .toList());
    if (exports.isEmpty()) {
      throw new TarnException("there is nothing to build: the graph has no export node");
    }
    Preflight.checkMemory(grid);
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw TarnException.ofFile("create", folder, e);
    }
    evaluation.releaseEarly(exports, grid);
    try (StagedFiles files = new StagedFiles()) {
      ExportWriter writer = new ExportWriter(files, folder, format, evaluation);
      ObjectNode entries = JsonNodeFactory.instance.objectNode();
      for (String id : exports) {
        PlannedNode export = plan.node(id);
        Value value =
            evaluation.get(
                requireNonNull(export.wires().get(ExportNode.VALUE.id())), grid, Value.class);
        clock.progress(id, grid, 0);
        long start = System.nanoTime();
        entries.set(id, writer.write(export, value));
        clock.computed(id, grid, System.nanoTime() - start);
      }
      writer.stage(
          "manifest.json",
          out -> out.write(Json.pretty(manifest(entries)).getBytes(StandardCharsets.UTF_8)));
      evaluation.checkCancelled();
      files.commit();
      return writer.written();
    }
  }

  private ObjectNode manifest(ObjectNode exports) {
    ObjectNode manifest = JsonNodeFactory.instance.objectNode();
    ObjectNode world = manifest.putObject("world");
    world.putArray("size").add(grid.east()).add(grid.south());
    world.put("seed", plan.graph().world().seed());
    manifest.putArray("resolution").add(grid.columns()).add(grid.rows());
    manifest.set("exports", exports);
    ObjectNode nodes = manifest.putObject("nodes");
    plan.graph()
        .nodes()
        .keySet()
        .forEach(id -> nodes.putObject(id).put("millis", clock.millis(id)));
    return manifest;
  }
}
