package org.vaxplan.workbench.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Spelling;

/** A sheet with a row for each item of a list. Pasting past the end adds items. */
abstract class RowSheet implements Sheet {
  private static final Pattern PLACE = Pattern.compile(".*\\[(\\d+)\\]\\.(\\w+)");

  /** What a column holds. */
  enum Kind {
    TEXT,
    COUNT,
    NUMBER,
    OPTIONAL_NUMBER
  }

  /**
   * @param key the name in scenario files and in faults
   * @param title the heading
   * @param help what it means, in a sentence
   */
  record Column(String key, String title, Kind kind, String help) {}

  private final String list;
  private final List<Column> columns;

  /**
   * @param list the list's name in faults
   */
  RowSheet(String list, List<Column> columns) {
    this.list = list;
    this.columns = columns;
  }

  /** The items as text, numbers in {@link NumberStyle#plain}. */
  abstract List<List<String>> rows(Scenario scenario);

  /** What a new item after these holds, until it is overwritten. */
  abstract List<String> nextRow(Scenario scenario, List<List<String>> rows);

  /** The scenario with these items. */
  abstract Scenario build(Scenario scenario, List<List<String>> rows);

  @Override
  public Content content(Scenario scenario) {
    return new Content(columns.stream().map(Column::title).toList(), List.of(), rows(scenario));
  }

  @Override
  public final String rounded(int column, String text) {
    if (isText(column) || text.isEmpty()) {
      return text;
    }
    double value = Double.parseDouble(text);
    return value >= 1000 ? Numbers.grouped(value, 0) : Numbers.significant(value, 4);
  }

  @Override
  public final boolean isText(int column) {
    return columns.get(column).kind() == Kind.TEXT;
  }

  @Override
  public final String name(Content content, Cell cell) {
    boolean named = isText(0) && cell.row() < content.cells().size();
    return (named ? content.at(new Cell(cell.row(), 0)) : "Row " + (cell.row() + 1)) + ", "
        + content.columns().get(cell.column()).replace('\n', ' ');
  }

  @Override
  public final String explain(Content content, Cell cell) {
    return columns.get(cell.column()).help();
  }

  @Override
  public Scenario with(Scenario scenario, CellRange block) {
    List<String> first = block.rows().get(0);
    boolean headed = block.rows().size() > 1
        && first.stream().noneMatch(NumberStyle::isNumber)
        && first.stream().anyMatch(heading -> columnNamed(heading).isPresent());
    List<Integer> targets = headed ? byHeading(first) : inOrder(block);
    NumberStyle style = block.style();
    List<List<String>> rows = new ArrayList<>(rows(scenario));
    int index = block.origin().row();
    for (List<String> pasted : block.rows().subList(headed ? 1 : 0, block.rows().size())) {
      if (index == rows.size()) {
        rows.add(nextRow(scenario, rows));
      }
      List<String> row = new ArrayList<>(rows.get(index));
      for (int i = 0; i < Math.min(pasted.size(), targets.size()); i++) {
        row.set(
            targets.get(i), canonical(index, columns.get(targets.get(i)), pasted.get(i), style));
      }
      rows.set(index++, row);
    }
    return build(scenario, rows);
  }

  @Override
  public final Optional<Cell> locate(InvalidInputException fault) {
    Matcher place = PLACE.matcher(fault.place());
    return place.matches()
        ? columnNamed(place.group(2))
            .map(column -> new Cell(Integer.parseInt(place.group(1)), column))
        : Optional.empty();
  }

  /** Makes an item of each row; a fault names the row. */
  final <T> List<T> items(List<List<String>> rows, Function<List<String>, T> reader) {
    List<T> items = new ArrayList<>();
    for (List<String> row : rows) {
      try {
        items.add(reader.apply(row));
      } catch (InvalidInputException invalid) {
        throw invalid.under(list + "[" + items.size() + "]");
      }
    }
    return items;
  }

  private String canonical(int row, Column column, String text, NumberStyle style) {
    if (column.kind() == Kind.TEXT || column.kind() == Kind.OPTIONAL_NUMBER && text.isBlank()) {
      return text.strip();
    }
    try {
      return Numbers.exact(style.read(text, column.kind() == Kind.COUNT));
    } catch (InvalidInputException invalid) {
      throw invalid.under(list + "[" + row + "]." + column.key());
    }
  }

  private List<Integer> byHeading(List<String> headings) {
    return headings.stream()
        .map(heading -> columnNamed(heading)
            .orElseThrow(() -> new InvalidInputException(
                "",
                "there is no column \"" + heading + "\". "
                    + Spelling.hint(
                        heading,
                        columns.stream()
                            .map(column -> column.title().replace('\n', ' '))
                            .toList()))))
        .toList();
  }

  private List<Integer> inOrder(CellRange block) {
    int first = block.origin().column();
    int width = block.rows().stream().mapToInt(List::size).max().orElse(0);
    if (first + width > columns.size()) {
      throw new InvalidInputException(
          "",
          "the cells reach past the last column. Paste further to the left, or copy fewer columns.");
    }
    return IntStream.range(first, first + width).boxed().toList();
  }

  private Optional<Integer> columnNamed(String heading) {
    String wanted = letters(heading);
    return IntStream.range(0, columns.size())
        .boxed()
        .filter(i -> wanted.equals(letters(columns.get(i).key()))
            || wanted.equals(letters(columns.get(i).title())))
        .findFirst();
  }

  private static String letters(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }
}
