/** The graphs that come with Tarn, as data. Public API. */
package tarn.presets;
