/** Turns a graph's export nodes into files. Public API; it never loads JavaFX. */
package tarn.app.build;
