/** Nodes that combine or reshape fields sample by sample. Internal. */
package tarn.nodes.filter;
