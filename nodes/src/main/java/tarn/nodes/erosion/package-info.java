/** Erosion by water and by gravity, and the rock that they cut. Internal; see docs/erosion.md. */
package tarn.nodes.erosion;
