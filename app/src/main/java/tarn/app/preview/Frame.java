package tarn.app.preview;

import tarn.app.scene.Landscape;
import tarn.app.scene.Sun;
import tarn.nodes.colour.Picture;

/**
 * A lit picture of the land, ready for a view.
 *
 * @param shape is equal for two frames whose ground and water are the same, whatever their grids
 * @param isSharpest whether no finer frame will follow
 */
public record Frame(Landscape land, Picture lit, Sun sun, String shape, boolean isSharpest) {}
