package tarn.graph;

/**
 * Text on the canvas. As a frame it lies behind nodes, and they move with it. It affects no result.
 */
public record Note(String text, Position at, int width, int height, boolean isFrame) {
  public Note saying(String changed) {
    return new Note(changed, at, width, height, isFrame);
  }

  public Note moved(int right, int down) {
    return new Note(text, at.plus(right, down), width, height, isFrame);
  }

  public boolean holds(Position corner) {
    return isFrame
        && corner.x() >= at.x()
        && corner.y() >= at.y()
        && corner.x() < at.x() + width
        && corner.y() < at.y() + height;
  }
}
