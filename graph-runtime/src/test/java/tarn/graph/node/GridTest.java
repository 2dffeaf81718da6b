package tarn.graph.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import tarn.graph.World;

class GridTest {
  @Test
  void samplesSitOnVertices() {
    Grid grid = Grid.of(new World(8000, 2000, 0), 513);
    assertThat(List.of(grid.columns(), grid.rows())).containsExactly(513, 129);
    assertThat(List.of(grid.x(0), grid.x(512), grid.y(128), grid.window(256, 0, 2, 2).x(0)))
        .containsExactly(0.0, 8000.0, 2000.0, 4000.0);
  }

  @Property(tries = 100, seed = "1")
  void levelsNestOnAnyWorld(
      @ForAll @IntRange(min = 200, max = 9000) int east,
      @ForAll @IntRange(min = 200, max = 9000) int south) {
    Grid coarse = Grid.of(new World(east, south, 0), 129);
    Grid fine = coarse.withLongerSide(1025);
    assertThat(List.of(fine.columns() - 1, fine.rows() - 1))
        .containsExactly(8 * (coarse.columns() - 1), 8 * (coarse.rows() - 1));
  }

  @Property(tries = 100, seed = "2")
  void aCoveringWindowSpansTheOthersGround(
      @ForAll @IntRange(min = 2, max = 3000) int side, @ForAll @IntRange(max = 990) int left) {
    Grid window = Grid.of(World.DEFAULT, 1009).window(left, 0, 19, 1);
    Grid cover = Grid.of(World.DEFAULT, side).covering(window, 0);
    assertThat(cover.x(0)).isLessThanOrEqualTo(window.x(0) + 1e-9);
    assertThat(cover.x(cover.width() - 1)).isGreaterThanOrEqualTo(window.x(18) - 1e-9);
  }
}
