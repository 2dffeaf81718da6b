package tarn.nodes.file;

import static tarn.nodes.field.Scalars.clamp;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import tarn.graph.Graph;
import tarn.graph.TarnException;
import tarn.graph.World;
import tarn.graph.node.Context;
import tarn.graph.node.Grid;
import tarn.graph.node.NodeAction;
import tarn.graph.node.NodeType;
import tarn.graph.node.Output;
import tarn.graph.node.Value;
import tarn.graph.param.FileKind;
import tarn.graph.param.NumberKind;
import tarn.graph.param.Param;
import tarn.graph.param.Span;
import tarn.graph.param.SpanKind;
import tarn.nodes.field.Resample;
import tarn.nodes.value.Field;
import tarn.nodes.value.Types;

/** Land from an elevation file. */
public final class ImportNode {
  enum Samples {
    AUTO,
    METRES,
    RANGE
  }

  /** The file's heights in metres, on a grid of the file's own size. */
  private record Decoded(Field height, Span range, Field missing) implements Value {
    @Override
    public long bytes() {
      return height.bytes() + missing.bytes();
    }
  }

  public static final Param<String> FILE =
      Param.of(
          "file",
          new FileKind("Heightmaps", List.of("png", "tif", "tiff")),
          "",
          "A PNG or GeoTIFF, relative to the document. It is stretched over the world.");
  private static final Param<Samples> SAMPLES =
      Param.choice(
          "samples",
          Samples.AUTO,
          "What the file's numbers are. Auto reads a picture's greys as a range, and elevation data"
              + " as metres.");
  private static final Param<Span> RANGE =
      Param.of(
              "range",
              new SpanKind(NumberKind.metres(-500, 5000).limits(-100_000, 100_000)),
              new Span(0, 1000),
              "The heights that black and white stand for.")
          .when(settings -> settings.get(SAMPLES) != Samples.METRES);
  private static final Output<Field> HEIGHT =
      Output.of("height", Types.HEIGHT, "The land, with any gaps filled from their surroundings.");
  private static final Output<Field> MISSING =
      Output.of("missing", Types.MASK, "Where the file has no data.");
  private static final Output<Decoded> DECODED = Output.internal("decoded", Decoded.class);

  public static final NodeType TYPE =
      NodeType.declare("import", "Sources", "Reads a heightmap or real elevation data from a file.")
          .synonyms("file", "load", "dem", "geotiff", "png", "heightmap")
          .params(FILE, SAMPLES, RANGE)
          .output(HEIGHT, ImportNode::height)
          .output(
              MISSING,
              context -> Resample.linear(context.own(DECODED).missing(), context.grid(), context))
          .output(DECODED, ImportNode::decode)
          .action(
              new NodeAction(
                  "Size the world to the file",
                  "Makes the world as large as the ground that the file covers.",
                  settings -> !settings.get(FILE).isEmpty(),
                  Optional.empty(),
                  ImportNode::sizeWorld))
          .build();

  private ImportNode() {}

  private static Field height(Context context) {
    Decoded file = context.own(DECODED);
    Field smooth = Resample.cubic(file.height(), context.grid(), context);
    float low = (float) file.range().low();
    float high = (float) file.range().high();
    return Field.of(context.grid(), context, (x, y, i) -> clamp(smooth.get(i), low, high));
  }

  private static Decoded decode(Context context) {
    if (context.get(FILE).isEmpty()) {
      throw new TarnException("parameter 'file': choose a file");
    }
    Path path = context.file(context.get(FILE));
    Heightmap file = Heightmap.read(path);
    if (file.width() < 2 || file.height() < 2) {
      throw new TarnException(path + " is too small: a heightmap needs 2 x 2 samples");
    }
    Grid grid =
        new Grid(
            context.grid().east(),
            context.grid().south(),
            file.width(),
            file.height(),
            0,
            0,
            file.width(),
            file.height());
    float[] samples = file.samples();
    Field missing = Field.of(grid, context, (x, y, i) -> Float.isNaN(samples[i]) ? 1 : 0);
    Span gaps = missing.range();
    if (gaps.low() == 1) {
      throw new TarnException(path + " has no data in any cell");
    }
    if (gaps.high() == 1) {
      Gaps.fill(samples, file.width(), file.height());
    }
    Field height = inMetres(new Field(grid, samples), file, context);
    return new Decoded(height, height.range(), missing);
  }

  private static Field inMetres(Field stored, Heightmap file, Context context) {
    Span found = stored.range();
    boolean normalised = found.low() >= 0 && found.high() <= 1;
    boolean grey = file.fullScale() > 0 || (normalised && file.cell().isEmpty());
    Samples meaning = context.get(SAMPLES);
    if (meaning == Samples.METRES || (meaning == Samples.AUTO && !grey)) {
      return stored;
    }
    Span scale =
        file.fullScale() > 0 ? new Span(0, file.fullScale()) : normalised ? new Span(0, 1) : found;
    Span range = context.get(RANGE);
    double step = scale.length() == 0 ? 0 : range.length() / scale.length();
    return Field.of(
        stored.grid(),
        context,
        (x, y, i) -> (float) (range.low() + (stored.get(i) - scale.low()) * step));
  }

  private static Graph sizeWorld(NodeAction.Call call) {
    Heightmap file = Heightmap.read(call.folder().resolve(call.settings().get(FILE)));
    World world = call.graph().world();
    // A file with no cell size gives the world its proportions only.
    double fitted = world.longerSide() / Math.max(1, Math.max(file.width(), file.height()) - 1);
    Heightmap.CellSize cell = file.cell().orElse(new Heightmap.CellSize(fitted, fitted));
    return call.graph()
        .withWorld(
            world.withSize(
                Math.rint(cell.east() * (file.width() - 1)),
                Math.rint(cell.south() * (file.height() - 1))));
  }
}
