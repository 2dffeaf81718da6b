/** Colour ramps, materials and the nodes that make colour maps. Internal. */
package tarn.nodes.colour;
