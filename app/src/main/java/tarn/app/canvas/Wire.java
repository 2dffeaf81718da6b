package tarn.app.canvas;

import javafx.geometry.Point2D;
import javafx.scene.shape.CubicCurve;

/** A curve from an output to an input, in its type's colour. */
final class Wire extends CubicCurve {
  Wire() {
    setMouseTransparent(true);
  }

  void route(Point2D from, Point2D to, String type) {
    double bend = Math.min(120, 25 + Math.abs(to.getX() - from.getX()) / 2);
    setStartX(from.getX());
    setStartY(from.getY());
    setControlX1(from.getX() + bend);
    setControlY1(from.getY());
    setControlX2(to.getX() - bend);
    setControlY2(to.getY());
    setEndX(to.getX());
    setEndY(to.getY());
    if (!getStyleClass().contains("type-" + type)) {
      getStyleClass().setAll("wire", "type-" + type);
    }
  }
}
