package tarn.nodes.noise;

import static tarn.nodes.field.Scalars.clamp;

import tarn.graph.node.Grid;
import tarn.graph.node.Work;
import tarn.nodes.field.Hash;
import tarn.nodes.field.Scalars;
import tarn.nodes.value.Field;

/** Octaves of noise, each turned and shifted against the last so that no lattice shows. */
public final class Fractal {
  /** How an octave is folded before it is added. */
  public enum Style {
    FBM,
    RIDGED,
    BILLOW
  }

  /** Simplex noise is busier than a square lattice's; this matches their hills' spacing. */
  private static final double UNITS_PER_WAVELENGTH = 0.7;

  private final Style style;
  private final int[] seeds;
  private final double[] cos;
  private final double[] sin;
  private final double[] shift;
  private final float[] amplitude;

  /** {@code gain} is each octave's height as a share of the one before. */
  public Fractal(Style style, int seed, double wavelength, int octaves, double gain) {
    this.style = style;
    seeds = new int[octaves];
    cos = new double[octaves];
    sin = new double[octaves];
    shift = new double[octaves];
    amplitude = new float[octaves];
    // Scaled by the spread of an endless sum, so that more octaves add detail and move nothing.
    double height = Math.sqrt(1 - gain * gain);
    double frequency = UNITS_PER_WAVELENGTH / wavelength;
    for (int octave = 0; octave < octaves; octave++) {
      seeds[octave] = Hash.of(seed, octave);
      double angle = 2 * Math.PI * Hash.unit(seed, octave, 1);
      cos[octave] = frequency * StrictMath.cos(angle);
      sin[octave] = frequency * StrictMath.sin(angle);
      shift[octave] = 64 * Hash.unit(seed, octave, 2);
      amplitude[octave] = (float) height;
      height *= gain;
      frequency *= 2;
    }
  }

  /** Plain fBm, whose octaves halve in height. */
  public static Fractal smooth(int seed, double wavelength, int octaves) {
    return new Fractal(Style.FBM, seed, wavelength, octaves, 0.5);
  }

  /** Plain fBm with as many of the octaves as the grid can show. */
  public static Fractal visible(int seed, double wavelength, int octaves, double gain, Grid grid) {
    int shown = (int) Scalars.log2((float) (wavelength / grid.cellSize()));
    return new Fractal(Style.FBM, seed, wavelength, clamp(shown, 1, octaves), gain);
  }

  /** From about -1 to 1, at a place in metres. */
  public float at(double x, double y) {
    float sum = 0;
    float weight = 1;
    for (int octave = 0; octave < seeds.length; octave++) {
      float noise =
          Simplex.at(
              seeds[octave],
              x * cos[octave] - y * sin[octave] + shift[octave],
              x * sin[octave] + y * cos[octave]);
      if (style == Style.RIDGED) {
        // Musgrave's ridged multifractal: detail gathers on the crests and leaves valleys calm.
        float crest = 1 - Math.abs(noise);
        noise = (2 * crest * crest - 0.8f) * weight;
        weight = Math.min(1, 0.25f + 1.5f * crest * crest * weight);
      } else if (style == Style.BILLOW) {
        noise = 2 * Math.abs(noise) - 0.9f;
      }
      sum += amplitude[octave] * noise;
    }
    // Crests stand higher than valleys sink, so ridged noise is lowered to the same range.
    return style == Style.RIDGED ? sum - 0.38f : sum;
  }

  public Field on(Grid grid, Work work) {
    return Field.of(grid, work, (x, y, i) -> at(grid.x(x), grid.y(y)));
  }
}
