package tarn.graph.param;

/** The values from {@code low} to {@code high}. */
public record Span(double low, double high) {
  public double length() {
    return high - low;
  }
}
