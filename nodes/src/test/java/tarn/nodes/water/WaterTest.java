package tarn.nodes.water;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static tarn.nodes.Bench.on;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tarn.graph.World;
import tarn.nodes.Bench;
import tarn.nodes.value.Field;
import tarn.nodes.value.RiverNetwork;
import tarn.nodes.value.RiverNetwork.River;
import tarn.nodes.value.RiverNetwork.Station;
import tarn.nodes.value.Water;

class WaterTest {
  private static Bench valley(int seed) {
    return new Bench(World.DEFAULT.withSeed(seed), (x, y) -> 0)
        .add("e", on("noise", "erosion").with("sea-level", 250))
        .add("sea", on("e", "sea").with("level", 250))
        .add("lakes", on("sea", "lakes").wired("water", "sea.water").with("deepen", 80))
        .add("streams", on("lakes", "streams").wired("water", "lakes.water"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void riversRunDownhillWidenAndEndInWaterOrAtTheEdge(int seed) {
    try (Bench bench = valley(seed)) {
      List<River> rivers = bench.get("streams.network", 2, RiverNetwork.class).rivers();
      Water standing = bench.get("lakes.water", 257, Water.class);
      assertThat(rivers).hasSizeGreaterThan(10);
      for (River river : rivers) {
        assertThat(river.stations().stream().map(station -> -station.level()).toList()).isSorted();
        Station mouth = river.mouth();
        assertThat(mouth.width()).isGreaterThanOrEqualTo(river.stations().get(0).width() * 0.999);
        if (river.joins() >= 0) {
          assertThat(rivers.get(river.joins()).stations())
              .anyMatch(
                  at ->
                      Math.hypot(at.x() - mouth.x(), at.y() - mouth.y()) < 1e-6
                          && at.level() <= mouth.level());
        } else {
          assertThat(
                  standing.depth().sample(mouth.x(), mouth.y()) > 0
                      || Math.max(Math.abs(mouth.x() - 4000), Math.abs(mouth.y() - 4000)) == 4000)
              .isTrue();
        }
      }
    }
  }

  @Test
  void waterIsDrawnWhereItWasTracedAtEveryResolution() {
    try (Bench bench = valley(1)) {
      List<Station> wide =
          bench.get("streams.network", 2, RiverNetwork.class).rivers().stream()
              .flatMap(river -> river.stations().stream())
              .filter(station -> station.width() > 10)
              .toList();
      double share = Bench.mean(bench.get("streams.water", 257, Water.class).cover());
      for (int side : List.of(257, 700)) {
        Water water = bench.get("streams.water", side, Water.class);
        Field ground = bench.field("streams", side);
        assertThat(wide).isNotEmpty().allMatch(at -> water.depth().sample(at.x(), at.y()) > 0);
        assertThat(Bench.mean(water.cover())).isCloseTo(share, within(0.1 * share));
        assertThat(
                IntStream.range(0, side * side)
                    .filter(
                        i ->
                            water.depth().get(i) < 0
                                || water.depth().get(i) != water.surface().get(i) - ground.get(i)))
            .isEmpty();
      }
    }
  }

  @Test
  void theDefaultsGiveErodedLandALake() {
    try (Bench bench =
        new Bench(Bench::cone).add("e", on("noise", "erosion")).add("l", on("e", "lakes"))) {
      assertThat(Bench.mean(bench.get("l.water", 257, Water.class).cover())).isBetween(0.005, 0.1);
    }
  }

  @Test
  void aCraterHoldsOneLevelLake() {
    try (Bench bench =
        new Bench((x, y) -> 1000 - Math.abs(Bench.cone(x, y) - 1000))
            .add("l", on("land", "lakes").with("deepen", 0).with("fullness", 0.5))) {
      Water water = bench.get("l.water", 400, Water.class);
      assertThat(
              IntStream.range(0, 400 * 400)
                  .filter(i -> water.depth().get(i) > 0)
                  .mapToObj(water.surface()::get)
                  .distinct()
                  .toList())
          .singleElement()
          .satisfies(level -> assertThat(level).isCloseTo(745, within(8f)));
      assertThat(Bench.mean(water.cover()) * 64e6).isCloseTo(Math.PI * 490 * 490, within(40_000.0));
    }
  }

  @Test
  void theSeaFlattensABeachAndAShelfAndKeepsTheCoastline() {
    DoubleBinaryOperator slope = (x, y) -> (x - 4000) / 8;
    try (Bench bench = new Bench(slope).add("s", on("land", "sea").with("level", 0))) {
      Field ground = bench.field("s", 513);
      assertThat(ground.sample(4050, 100)).isBetween(0.5f, 2.5f);
      assertThat(ground.sample(3700, 100)).isBetween(-12f, -3f);
      assertThat(List.of(ground.sample(6000, 100), ground.sample(2000, 100)))
          .containsExactly(250f, -250f);
      assertThat(Bench.mean(bench.get("s.water", 513, Water.class).cover()))
          .isCloseTo(0.5, within(0.003));
      assertThat(
              List.of(
                  bench.field("s.beach", 513).sample(4030, 100),
                  bench.field("s.beach", 513).sample(4400, 100)))
          .containsExactly(1f, 0f);
    }
  }
}
