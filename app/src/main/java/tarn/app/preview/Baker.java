package tarn.app.preview;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tarn.app.scene.Landscape;
import tarn.app.scene.Lighting;
import tarn.app.scene.Shading;
import tarn.app.scene.Subject;
import tarn.app.scene.Sun;
import tarn.graph.Graph;
import tarn.graph.eval.Evaluation;
import tarn.graph.node.Grid;
import tarn.nodes.colour.Picture;

/** Makes frames and thumbnails, and remembers the last ones so that undo shows at once. */
final class Baker {

  private static final long REMEMBERED_SAMPLES = 6_000_000;

  private record LandKey(String outputs, Grid grid) {}

  private record FrameKey(LandKey land, Sun sun, Shading shading, boolean isSharpest) {}

  private final Recent<LandKey, Lighting> lands =
      new Recent<>(REMEMBERED_SAMPLES / 3, lighting -> lighting.land().grid().cells());
  private final Recent<FrameKey, Frame> frames =
      new Recent<>(REMEMBERED_SAMPLES, frame -> frame.land().grid().cells());
  private final Recent<String, Picture> thumbnails = new Recent<>(600, picture -> 1);

  Frame frame(Evaluation evaluation, Subject subject, Grid grid, Sun sun, Shading shading) {
    LandKey land = new LandKey(key(evaluation, subject), grid);
    return frames.get(
        new FrameKey(land, sun, shading, isSharpest(evaluation, grid)),
        () -> {
          Lighting lighting =
              lands.get(land, () -> new Lighting(subject.evaluate(evaluation, grid), evaluation));
          String shape =
              key(
                  evaluation,
                  new Subject(
                      subject.height(),
                      Optional.empty(),
                      subject.water(),
                      Optional.empty(),
                      List.of()));
          return new Frame(
              lighting.land(),
              lighting.bake(sun, shading, evaluation),
              sun,
              shape,
              isSharpest(evaluation, grid));
        });
  }

  boolean hasFrame(Evaluation evaluation, Subject subject, Grid grid, Sun sun, Shading shading) {
    return frames
        .find(
            new FrameKey(
                new LandKey(key(evaluation, subject), grid),
                sun,
                shading,
                isSharpest(evaluation, grid)))
        .isPresent();
  }

  /** A small map of a node, from the coarsest level, which the preview has mostly computed. */
  Picture thumbnail(Evaluation evaluation, Subject subject, Grid coarsest) {
    return thumbnails.get(
        key(evaluation, subject),
        () -> {
          Landscape land = subject.evaluate(evaluation, coarsest);
          return new Lighting(land, evaluation).bake(new Sun(315, 45), Shading.COLOUR, evaluation);
        });
  }

  private static boolean isSharpest(Evaluation evaluation, Grid grid) {
    Graph graph = evaluation.plan().graph();
    return grid.equals(Grid.of(graph.world(), graph.previewResolution()));
  }

  private static String key(Evaluation evaluation, Subject subject) {
    return Stream.concat(
                Stream.of(subject.height(), subject.drape(), subject.water(), subject.overlay()),
                subject.dressing().stream().map(Optional::of))
            .map(part -> part.map(link -> evaluation.key(link.node()) + link.port()).orElse(""))
            .collect(joining("/"))
        + evaluation.plan().graph().world();
  }
}
