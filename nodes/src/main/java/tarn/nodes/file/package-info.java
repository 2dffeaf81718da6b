/** Reading and writing heightmaps and pictures, and the nodes that do it. Internal. */
package tarn.nodes.file;
