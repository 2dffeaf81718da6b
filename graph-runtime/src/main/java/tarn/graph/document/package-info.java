/**
 * The {@code .tarn} format. {@code Documents} is public API; {@code Json} and {@code StagedFiles}
 * are internal to Tarn.
 */
package tarn.graph.document;
