/** Measures of the land's form, and the nodes that turn them into masks. Internal. */
package tarn.nodes.select;
