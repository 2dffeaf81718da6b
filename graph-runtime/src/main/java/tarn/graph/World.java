package tarn.graph;

/** The land's extent in metres, and the seed that every node's randomness starts from. */
public record World(double east, double south, int seed) {
  public static final double MIN_SIZE = 1;
  public static final double MAX_SIZE = 10_000_000;
  public static final int MAX_ASPECT = 64;
  public static final World DEFAULT = new World(8000, 8000, 1);

  public World {
    if (!(Math.min(east, south) >= MIN_SIZE && Math.max(east, south) <= MAX_SIZE)) {
      throw new TarnException("the world's size must be from 1 m to 10000000 m");
    }
    if (Math.max(east, south) > MAX_ASPECT * Math.min(east, south)) {
      throw new TarnException("the world may be at most " + MAX_ASPECT + " times as long as wide");
    }
  }

  public double longerSide() {
    return Math.max(east, south);
  }

  /** The seed of a node whose own is given: a hash of both. */
  public int seedFor(int own) {
    long mixed = ((((long) seed << 32) ^ Integer.toUnsignedLong(own)) + 1) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 31)) * 0xD6E8FEB86659FD93L;
    return (int) (mixed ^ (mixed >>> 32));
  }

  public World withSeed(int newSeed) {
    return new World(east, south, newSeed);
  }

  public World withSize(double newEast, double newSouth) {
    return new World(newEast, newSouth, seed);
  }
}
