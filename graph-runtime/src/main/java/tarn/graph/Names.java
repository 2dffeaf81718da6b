package tarn.graph;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The rules for names, and help with misspelt ones. */
@Internal
public final class Names {
  private static final int MAX_LENGTH = 64;
  private static final Pattern NODE_ID =
      Pattern.compile("[\\p{L}\\p{N}_]([\\p{L}\\p{M}\\p{N}_ -]*[\\p{L}\\p{M}\\p{N}_])?");

  private Names() {}

  /** A node's id becomes a file name, so it is limited to what is safe in one. */
  public static void checkNodeId(String id) {
    if (id.length() > MAX_LENGTH || !NODE_ID.matcher(id).matches()) {
      throw new TarnException(
          "a node's name takes 1 to "
              + MAX_LENGTH
              + " letters, digits and '_', with spaces or '-' between them");
    }
  }

  /** Whether Windows allows no file of this name. */
  public static boolean isWindowsDevice(String name) {
    return name.matches("(?i)con|prn|aux|nul|com\\d|lpt\\d");
  }

  /** The nearest thing to some text that is safe as a node's id or a file's name. */
  public static String asNodeId(String text) {
    String words = text.replaceAll("[^\\p{L}\\p{M}\\p{N}_]+", "-").replaceFirst("^[-\\p{M}]+", "");
    String id =
        words
            .substring(0, Math.min(words.length(), MAX_LENGTH - 8))
            .replaceFirst("[-\\p{Cs}]+$", "");
    return id.isEmpty() ? "unnamed" : id;
  }

  /**
   * {@code wanted}, or that with the lowest number that makes it differ from all in {@code taken}.
   */
  public static String free(String wanted, Set<String> taken) {
    String stem = wanted.replaceFirst("-\\d+$", "");
    stem = stem.substring(0, Math.min(stem.length(), MAX_LENGTH - 6));
    String name = wanted;
    for (int number = 2; taken.contains(name); number++) {
      name = stem + "-" + number;
    }
    return name;
  }

  /**
   * What a name in a list is called after one edit of the list: the same, renamed in place, or
   * gone.
   */
  public static Optional<String> followed(String name, List<String> before, List<String> after) {
    if (after.contains(name) || !before.contains(name)) {
      return Optional.of(name);
    }
    return Optional.of(before.indexOf(name))
        .filter(place -> before.size() == after.size())
        .map(after::get)
        .filter(renamed -> !before.contains(renamed));
  }

  /** Turns {@code talus-angle} into "Talus angle". */
  public static String label(String id) {
    return id.isEmpty()
        ? id
        : Character.toUpperCase(id.charAt(0)) + id.substring(1).replace('-', ' ');
  }

  /** Says that a name is unknown, and suggests the nearest or lists the few that there are. */
  public static String unknown(String what, String name, Collection<String> known) {
    String shown = name.length() > MAX_LENGTH ? name.substring(0, MAX_LENGTH) + "..." : name;
    String fallback =
        known.isEmpty() || known.size() > 16 ? "" : "; the choices are " + String.join(", ", known);
    return "unknown "
        + what
        + " '"
        + shown
        + "'"
        + nearest(shown, known).map(near -> "; did you mean '" + near + "'?").orElse(fallback);
  }

  /** The known name that this one is most likely a misspelling of. */
  public static Optional<String> nearest(String name, Collection<String> known) {
    String typed = name.toLowerCase(Locale.ROOT);
    int least = Math.max(1, (typed.length() + 1) / 3) + 1;
    String best = null;
    for (String candidate : known) {
      if (Math.abs(candidate.length() - typed.length()) < least) {
        int edits = edits(typed, candidate.toLowerCase(Locale.ROOT));
        if (edits < least) {
          least = edits;
          best = candidate;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Insertions, deletions, changes and swaps of neighbours that turn one word into the other. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
