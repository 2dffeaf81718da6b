/** Simplified triangle meshes of the land, and their files. Internal. */
package tarn.nodes.mesh;
