package org.vaxplan.report.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.vaxplan.io.TextTable;

/** Fits text into a width. */
final class TextWrapping {
  private TextWrapping() {}

  /** One line. Too long a text loses its middle, since two strategies often differ at the end. */
  static String fit(Surface surface, String text, Typeface face, double width) {
    String line = TextTable.printable(text);
    if (surface.width(line, face) <= width) {
      return line;
    }
    int[] letters = line.codePoints().toArray();
    String best = "";
    int low = 1;
    int high = letters.length - 1;
    while (low <= high) {
      int kept = (low + high) / 2;
      String cut = new String(letters, 0, kept - kept / 2) + "\u2026"
          + new String(letters, letters.length - kept / 2, kept / 2);
      if (surface.width(cut, face) <= width) {
        best = cut;
        low = kept + 1;
      } else {
        high = kept - 1;
      }
    }
    return best;
  }

  /** Lines broken at spaces. */
  static List<String> wrap(Surface surface, String text, Typeface face, double width) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : text.strip().split("\\s+")) {
      if (line.isEmpty()) {
        line = word;
      } else if (surface.width(line + " " + word, face) <= width) {
        line += " " + word;
      } else {
        lines.add(fit(surface, line, face, width));
        line = word;
      }
    }
    if (!line.isEmpty()) {
      lines.add(fit(surface, line, face, width));
    }
    return lines;
  }

  static double widest(Surface surface, Stream<String> texts, Typeface face) {
    return texts
        .mapToDouble(text -> surface.width(TextTable.printable(text), face))
        .max()
        .orElse(0);
  }
}
