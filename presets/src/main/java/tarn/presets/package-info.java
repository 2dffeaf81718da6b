/** Presets: the bundled ones, libraries of them, and packs to share them in. Public API. */
package tarn.presets;
