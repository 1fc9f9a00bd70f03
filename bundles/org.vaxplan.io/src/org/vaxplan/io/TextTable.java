package org.vaxplan.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** Columns aligned for a terminal: names to the left, figures to the right. */
public final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();
  private final int labels;

  /** Starts with the header of a table whose first column holds names. */
  public TextTable(List<String> header) {
    this(header, 1);
  }

  /** The same with so many columns of names. */
  public TextTable(List<String> header, int labels) {
    this.labels = labels;
    row(header);
  }

  /** Users' text with the characters that could steer a terminal made visible. */
  public static String printable(String text) {
    return text.replaceAll("\\s", " ").replaceAll("\\p{Cc}", "\uFFFD");
  }

  /** Adds a row; it may be shorter than the header. */
  public void row(List<String> cells) {
    rows.add(cells.stream().map(TextTable::printable).toList());
  }

  /** The table, with a rule under the header and a newline after each row. */
  @Override
  public String toString() {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    List<List<String>> lines = new ArrayList<>(rows);
    lines.add(1, Arrays.stream(widths).mapToObj("-"::repeat).toList());
    StringBuilder text = new StringBuilder();
    for (List<String> row : lines) {
      StringJoiner line = new StringJoiner("  ");
      for (int i = 0; i < row.size(); i++) {
        String padding = " ".repeat(widths[i] - row.get(i).length());
        line.add(i < labels ? row.get(i) + padding : padding + row.get(i));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
