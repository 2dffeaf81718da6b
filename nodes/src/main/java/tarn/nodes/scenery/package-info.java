/**
 * What stands on the land or moves over it: scattered points, waves, clouds and grass. Only the
 * nodes are public.
 */
package tarn.nodes.scenery;
