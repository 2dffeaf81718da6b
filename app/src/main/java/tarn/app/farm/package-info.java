/** Hands a tiled build to a render farm. */
package tarn.app.farm;
