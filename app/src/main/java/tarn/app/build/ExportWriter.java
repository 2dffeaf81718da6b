package tarn.app.build;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tarn.graph.TarnException;
import tarn.graph.document.StagedFiles;
import tarn.graph.node.Grid;
import tarn.graph.node.PortType;
import tarn.graph.node.Value;
import tarn.graph.node.Work;
import tarn.graph.param.Settings;
import tarn.graph.param.Span;
import tarn.graph.plan.PlannedNode;
import tarn.graph.plan.Problem;
import tarn.nodes.file.ExportNode;
import tarn.nodes.file.Format;
import tarn.nodes.file.Png;
import tarn.nodes.file.PointsFile;
import tarn.nodes.value.ColourMap;
import tarn.nodes.value.Field;
import tarn.nodes.value.Points;
import tarn.nodes.value.RegionMap;
import tarn.nodes.value.Splat;
import tarn.nodes.value.Types;

/** Writes one export node's value, and describes it for the manifest. */
final class ExportWriter {
  private static final int LAYERS_PER_FILE = 4;

  private final StagedFiles files;
  private final Path folder;
  private final Optional<Format> override;
  private final Work work;
  private final List<Path> written = new ArrayList<>();

  ExportWriter(StagedFiles files, Path folder, Optional<Format> override, Work work) {
    this.files = files;
    this.folder = folder;
    this.override = override;
    this.work = work;
  }

  ObjectNode write(PlannedNode export, Value value) {
    ObjectNode entry = JsonNodeFactory.instance.objectNode();
    PortType<?> type = export.typeAt(ExportNode.VALUE).orElseThrow();
    if (value instanceof Field field) {
      writeField(
          export,
          field,
          Optional.of(new Span(0, 1)).filter(shares -> type.equals(Types.MASK)),
          entry);
    } else if (value instanceof RegionMap regions) {
      writeField(export, regions.numbers(), Optional.of(new Span(0, 65_535)), entry);
    } else if (value instanceof Points points) {
      PointsFile format = export.settings().get(ExportNode.POINTS_FORMAT);
      entry
          .put(
              "file",
              stage(
                  export.id() + "." + format.extension(),
                  out -> format.write(out, points.points())))
          .put("count", points.points().size());
    } else if (value instanceof Splat splat) {
      writeSplat(export.id(), splat, entry);
    } else if (value instanceof ColourMap colours) {
      Grid grid = colours.grid();
      entry.put(
          "file",
          stage(
              export.id() + ".png",
              out -> Png.writeColours(out, grid.width(), grid.height(), colours.pixels())));
      entry.put("min", 0).put("max", 1);
    }
    return entry.put("type", type.id());
  }

  /** {@code fixed} is the range of a type that has one: then a region's number is its sample. */
  private void writeField(PlannedNode export, Field field, Optional<Span> fixed, ObjectNode entry) {
    Settings settings = export.settings();
    Format format = override.orElse(settings.get(ExportNode.FORMAT));
    Span found = field.range();
    if (!Double.isFinite(found.length())) {
      throw new TarnException(
          new Problem(export.id(), "its input has values that are too large to be heights")
              .toString());
    }
    Span range =
        fixed.orElse(
            settings.get(ExportNode.FIXED_RANGE) && format != Format.R32
                ? settings.get(ExportNode.RANGE)
                : found);
    entry.put(
        "file",
        stage(
            export.id() + "." + format.extension(), out -> format.write(out, field, range, work)));
    entry.put("min", range.low()).put("max", range.high());
  }

  /**
   * Four materials to an RGBA file. A node's name has no dot, so the later files clash with none.
   */
  private void writeSplat(String id, Splat splat, ObjectNode entry) {
    int width = splat.grid().width();
    entry.put("file", id + ".png").put("min", 0).put("max", 1);
    ArrayNode described = entry.putArray("layers");
    for (int first = 0; first < splat.layers().size(); first += LAYERS_PER_FILE) {
      List<Splat.Layer> layers =
          splat.layers().subList(first, Math.min(splat.layers().size(), first + LAYERS_PER_FILE));
      String name =
          stage(
              id + (first == 0 ? "" : "." + (first / LAYERS_PER_FILE + 1)) + ".png",
              out ->
                  Png.write(
                      out,
                      width,
                      splat.grid().height(),
                      8,
                      LAYERS_PER_FILE,
                      (row, samples) -> {
                        for (int channel = 0; channel < layers.size(); channel++) {
                          byte[] weights = layers.get(channel).weights();
                          for (int column = 0; column < width; column++) {
                            samples[LAYERS_PER_FILE * column + channel] =
                                Byte.toUnsignedInt(weights[row * width + column]);
                          }
                        }
                      }));
      for (int channel = 0; channel < layers.size(); channel++) {
        described
            .addObject()
            .put("name", layers.get(channel).name())
            .put("file", name)
            .put("channel", "rgba".substring(channel, channel + 1));
      }
    }
  }

  String stage(String name, StagedFiles.Content content) {
    work.checkCancelled();
    files.write(folder.resolve(name), content);
    written.add(folder.resolve(name));
    return name;
  }

  List<Path> written() {
    return List.copyOf(written);
  }
}
