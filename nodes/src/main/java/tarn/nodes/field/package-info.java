/** Arithmetic, filters and resampling that many nodes share. Internal. */
package tarn.nodes.field;
