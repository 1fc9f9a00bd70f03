package org.vaxplan.tables;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** Saves rows as a random kind of workbook or text, perhaps with a title and a footnote. */
record RandomFile(Random random, Wording words) {
  /** The rows with {@code ^} for each label of the first columns that repeats the one above. */
  static List<List<String>> outlined(List<List<String>> rows, int columns) {
    List<List<String>> outline = new ArrayList<>();
    for (int r = 0; r < rows.size(); r++) {
      List<String> row = new ArrayList<>(rows.get(r));
      for (int c = 0; r > 1 && c < columns && row.get(c).equals(rows.get(r - 1).get(c)); c++) {
        row.set(c, "^");
      }
      outline.add(row);
    }
    return outline;
  }

  /** Returns the file; {@code table.txt} beside it has the rows, for the message of a test that fails. */
  Path write(Path folder, List<List<String>> table, boolean thousands) throws IOException {
    List<List<String>> rows = new ArrayList<>(table);
    if (thousands || random.nextBoolean()) {
      rows.add(0, List.of(words.title() + (thousands ? " (x 1000)" : "")));
    }
    if (random.nextInt(4) == 0) {
      rows.addAll(List.of(List.of(""), List.of(words.title())));
    }
    List<String> lines = rows.stream().map(row -> String.join("|", row)).toList();
    Files.write(folder.resolve("table.txt"), lines);
    Path file = folder.resolve("table");
    if (random.nextInt(3) == 0) {
      return Workbooks.write(file, Workbooks.Dialect.values()[random.nextInt(4)], lines);
    }
    String separator = List.of(",", ";", "\t").get(random.nextInt(3));
    boolean european = separator.equals(";");
    String text = rows.stream()
        .map(row ->
            row.stream().map(cell -> saved(cell, european)).collect(Collectors.joining(separator)))
        .collect(Collectors.joining(random.nextBoolean() ? "\n" : "\r\n"));
    return Files.writeString(
        file, text, random.nextInt(4) == 0 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
  }

  private static String saved(String cell, boolean european) {
    String text = european
        ? cell.replaceAll("(?<=\\d)\\.(?=\\d)", ",")
            .replaceFirst("^(\\d{4})-(\\d\\d)-(\\d\\d)$", "$3.$2.$1")
        : cell;
    return cell.equals("^") ? "" : !european && text.contains(",") ? "\"" + text + "\"" : text;
  }
}
