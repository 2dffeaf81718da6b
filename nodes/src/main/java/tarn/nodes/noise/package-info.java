/** Noise, and the node that makes land from it. Internal. */
package tarn.nodes.noise;
