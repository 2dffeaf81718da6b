package tarn.app.build;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import tarn.graph.TarnException;
import tarn.graph.document.Json;
import tarn.graph.document.StagedFiles;
import tarn.graph.eval.Evaluation;
import tarn.graph.eval.Evaluator;
import tarn.graph.plan.Plan;
import tarn.graph.plan.PlannedNode;
import tarn.nodes.file.ExportNode;

/** One build of a plan's exports. Its files appear together when all are written, or not at all. */
public final class Build {
  /** Hears how far the build is, on any thread. */
  @FunctionalInterface
  public interface Progress {
    void report(double share, String node);
  }

  /** One export as it was written, and a hash of all that decided its files. */
  public record Written(String key, ObjectNode entry, List<Path> files) {}

  /**
   * What a build did.
   *
   * @param files those that it wrote
   * @param remarks what nodes assumed
   * @param instructions the numbers to type into the target, or empty
   */
  public record Result(
      List<Path> files, Map<String, Written> exports, List<String> remarks, String instructions) {}

  private final Order order;
  private final Plan plan;
  private final BuildClock clock;
  private final Evaluation evaluation;
  private final List<String> exports;

  public Build(Order order, Evaluator evaluator, Progress progress) {
    this.order = order;
    plan = order.plan();
    exports = ExportNode.in(plan).stream().map(PlannedNode::id).toList();
    clock = new BuildClock(plan.upstream(exports), order.grid(), progress);
    evaluation = evaluator.start(plan, clock);
  }

  /** Makes a run throw {@link CancellationException} soon. Any thread may call it. */
  public void cancel() {
    evaluation.cancel();
  }

  /** Writes the exports and the manifest into a folder. */
  public Result run(Path folder) {
    // A mesh asks for the colours again.
    if (ExportNode.in(plan).stream().noneMatch(export -> order.formatOf(export).isMesh())) {
      evaluation.releaseEarly(exports, order.grid());
    }
    return update(folder, Map.of());
  }

  /**
   * As {@link #run}, but leaves the files of exports that are as an earlier build wrote them, and
   * keeps all results for the next.
   */
  public Result update(Path folder, Map<String, Written> earlier) {
    Set<String> needed = plan.upstream(exports);
    Preflight.refuse(
        Preflight.problems(plan).stream()
            .filter(problem -> needed.contains(problem.node()))
            .toList());
    if (exports.isEmpty()) {
      throw new TarnException("there is nothing to build: the graph has no export node");
    }
    Preflight.checkMemory(order.grid());
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw TarnException.ofFile("create", folder, e);
    }
    try (StagedFiles staged = new StagedFiles()) {
      List<Path> files = new ArrayList<>();
      BiConsumer<String, StagedFiles.Content> stage =
          (name, content) -> {
            evaluation.checkCancelled();
            if (files.contains(folder.resolve(name))) {
              throw new TarnException("two files would be named " + name + "; rename an export");
            }
            staged.write(folder.resolve(name), content);
            files.add(folder.resolve(name));
          };
      Map<String, Written> written = new LinkedHashMap<>();
      for (String id : exports) {
        String key = key(plan.node(id));
        Written old = earlier.get(id);
        int before = files.size();
        written.put(
            id,
            old != null && old.key().equals(key) && old.files().stream().allMatch(Files::exists)
                ? old
                : new Written(
                    key, write(id, stage), List.copyOf(files.subList(before, files.size()))));
      }
      Manifest manifest = new Manifest(order, written, clock, evaluation);
      order
          .target()
          .ifPresent(
              target ->
                  stage.accept(
                      target.id() + "-import.txt", StagedFiles.text(manifest.instructions())));
      stage.accept("manifest.json", StagedFiles.text(Json.pretty(manifest.json())));
      evaluation.checkCancelled();
      staged.commit();
      return new Result(files, written, manifest.remarks(), manifest.instructions());
    }
  }

  private String key(PlannedNode export) {
    Optional<PlannedNode> texture =
        ExportWriter.texture(plan).filter(any -> order.formatOf(export).isMesh());
    return List.of(
            evaluation.key(export.id()),
            order.grid(),
            order.formatOf(export),
            order.target(),
            texture.map(other -> evaluation.key(other.id())))
        .toString();
  }

  private ObjectNode write(String id, BiConsumer<String, StagedFiles.Content> stage) {
    long start = System.nanoTime();
    long others = clock.totalNanos();
    ObjectNode entry = new ExportWriter(order, evaluation, plan.node(id), stage).write();
    clock.computed(
        id, order.grid(), Math.max(0, System.nanoTime() - start - (clock.totalNanos() - others)));
    return entry;
  }
}
