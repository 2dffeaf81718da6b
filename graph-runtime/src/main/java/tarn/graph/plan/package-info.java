/** A graph checked against its nodes' declarations: types, order and problems. Public API. */
package tarn.graph.plan;
