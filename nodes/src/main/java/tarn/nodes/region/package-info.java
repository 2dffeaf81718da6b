/**
 * Joins several terrains into one, after Wivelsted's Voronoi terrain. Internal; see
 * docs/regions.md.
 */
package tarn.nodes.region;
