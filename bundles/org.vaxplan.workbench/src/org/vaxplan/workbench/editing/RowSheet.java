package org.vaxplan.workbench.editing;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaxplan.model.DoseChoice;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Uncertainty;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Spelling;

/** A sheet with a row for each item of a list. Pasting past the end adds items. */
abstract class RowSheet implements Sheet {
  private final String list;
  private final List<SheetColumn> columns;

  /**
   * @param list the list's name in faults
   */
  RowSheet(String list, List<SheetColumn> columns) {
    this.list = list;
    this.columns = columns;
  }

  /** The items as text, numbers in {@link NumberStyle#plain}. */
  abstract List<List<String>> rows(Scenario scenario);

  /** What a new item after these holds, until it is overwritten. */
  abstract List<String> nextRow(Scenario scenario, List<List<String>> rows);

  /** The scenario with these items. */
  abstract Scenario build(Scenario scenario, List<List<String>> rows);

  /** The items' names, where no column holds them. */
  List<String> rowHeadings(Scenario scenario) {
    return List.of();
  }

  @Override
  public Content content(Scenario scenario) {
    return new Content(
        columns.stream().map(SheetColumn::heading).toList(), rowHeadings(scenario), rows(scenario));
  }

  @Override
  public String whenEmpty(Content content, Cell cell) {
    return columns.get(cell.column()).whenEmpty().orElse("");
  }

  @Override
  public final String rounded(int column, String text) {
    if (isText(column) || !NumberStyle.isNumber(text)) {
      return text;
    }
    double value = Double.parseDouble(text);
    return (value >= 1000 ? Numbers.grouped(value, 0) : Numbers.significant(value, 4))
        + (columns.get(column).kind() == SheetColumn.Kind.PERCENT ? "%" : "");
  }

  @Override
  public final boolean isText(int column) {
    return columns.get(column).kind() == SheetColumn.Kind.TEXT;
  }

  @Override
  public final String name(Content content, Cell cell) {
    List<String> names = isText(0)
        ? content.cells().stream().map(row -> row.get(0)).toList()
        : content.rowHeadings();
    boolean named = cell.row() < names.size() && !names.get(cell.row()).isEmpty();
    return (named ? names.get(cell.row()) : "Row " + (cell.row() + 1)) + ", "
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
        && first.stream().anyMatch(heading -> columnNamed(heading, first).isPresent());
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
        int target = targets.get(i);
        // A cell that only sums up several numbers can be pasted back as it is.
        if (NumberStyle.isNumber(pasted.get(i))
            || pasted.get(i).isEmpty()
            || !pasted.get(i).equals(row.get(target))) {
          row.set(target, canonical(index, columns.get(target), pasted.get(i), style));
        }
      }
      rows.set(index++, row);
    }
    return build(scenario, rows);
  }

  @Override
  public final Optional<Cell> locate(InvalidInputException fault) {
    Matcher place =
        Pattern.compile("(?:.*\\.)?" + list + "\\[(\\d+)]\\.(\\w+).*").matcher(fault.place());
    return place.matches()
        ? Optional.of(columns.stream().map(SheetColumn::key).toList().indexOf(place.group(2)))
            .filter(column -> column >= 0)
            .map(column -> new Cell(Integer.parseInt(place.group(1)), column))
        : Optional.empty();
  }

  final boolean isOptional(int column) {
    return columns.get(column).whenEmpty().isPresent();
  }

  /** The scenario with a {@link #nextRow}. */
  final Scenario withNewRow(Scenario scenario) {
    List<List<String>> rows = new ArrayList<>(rows(scenario));
    rows.add(nextRow(scenario, rows));
    return build(scenario, rows);
  }

  /** A name such as {@code Group 7} that is in no row's first cell. */
  static String unusedName(String stem, List<List<String>> rows) {
    return IntStream.iterate(rows.size() + 1, number -> number + 1)
        .mapToObj(number -> stem + " " + number)
        .filter(name -> rows.stream().noneMatch(row -> row.get(0).equalsIgnoreCase(name)))
        .findFirst()
        .orElseThrow();
  }

  /**
   * The index of the old item that each row stands for; past the old ones for a new item. A known
   * name keeps its item wherever it is pasted, and any other name takes over the item of its row.
   */
  static List<Integer> sources(List<String> before, List<List<String>> rows) {
    List<String> names = rows.stream().map(row -> row.get(0)).toList();
    Iterator<Integer> free = Stream.iterate(0, index -> index + 1)
        .filter(index -> index >= before.size() || !names.contains(before.get(index)))
        .iterator();
    return names.stream()
        .map(name -> before.contains(name) ? before.indexOf(name) : free.next())
        .toList();
  }

  /** Gives each old name the one that its item has in the rows. */
  static UnaryOperator<String> renaming(List<String> before, List<List<String>> rows) {
    List<Integer> sources = sources(before, rows);
    Map<String, String> names = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (int i = 0; i < rows.size(); i++) {
      if (sources.get(i) < before.size() && !before.contains(rows.get(i).get(0))) {
        names.put(before.get(sources.get(i)), rows.get(i).get(0));
      }
    }
    return name -> names.getOrDefault(name, name);
  }

  /** Uncertain inputs follow a vaccine or an outcome that is renamed. */
  static Uncertainty withNames(
      Uncertainty old, Predicate<Uncertainty.Parameter> concerned, UnaryOperator<String> renamed) {
    return old.withInputs(old.inputs().stream()
        .map(input -> concerned.test(input.parameter())
            ? input.withDoses(new DoseChoice(
                input.doses().vaccine().map(renamed), input.doses().dose()))
            : input)
        .toList());
  }

  /** The name that was typed, in its own letter case. */
  static String known(String noun, String typed, List<String> names) {
    return names.stream()
        .filter(name -> name.strip().equalsIgnoreCase(typed.strip()))
        .findFirst()
        .orElseThrow(() -> new InvalidInputException(
            noun, "there is no " + noun + " \"" + typed + "\". " + Spelling.hint(typed, names)));
  }

  static String text(OptionalDouble value) {
    return value.isPresent() ? NumberStyle.plain(value.getAsDouble()) : "";
  }

  /** Makes an item of each row and its index; a fault names the row. */
  final <T> List<T> items(List<List<String>> rows, BiFunction<List<String>, Integer, T> reader) {
    List<T> items = new ArrayList<>();
    for (List<String> row : rows) {
      try {
        items.add(reader.apply(row, items.size()));
      } catch (InvalidInputException invalid) {
        throw invalid.under(list + "[" + items.size() + "]");
      }
    }
    return items;
  }

  private String canonical(int row, SheetColumn column, String text, NumberStyle style) {
    try {
      return column.canonical(text, style);
    } catch (InvalidInputException invalid) {
      throw invalid.under(list + "[" + row + "]." + column.key());
    }
  }

  private List<Integer> byHeading(List<String> headings) {
    return headings.stream()
        .map(heading -> columnNamed(heading, headings)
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
    int width = block.width();
    if (first + width > columns.size()) {
      throw new InvalidInputException(
          "",
          "the cells reach past the last column. Paste further to the left, or copy fewer columns.");
    }
    return IntStream.range(first, first + width).boxed().toList();
  }

  /** By its key or, unless another heading has taken the column by its key, by its title. */
  private Optional<Integer> columnNamed(String heading, List<String> headings) {
    String wanted = letters(heading);
    List<String> all = headings.stream().map(RowSheet::letters).toList();
    return IntStream.range(0, columns.size())
        .boxed()
        .filter(i -> wanted.equals(letters(columns.get(i).key()))
            || wanted.equals(letters(columns.get(i).title()))
                && !all.contains(letters(columns.get(i).key())))
        .findFirst();
  }

  private static String letters(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }
}
