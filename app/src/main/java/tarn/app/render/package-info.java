/** Draws the scene in perspective on the CPU. Internal; no JavaFX. */
package tarn.app.render;
