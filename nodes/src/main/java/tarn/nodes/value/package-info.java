/** The values that terrain nodes exchange, and their port types. Public API. */
package tarn.nodes.value;
