package tarn.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tarn.app.build.Build;
import tarn.graph.eval.Evaluator;
import tarn.nodes.file.Format;

@Command(
    name = "build",
    description = "Writes a file for each export node, and manifest.json.",
    sortOptions = false)
final class BuildCommand extends Subcommand {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder to write into.")
  private Path folder = Path.of("");

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "For all heights and masks: png, r16 or r32.")
  private @Nullable Format format;

  @Mixin private GraphOptions graph = new GraphOptions();
  @Mixin private ThreadOption threads = new ThreadOption();

  @Override
  public void run() {
    graph.withPlan(
        plan -> {
          List<Path> files;
          try (Evaluator evaluator = threads.evaluator();
              TerminalProgress progress = new TerminalProgress()) {
            Build build = new Build(plan, evaluator, Optional.ofNullable(format), progress);
            files = Interruptible.run(() -> build.run(folder), build::cancel);
          }
          files.forEach(out()::println);
        });
  }
}
