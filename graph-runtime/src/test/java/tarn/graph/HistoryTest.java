package tarn.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HistoryTest {
  private final History history = new History(seeded(0));

  private static Graph seeded(int seed) {
    return Graph.EMPTY.withWorld(World.DEFAULT.withSeed(seed));
  }

  @Test
  void aGestureIsOneStep() {
    history.beginGesture();
    IntStream.of(1, 0, 2, 3).forEach(seed -> history.edit("Drag", seeded(seed)));
    history.endGesture();
    history.undo();
    assertThat(history.current()).isEqualTo(seeded(0));
    assertThat(history.undoLabel()).isEmpty();
    history.redo();
    assertThat(history.current()).isEqualTo(seeded(3));
  }

  @Test
  void whatChangesNothingLeavesNoStep() {
    history.edit("Same", seeded(0));
    history.beginGesture();
    history.edit("There", seeded(1));
    history.edit("And back", seeded(0));
    history.endGesture();
    assertThat(history.undoLabel()).isEmpty();
  }

  @Test
  void anEditEndsWhatCouldBeRedone() {
    history.edit("One", seeded(1));
    history.undo();
    assertThat(history.redoLabel()).contains("One");
    history.edit("Two", seeded(2));
    assertThat(history.redoLabel()).isEmpty();
  }
}
