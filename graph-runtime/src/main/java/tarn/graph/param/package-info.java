/** Parameters: what each holds, how it is stored and which values it refuses. Public API. */
package tarn.graph.param;
