/** Ready-made landforms, placed by handles. Only the nodes are public. */
package tarn.nodes.landform;
