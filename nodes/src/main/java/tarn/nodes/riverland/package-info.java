/**
 * Land built around its rivers, after Jeffrey Jensen, "RiverLand 2.0: Blending of Multiple
 * User-defined Slopes in a Procedurally Modeled Terrain". Internal; see docs/riverland.md.
 */
package tarn.nodes.riverland;
