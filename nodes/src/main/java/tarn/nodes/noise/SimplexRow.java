package tarn.nodes.noise;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;

/**
 * {@link Simplex} for a whole row at once, to within 0.001 of it. Each step is a short loop over
 * arrays with one index, which the JIT turns into vector instructions of whatever width there is.
 * They are plain additions and multiplications, so the bits are the same with and without.
 */
final class SimplexRow {
  static final double SKEW = 0.3660254037844386;
  private static final float UNSKEW = 0.21132487f;

  /** Adding this and taking it away again rounds a float to a whole number. */
  private static final float ROUNDER = 3 << 22;

  private static final int EAST_PRIME = 0x1DDE90C9;
  private static final int SOUTH_PRIME = 0x43C42E4D;

  /** One of the lattice's two axes: for each sample, its cell times a prime and the way across. */
  static final class Axis {
    private final int prime;
    private final int[] cell;
    private final float[] across;

    private Axis(int prime, int width) {
      this.prime = prime;
      cell = new int[width];
      across = new float[width];
    }

    static Axis east(int width) {
      return new Axis(EAST_PRIME, width);
    }

    static Axis south(int width) {
      return new Axis(SOUTH_PRIME, width);
    }

    void set(int column, double place) {
      double whole = Math.floor(place);
      cell[column] = (int) (long) whole * prime;
      across[column] = (float) (place - whole);
    }

    /** Takes another's places, all moved by the same amount. */
    void setMoved(Axis columns, double by) {
      double whole = Math.floor(by);
      add(cell, columns.cell, (int) (long) whole * prime);
      add(across, columns.across, (float) (by - whole));
    }

    /** Moves each place by a mix of two offsets. */
    void bend(float[] one, float oneShare, float[] other, float otherShare) {
      float[] to = across;
      for (int i = 0; i < to.length; i++) {
        to[i] += one[i] * oneShare + other[i] * otherShare;
      }
    }

    /** Carries whole cells, so that the way across is from 0 to 1. */
    private void carry(Bits bits) {
      add(bits.floats, across, -0.5f);
      add(bits.floats, bits.floats, ROUNDER);
      carryOut(across, bits.floats);
      carryIn(cell, bits.asInts(), prime);
    }

    private static void carryOut(float[] across, float[] rounded) {
      for (int i = 0; i < across.length; i++) {
        across[i] -= rounded[i] - ROUNDER;
      }
    }

    private static void carryIn(int[] cell, int[] rounded, int prime) {
      for (int i = 0; i < cell.length; i++) {
        cell[i] += (rounded[i] - 0x4B400000) * prime;
      }
    }

    private static void add(int[] to, int[] from, int amount) {
      for (int i = 0; i < to.length; i++) {
        to[i] = from[i] + amount;
      }
    }

    private static void add(float[] to, float[] from, float amount) {
      for (int i = 0; i < to.length; i++) {
        to[i] = from[i] + amount;
      }
    }
  }

  /** Reads a row's floats as integers and back by copying: a loop that does so stays scalar. */
  private static final class Bits {
    final int[] ints;
    final float[] floats;
    private final IntBuffer intView;
    private final FloatBuffer floatView;

    Bits(int width) {
      ints = new int[width];
      floats = new float[width];
      ByteBuffer bytes = ByteBuffer.allocate(4 * width).order(ByteOrder.nativeOrder());
      intView = bytes.asIntBuffer();
      floatView = bytes.asFloatBuffer();
    }

    int[] asInts() {
      floatView.put(0, floats);
      intView.get(0, ints);
      return ints;
    }

    float[] asFloats() {
      intView.put(0, ints);
      floatView.get(0, floats);
      return floats;
    }
  }

  final Axis east;
  final Axis south;
  private final Bits bits;

  /** 1 where the triangle's second corner lies east of its first, and 0 where it lies south. */
  private final Bits eastFirst;

  private final float[] dx;
  private final float[] dy;
  private final float[] rise;

  SimplexRow(int width) {
    east = Axis.east(width);
    south = Axis.south(width);
    bits = new Bits(width);
    eastFirst = new Bits(width);
    dx = new float[width];
    dy = new float[width];
    rise = new float[width];
  }

  /** The noise at the places that the two axes hold. */
  void fill(int seed, float[] noise) {
    east.carry(bits);
    south.carry(bits);
    Arrays.fill(noise, 0);
    unskew(east.across, south.across, dx, dy);
    compare(east.across, south.across, eastFirst.floats);
    eastFirst.asInts();
    addCorner(seed, noise);
    for (int second = 0; second < 2; second++) {
      step(east.cell, EAST_PRIME, eastFirst.ints, -second);
      step(south.cell, SOUTH_PRIME, eastFirst.ints, second - 1);
      step(dx, eastFirst.floats, UNSKEW - second, 2 * second - 1);
      step(dy, eastFirst.floats, UNSKEW + second - 1, 1 - 2 * second);
      addCorner(seed, noise);
    }
  }

  private static void unskew(float[] u, float[] v, float[] dx, float[] dy) {
    for (int i = 0; i < u.length; i++) {
      float back = (u[i] + v[i]) * UNSKEW;
      dx[i] = u[i] - back;
      dy[i] = v[i] - back;
    }
  }

  private static void compare(float[] u, float[] v, float[] greater) {
    for (int i = 0; i < u.length; i++) {
      greater[i] = (((u[i] - v[i]) * 0.5f + 0.5f) + ROUNDER) - ROUNDER;
    }
  }

  private static void step(int[] cell, int prime, int[] oneOrZero, int flip) {
    for (int i = 0; i < cell.length; i++) {
      cell[i] += (((oneOrZero[i] << 2) >> 31) ^ flip) & prime;
    }
  }

  private static void step(float[] offset, float[] oneOrZero, float always, float factor) {
    for (int i = 0; i < offset.length; i++) {
      offset[i] += always + factor * oneOrZero[i];
    }
  }

  /** One of 64 directions, as the bits of a float from 2 to 4. */
  private static void hash(int seed, int[] east, int[] south, int[] turn) {
    for (int i = 0; i < turn.length; i++) {
      int mixed = (seed ^ east[i] ^ south[i]) * 0x27D4EB2D;
      turn[i] = ((((mixed ^ (mixed >>> 15)) * 0x2C1B3C6D) >>> 26) << 17) | 0x40010000;
    }
  }

  private void addCorner(int seed, float[] noise) {
    hash(seed, east.cell, south.cell, bits.ints);
    float[] turn = bits.asFloats();
    cosines(turn, dx, rise);
    sines(turn, dy, rise);
    fade(dx, dy, rise, noise);
  }

  private static void cosines(float[] turn, float[] dx, float[] rise) {
    for (int i = 0; i < turn.length; i++) {
      float t = turn[i] - 3;
      float s = t * t;
      rise[i] =
          dx[i]
              * (0.999959f
                  + s * (-4.932736f + s * (4.041723f + s * (-1.2873636f + s * 0.17840672f))));
    }
  }

  private static void sines(float[] turn, float[] dy, float[] rise) {
    for (int i = 0; i < turn.length; i++) {
      float t = turn[i] - 3;
      float s = t * t;
      rise[i] +=
          dy[i]
              * t
              * (3.1415272f
                  + s * (-5.1663904f + s * (2.5426717f + s * (-0.58180445f + s * 0.06400176f))));
    }
  }

  private static void fade(float[] dx, float[] dy, float[] rise, float[] noise) {
    for (int i = 0; i < noise.length; i++) {
      float inside = 0.5f - dx[i] * dx[i] - dy[i] * dy[i];
      float twice = inside + Math.abs(inside);
      float square = twice * twice;
      noise[i] += square * square * rise[i] * (-99.2f / 16);
    }
  }
}
