/** The command line. Its commands and flags are public; its classes are internal. */
package tarn.app.cli;
