/** Arithmetic that users type. Internal, but for its node. */
package tarn.nodes.formula;
