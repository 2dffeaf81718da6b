/** Turns what the user draws into fields. Internal. */
package tarn.nodes.draw;
