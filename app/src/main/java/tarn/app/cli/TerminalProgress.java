package tarn.app.cli;

import java.util.Optional;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import tarn.app.build.Build;

/** A progress bar on standard error, drawn only when the launcher found a terminal there. */
final class TerminalProgress implements Build.Progress, AutoCloseable {
  private static final int STEPS = 100;

  private final Optional<ProgressBar> bar =
      Boolean.getBoolean("tarn.terminal") ? Optional.of(open()) : Optional.empty();

  private static ProgressBar open() {
    return new ProgressBarBuilder()
        .setTaskName("Building")
        .setInitialMax(STEPS)
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(100)
        .hideEta()
        .clearDisplayOnFinish()
        .setConsumer(new ConsoleProgressBarConsumer(System.err, 78))
        .build();
  }

  @Override
  public void report(double share, String node) {
    bar.ifPresent(
        shown ->
            shown.stepTo((long) (share * STEPS)).setExtraMessage(String.format("%-16.16s", node)));
  }

  @Override
  public void close() {
    bar.ifPresent(ProgressBar::close);
  }
}
