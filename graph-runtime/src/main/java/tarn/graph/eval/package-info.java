/**
 * Evaluates a plan on demand. {@code Evaluator}, {@code Evaluation}, {@code Observer} and {@code
 * NodeFailure} are public API; keys, the cache and the threads are internal.
 */
package tarn.graph.eval;
