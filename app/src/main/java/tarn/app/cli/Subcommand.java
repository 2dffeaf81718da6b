package tarn.app.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that prints its results. */
abstract class Subcommand implements Runnable {
  @Spec private @Nullable CommandSpec spec;

  /** Standard output, which carries results alone. */
  PrintWriter out() {
    return requireNonNull(spec).commandLine().getOut();
  }

  /** The failure for flags that do not go together. */
  RuntimeException misuse(String reason) {
    return new CommandLine.ParameterException(requireNonNull(spec).commandLine(), reason);
  }

  PrintWriter err() {
    return requireNonNull(spec).commandLine().getErr();
  }
}
