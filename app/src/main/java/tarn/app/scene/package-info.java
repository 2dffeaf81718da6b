/** The lit terrain that both the viewport and {@code tarn render} draw. Internal; no JavaFX. */
package tarn.app.scene;
