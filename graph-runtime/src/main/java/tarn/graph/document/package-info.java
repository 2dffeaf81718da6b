/** The {@code .tarn} format. Public API. */
package tarn.graph.document;
