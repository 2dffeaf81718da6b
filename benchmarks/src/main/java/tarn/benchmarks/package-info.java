/** The measurements behind docs/performance.md. Nothing here is part of the product. */
package tarn.benchmarks;
