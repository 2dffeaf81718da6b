/** Registers Tarn's own nodes. Each package below holds one family of them. */
package tarn.nodes;
