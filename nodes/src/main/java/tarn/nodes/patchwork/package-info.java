/**
 * Fields of a planar graph, and stitching, after Mijailovic's graph-based terrain. Only the nodes
 * are public.
 */
package tarn.nodes.patchwork;
