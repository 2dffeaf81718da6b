package tarn.nodes.colour;

import static tarn.nodes.field.Scalars.saturate;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tarn.graph.node.Context;
import tarn.graph.node.Grid;
import tarn.graph.node.Input;
import tarn.graph.node.NodeType;
import tarn.graph.node.Output;
import tarn.graph.param.NumberKind;
import tarn.graph.param.Param;
import tarn.graph.param.Span;
import tarn.nodes.field.Levels;
import tarn.nodes.field.Masking;
import tarn.nodes.value.ColourMap;
import tarn.nodes.value.Field;
import tarn.nodes.value.Splat;
import tarn.nodes.value.Types;

/** The small nodes that make and change colour maps. */
public final class ColourTools {
  enum Mode {
    NORMAL,
    MULTIPLY,
    SCREEN,
    OVERLAY
  }

  private static final Output<ColourMap> COLOUR =
      Output.of("colour", Types.COLOUR, "The colour map.");

  private static final Input<Field> VALUE =
      new Input<>(
          "input",
          List.of(Types.MASK, Types.HEIGHT),
          true,
          "A mask, or a land from its lowest to its highest point.");
  private static final Param<Ramp> COLOURS =
      Param.of(
          "colours",
          new RampKind(),
          Ramp.of(0x2F4A2A, 0x6B7A3F, 0xA08A62, 0x7D726A, 0xF2F2F2),
          "From the lowest value to the highest.");

  private static final Input<ColourMap> A =
      Input.required("a", Types.COLOUR, "The colours underneath.");
  private static final Input<ColourMap> B =
      Input.required("b", Types.COLOUR, "The colours on top.");
  private static final Param<Mode> MODE =
      Param.choice("mode", Mode.NORMAL, "How b acts on a, as in a paint program.");
  private static final Param<Double> OPACITY =
      Param.number("opacity", 1, NumberKind.SHARE, "How fully b shows.");

  private static final Input<ColourMap> IN =
      Input.required("colour", Types.COLOUR, "The colours to change.");
  private static final Param<Double> HUE =
      Param.number("hue", 0, NumberKind.degrees(-180, 180), "Turns every colour around the wheel.");
  private static final Param<Double> SATURATION =
      Param.number("saturation", 1, NumberKind.of(0, 2).limits(0, 10), "0 is grey.");
  private static final Param<Double> BRIGHTNESS =
      Param.number("brightness", 1, NumberKind.of(0, 2).limits(0, 10), "Scales all channels.");
  private static final Param<Double> CONTRAST =
      Param.number(
          "contrast", 1, NumberKind.of(0, 2).limits(0, 10), "Spreads them about a middle grey.");

  private static final List<Input<Field>> CHANNELS =
      Stream.of("red", "green", "blue", "alpha")
          .map(name -> Input.optional(name, Types.MASK, "This channel; 0 without a wire."))
          .toList();

  public static final NodeType RAMP =
      NodeType.declare("colour-ramp", "Colour", "Colours a mask or a land by a gradient.")
          .synonyms("color", "clut", "gradient map", "colorize")
          .inputs(VALUE)
          .params(COLOURS)
          .output(COLOUR, ColourTools::ramp)
          .converts()
          .build();
  public static final NodeType MIX =
      NodeType.declare("colour-mix", "Colour", "Lays one colour map over another, within a mask.")
          .synonyms("color", "blend", "multiply", "overlay")
          .inputs(A, B, Masking.MASK)
          .params(MODE, OPACITY)
          .output(COLOUR, ColourTools::mix)
          .build();
  public static final NodeType ADJUST =
      NodeType.declare("colour-adjust", "Colour", "Grades a colour map, within a mask.")
          .synonyms("color", "hsl", "hue", "saturation", "brightness", "contrast")
          .inputs(IN, Masking.MASK)
          .params(HUE, SATURATION, BRIGHTNESS, CONTRAST)
          .output(COLOUR, ColourTools::adjust)
          .build();
  public static final NodeType PACK =
      NodeType.declare(
              "pack-channels",
              "Colour",
              "Puts up to four masks into one picture, for an engine's material.")
          .synonyms("rgba", "merge", "combine channels")
          .inputs(CHANNELS.toArray(Input<?>[]::new))
          .output(
              Output.of("rgb", Types.COLOUR, "The first three, as a colour map."),
              context -> {
                List<Field> masks = masks(context);
                return paint(
                    context,
                    i ->
                        Rgb.of(
                            255 * masks.get(0).get(i),
                            255 * masks.get(1).get(i),
                            255 * masks.get(2).get(i)));
              })
          .output(Output.of("rgba", Types.SPLAT, "All four, as they are."), ColourTools::packed)
          .build();

  private ColourTools() {}

  private static ColourMap paint(Context context, IntUnaryOperator colour) {
    Grid grid = context.grid();
    int[] pixels = new int[grid.cells()];
    context.bands(
        grid,
        (first, end) -> {
          for (int cell = first * grid.width(); cell < end * grid.width(); cell++) {
            pixels[cell] = colour.applyAsInt(cell);
          }
        });
    return new ColourMap(grid, pixels);
  }

  private static Field where(Context context, Input<Field> mask, float unwired) {
    return context.find(mask).orElseGet(() -> Field.constant(context.grid(), unwired));
  }

  private static ColourMap ramp(Context context) {
    Field values = context.get(VALUE);
    Span range = Levels.range(context, VALUE);
    Ramp ramp = context.get(COLOURS);
    int[] table = IntStream.range(0, 1024).map(step -> ramp.at(step / 1023.0)).toArray();
    return paint(
        context,
        i ->
            table[
                Math.round(
                    1023
                        * saturate(
                            (float)
                                ((values.get(i) - range.low())
                                    / Math.max(1e-6, range.length()))))]);
  }

  private static float blend(Mode mode, int under, int over) {
    return switch (mode) {
      case NORMAL -> over;
      case MULTIPLY -> under * over / 255f;
      case SCREEN -> 255 - (255 - under) * (255 - over) / 255f;
      case OVERLAY ->
          under < 128 ? under * over / 127.5f : 255 - (255 - under) * (255 - over) / 127.5f;
    };
  }

  private static ColourMap mix(Context context) {
    int[] a = context.get(A).pixels();
    int[] b = context.get(B).pixels();
    Field mask = where(context, Masking.MASK, 1);
    Mode mode = context.get(MODE);
    float opacity = context.number(OPACITY);
    return paint(
        context,
        i ->
            Rgb.mix(
                a[i],
                Rgb.of(
                    blend(mode, Rgb.red(a[i]), Rgb.red(b[i])),
                    blend(mode, Rgb.green(a[i]), Rgb.green(b[i])),
                    blend(mode, Rgb.blue(a[i]), Rgb.blue(b[i]))),
                opacity * mask.get(i)));
  }

  /** Hue and saturation turn and scale the two colour differences of YCbCr. */
  private static ColourMap adjust(Context context) {
    int[] colours = context.get(IN).pixels();
    Field mask = where(context, Masking.MASK, 1);
    float gain = context.number(BRIGHTNESS) * context.number(CONTRAST);
    float lift = 128 * (1 - context.number(CONTRAST));
    float cos =
        gain
            * context.number(SATURATION)
            * (float) StrictMath.cos(Math.toRadians(context.get(HUE)));
    float sin =
        gain
            * context.number(SATURATION)
            * (float) StrictMath.sin(Math.toRadians(context.get(HUE)));
    return paint(
        context,
        i -> {
          float luma = Rgb.luma(colours[i]);
          float blue = (Rgb.blue(colours[i]) - luma) / 1.772f;
          float red = (Rgb.red(colours[i]) - luma) / 1.402f;
          float newBlue = 1.772f * (cos * blue - sin * red);
          float newRed = 1.402f * (sin * blue + cos * red);
          float grey = gain * luma + lift;
          return Rgb.mix(
              colours[i],
              Rgb.of(
                  grey + newRed,
                  grey - (0.299f * newRed + 0.114f * newBlue) / 0.587f,
                  grey + newBlue),
              mask.get(i));
        });
  }

  private static List<Field> masks(Context context) {
    return CHANNELS.stream().map(channel -> where(context, channel, 0)).toList();
  }

  private static Splat packed(Context context) {
    return new Splat(
        context.grid(),
        CHANNELS.stream()
            .map(
                channel -> {
                  Field mask = where(context, channel, 0);
                  byte[] weights = new byte[mask.values().length];
                  for (int cell = 0; cell < weights.length; cell++) {
                    weights[cell] = (byte) Math.round(255 * mask.get(cell));
                  }
                  return new Splat.Layer(channel.id(), weights);
                })
            .toList());
  }
}
