package tarn.presets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import tarn.graph.node.Registry;

class PresetsTest {
  @Test
  void everyBundledPresetHasHelpAndNodes() {
    assertThat(Presets.all())
        .isNotEmpty()
        .allSatisfy(
            preset -> {
              assertThat(preset.help()).endsWith(".");
              assertThat(preset.graph(new Registry(List.of())).nodes()).isNotEmpty();
            });
  }

  @Test
  void onlyListedNamesAreFound() {
    assertThat(Presets.find(Presets.FIRST)).isPresent();
    assertThat(Presets.find("../terrains/alpine")).isEmpty();
  }
}
