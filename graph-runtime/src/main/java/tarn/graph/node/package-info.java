/** How a node is declared, and what it sees while it runs. Public API. */
package tarn.graph.node;
