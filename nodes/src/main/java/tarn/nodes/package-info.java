/** Registers Tarn's own nodes. Each package below holds one family of them. Internal. */
package tarn.nodes;
