/** Turns a graph's export nodes into files. Internal; it never loads JavaFX. */
package tarn.app.build;
