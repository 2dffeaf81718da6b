package tarn.app.build;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import tarn.graph.eval.Observer;
import tarn.graph.node.Grid;
import tarn.graph.plan.Plan;

/** Sums each node's own time, and estimates how far a build is. */
final class BuildClock implements Observer {
  private final Map<String, Long> nanos = new HashMap<>();
  private final Map<String, Double> shares = new HashMap<>();
  private final int nodes;
  private final Grid full;
  private final Build.Progress progress;
  private double done;

  BuildClock(Set<String> needed, Grid full, Build.Progress progress) {
    nodes = needed.size();
    this.full = full;
    this.progress = progress;
  }

  @Override
  public synchronized void progress(String node, Grid grid, double share) {
    // A coarser level counts for its share of the samples.
    double reached =
        share * Math.min(1, (double) grid.width() * grid.height() / full.width() / full.height());
    double before = shares.getOrDefault(node, 0.0);
    if (reached > before) {
      shares.put(node, reached);
      done += reached - before;
    }
    progress.report(done / nodes, node);
  }

  @Override
  public synchronized void computed(String node, Grid grid, long spent) {
    nanos.merge(Plan.owner(node), spent, Long::sum);
    progress(node, grid, 1);
  }

  synchronized long totalNanos() {
    return nanos.values().stream().mapToLong(spent -> spent).sum();
  }

  synchronized boolean hasRun(String node) {
    return nanos.containsKey(Plan.owner(node));
  }

  synchronized double millis(String node) {
    return Math.rint(nanos.getOrDefault(node, 0L) / 1e4) / 100;
  }
}
