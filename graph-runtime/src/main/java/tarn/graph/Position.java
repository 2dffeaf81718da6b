package tarn.graph;

/** A node's place on the editor's canvas. It never affects a result. */
public record Position(int x, int y) {
  public Position plus(int right, int down) {
    return new Position(x + right, y + down);
  }
}
