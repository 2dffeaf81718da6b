/**
 * The editor's view-models. They hold its state and its rules, and run without a window. Internal.
 */
package tarn.app.model;
