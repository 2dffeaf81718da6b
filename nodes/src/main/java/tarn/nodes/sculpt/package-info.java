/** Hand work: layers of brush strokes over the land. Only the node is public. */
package tarn.nodes.sculpt;
