package tarn.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import tarn.app.cli.Main;
import tarn.graph.document.Json;

/** Runs Tarn's commands and other programs, with a small terrain of every kind of export. */
abstract class Commands {
  /** 3000 m by 2000 m, and highest in the north-west. */
  private static final String TERRAIN =
      """
      {"tarn": 1, "world": {"size": [3000, 2000]}, "resolution": {"build": 130}, "nodes": {
        "hills": {"type": "noise", "params": {"wavelength": 900, "height": 120}},
        "land": {"type": "formula", "inputs": {"a": "hills"}, "params": {"formula": "a + 700 * (1 - u) * (1 - v) - 40"}},
        "streams": {"type": "streams", "inputs": {"height": "land"}, "params": {"catchment": 0.2}},
        "paint": {"type": "texturize", "inputs": {"height": "land"}},
        "bumps": {"type": "normal-map", "inputs": {"height": "land"}},
        "high": {"type": "mask", "inputs": {"height": "land"}, "params": {"height-range": [300, 900]}},
        "trees": {"type": "scatter", "inputs": {"height": "land"}, "params": {"spacing": 300}},
        "height": {"type": "export", "inputs": {"value": "land"}},
        "normals": {"type": "export", "inputs": {"value": "bumps"}},
        "colour": {"type": "export", "inputs": {"value": "paint"}},
        "weights": {"type": "export", "inputs": {"value": "paint.splat"}},
        "peaks": {"type": "export", "inputs": {"value": "high"}},
        "points": {"type": "export", "inputs": {"value": "trees"}},
        "rivers": {"type": "export", "inputs": {"value": "streams.network"}}}}
      """;

  @TempDir Path folder;
  Path terrain;

  @BeforeEach
  void writeTerrain() throws IOException {
    terrain = Files.writeString(folder.resolve("my land.tarn"), TERRAIN);
  }

  /** Standard output on success, and standard error otherwise. */
  static String tarn(int code, Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    assertThat(
            Main.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.of(args).map(String::valueOf).toArray(String[]::new)))
        .as(err::toString)
        .isEqualTo(code);
    return (code == 0 ? out : err).toString();
  }

  /** Builds the terrain into a new folder. */
  Path build(Object... flags) {
    Path out = folder.resolve("out " + UUID.randomUUID());
    tarn(0, Stream.concat(Stream.of("build", terrain, "--out", out), Stream.of(flags)).toArray());
    return out;
  }

  static JsonNode manifest(Path out) throws IOException {
    return Json.parse(Files.readAllBytes(out.resolve("manifest.json")));
  }

  static String run(Object... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(Stream.of(command).map(String::valueOf).toList())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
