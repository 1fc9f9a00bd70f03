package org.vaxplan.model.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Suggestions for misspelt names. */
public final class Spelling {
  private Spelling() {}

  /** A sentence that offers the nearest known name, or lists them all when none is near. */
  public static String hint(String typed, Collection<String> known) {
    return nearest(typed, known)
        .map(name -> "Did you mean \"" + name + "\"?")
        .orElse("Use one of: " + String.join(", ", known) + ".");
  }

  /** The known name that the typed one most likely stands for. */
  public static Optional<String> nearest(String typed, Collection<String> known) {
    String wanted = typed.toLowerCase(Locale.ROOT);
    String best = null;
    int fewest = Math.max(2, Math.min(wanted.length() / 3, 5)) + 1;
    for (String name : known) {
      String candidate = name.toLowerCase(Locale.ROOT);
      if (wanted.length() > 2 * candidate.length() + 2) {
        continue;
      }
      int edits = edits(wanted, candidate);
      if (wanted.length() >= 3 && candidate.contains(wanted)) {
        edits = Math.min(edits, 2);
      }
      if (edits < fewest) {
        fewest = edits;
        best = name;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Levenshtein's distance. */
  private static int edits(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 0; i < from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < to.length(); j++) {
        int replaced = diagonal + (from.charAt(i) == to.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replaced, Math.min(row[j], diagonal) + 1);
      }
    }
    return row[to.length()];
  }
}
