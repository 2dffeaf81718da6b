/** Evaluates a plan on demand. Public API. */
package tarn.graph.eval;
