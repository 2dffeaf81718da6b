/** Sea, lakes and streams. Each is found once on a fixed level and drawn on any grid. Internal. */
package tarn.nodes.water;
