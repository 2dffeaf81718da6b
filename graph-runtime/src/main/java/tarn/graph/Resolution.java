package tarn.graph;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number of samples: along the world's longer side, or east by south. */
public record Resolution(int columns, int rows) {
  public static final int MIN = 2;
  public static final int MAX = 1_048_577;
  private static final Pattern FORM = Pattern.compile("(-?\\d+)(?:[xX×](-?\\d+))?");

  /** With no rows, {@code columns} counts the longer side and the cells stay square. */
  public Resolution {
    if (columns < MIN || columns > MAX || (rows != 0 && (rows < MIN || rows > MAX))) {
      throw impossible(rows == 0 ? Integer.toString(columns) : columns + "x" + rows);
    }
  }

  public static Resolution of(int longerSide) {
    return new Resolution(longerSide, 0);
  }

  /** Reads {@code N} or {@code WxH}. */
  public static Resolution parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    if (!parts.matches()) {
      throw new TarnException("resolution '" + text + "' should look like 1025 or 2049x1025");
    }
    try {
      int rows = parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2));
      if (parts.group(2) != null && rows == 0) {
        throw impossible(text);
      }
      return new Resolution(Integer.parseInt(parts.group(1)), rows);
    } catch (NumberFormatException e) {
      throw impossible(text);
    }
  }

  private static TarnException impossible(String text) {
    return new TarnException(
        "resolution " + text + " is impossible: a side takes " + MIN + " to " + MAX + " samples");
  }

  @Override
  public String toString() {
    return rows == 0 ? Integer.toString(columns) : columns + "x" + rows;
  }
}
