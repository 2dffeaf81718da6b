/** The immutable graph that a document holds, and its undo history. Public API. */
package tarn.graph;
