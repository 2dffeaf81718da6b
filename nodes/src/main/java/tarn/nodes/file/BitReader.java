package tarn.nodes.file;

/** Reads bits, the highest of each byte first. Past the end they are 0. */
final class BitReader {
  private final byte[] bytes;
  private int position;
  private long held;
  private int count;

  BitReader(byte[] bytes, int start) {
    this.bytes = bytes;
    position = start;
  }

  int take(int bits) {
    while (count < bits) {
      held = held << 8 | (position < bytes.length ? bytes[position] & 0xFF : 0);
      position++;
      count += 8;
    }
    count -= bits;
    return (int) (held >>> count) & ((1 << bits) - 1);
  }

  boolean isSpent() {
    return position > bytes.length;
  }

  void skipToByte() {
    count = 0;
  }
}
