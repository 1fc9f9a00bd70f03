package org.vaxplan.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells a grid's header and data from the titles, units and footnotes around them.
 *
 * @param caption the text above the data, other than the header
 * @param header the columns' names, if they have any
 * @param units the row of units below the header; it may have no cells
 * @param body the rows of data
 */
record TableLayout(String caption, Optional<Row> header, Row units, List<Row> body) {
  private static final int SAMPLE = 200;
  private static final Pattern UNIT = Pattern.compile(
      "[(\\[].*[)\\]]|%|-|(?:in )?(?:units?|years?|days?|persons|people|thousands|percent|per day|text|yyyy.mm.dd)");
  private static final Pattern YEAR = Pattern.compile("(?:19|20|21)\\d\\d");
  private static final Pattern NO_AGE = Pattern.compile("-1|-?9{3,}");
  private static final Pattern POSITION = Pattern.compile("[A-Za-z]{0,6}\\d{1,3}");

  static TableLayout of(Grid grid, Findings findings) {
    List<Row> rows = grid.rows();
    List<Row> sample = rows.subList(0, Math.min(rows.size(), SAMPLE));
    int width = usualWidth(sample);
    List<Integer> data = dataColumns(
        sample.stream().filter(row -> 2 * row.filled().size() > width).toList());
    int first = IntStream.range(0, sample.size())
        .filter(i -> isData(sample.get(i), data, width))
        .findFirst()
        .orElse(rows.size());
    int named = first < rows.size() && isHeaderOfNumbers(rows, first)
        ? first
        : headerAbove(rows.subList(0, Math.min(first, SAMPLE)), width, usedColumns(sample, first));
    named = named < first ? aboveData(rows, named, first, width) : named;
    int start = named < 0 ? first : named + 1;
    while (start < rows.size() && isUnits(rows.get(start))) {
      start++;
    }
    int header = named;
    String caption = IntStream.range(0, start)
        .filter(i -> i != header)
        .mapToObj(i -> String.join(" ", rows.get(i).filled()))
        .collect(Collectors.joining("\n"));
    List<Row> body = body(rows, named, start, width, findings);
    findings.add("Header", named < 0 ? "none" : "row " + rows.get(named).number());
    return new TableLayout(
        caption,
        named < 0 ? Optional.empty() : Optional.of(aligned(spanned(rows, named), body, grid)),
        named >= 0 && start > named + 1 ? rows.get(named + 1) : new Row(0, List.of()),
        body);
  }

  /** In text, a separator inside a number or a name would shift the cells after it without a trace. */
  void checkRowLengths(Table table) {
    int width = header.map(names -> names.cells().size()).orElse(Integer.MAX_VALUE);
    for (Row row : body) {
      if (row.extent() > width) {
        throw table.faultAt(
            row,
            row.extent() - 1,
            "the row has " + row.extent() + " cells but the header has " + width
                + ". Put quotes around a cell that holds the separator, or name the column.");
      }
    }
  }

  private static List<Row> body(
      List<Row> rows, int named, int start, int width, Findings findings) {
    List<String> names = named < 0 ? List.of() : rows.get(named).cells();
    List<Row> body = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (i >= start && !row.cells().equals(names) && !isRemark(row, width)) {
        body.add(row);
      } else if (i != named) {
        findings.leaveOut(row, i < start ? "a title or units" : "a note, or the header again");
      }
    }
    return body;
  }

  /** A first row of data with a word for its age, such as a total, is no header if one stands above it. */
  private static int aboveData(List<Row> rows, int named, int first, int width) {
    if (named < 1 || first == rows.size()) {
      return named;
    }
    Row row = rows.get(named);
    Row data = rows.get(first);
    List<Integer> numbers = IntStream.range(0, data.extent())
        .filter(c -> Cells.isNumber(data.get(c)) && Cells.isNumber(row.get(c)))
        .boxed()
        .toList();
    int above = headerAbove(rows.subList(0, named), width, width);
    boolean counts = numbers.stream().anyMatch(c -> !YEAR.matcher(row.get(c)).matches());
    return counts && above >= 0 && rows.get(above).extent() >= row.extent()
        ? aboveData(rows, above, first, width)
        : named;
  }

  /** Names that repeat are told apart by the row above, whose cells each span the columns up to the next. */
  private static Row spanned(List<Row> rows, int named) {
    Row header = rows.get(named);
    if (named == 0 || rows.get(named - 1).filled().size() < 2) {
      return header;
    }
    List<String> names = new ArrayList<>();
    String span = "";
    for (int c = 0; c < header.cells().size(); c++) {
      String name = header.get(c);
      span = rows.get(named - 1).get(c).isEmpty() ? span : rows.get(named - 1).get(c);
      boolean repeats =
          !name.isEmpty() && header.cells().indexOf(name) != header.cells().lastIndexOf(name);
      names.add(repeats ? (span + " " + name).strip() : name);
    }
    return new Row(header.number(), names);
  }

  /** The commonest number of cells in the rows that hold numbers; the larger of equals. */
  private static int usualWidth(List<Row> rows) {
    int[] widths = rows.stream()
        .filter(row -> row.cells().stream().anyMatch(Cells::isNumber))
        .mapToInt(row -> row.filled().size())
        .sorted()
        .toArray();
    int usual = 1;
    int most = 0;
    int start = 0;
    for (int i = 0; i < widths.length; i++) {
      start = widths[i] == widths[start] ? start : i;
      if (i - start >= most) {
        most = i - start;
        usual = widths[i];
      }
    }
    return usual;
  }

  private static List<Integer> dataColumns(List<Row> rows) {
    List<Row> lower = rows.subList(rows.size() / 2, rows.size());
    return IntStream.range(0, rows.stream().mapToInt(Row::extent).max().orElse(0))
        .filter(c -> lower.stream()
                    .filter(row -> Cells.isDatum(row.get(c)))
                    .limit(lower.size() / 2 + 1)
                    .count()
                * 2
            >= lower.size())
        .boxed()
        .toList();
  }

  private static boolean isData(Row row, List<Integer> data, int width) {
    boolean detail = row.extent() < width && !row.get(0).isEmpty() && !Cells.isDatum(row.get(0));
    if (data.isEmpty() || detail || 2 * row.filled().size() <= width) {
      return false;
    }
    long fitting = data.stream()
        .map(row::get)
        .filter(cell -> Cells.isDatum(cell) || !cell.isEmpty() && Cells.isMissing(cell))
        .count();
    boolean anyDatum = data.stream().map(row::get).anyMatch(Cells::isDatum);
    return anyDatum
        && (2 * fitting > data.size()
            || 2 * fitting == data.size() && Cells.isDatum(row.get(data.get(0))));
  }

  /** Whether the first row that looks like data names its columns by ages or years. */
  private static boolean isHeaderOfNumbers(List<Row> rows, int first) {
    Row row = rows.get(first);
    if (first + 1 == rows.size()) {
      return row.filled().stream()
              .filter(cell -> !Cells.isNumber(cell) && AgeLabel.parse(cell).isPresent())
              .count()
          > 2;
    }
    Row next = rows.get(isUnits(rows.get(first + 1)) ? rows.size() - 1 : first + 1);
    List<Row> below = rows.subList(first + 1, Math.min(rows.size(), first + SAMPLE));
    List<String> labels = row.filled().stream()
        .filter(cell -> Cells.isDatum(cell) && !NO_AGE.matcher(cell).matches())
        .toList();
    boolean years = !labels.isEmpty() && labels.stream().allMatch(YEAR.asMatchPredicate());
    boolean ages = areAges(labels);
    if (!years && !ages) {
      return false;
    }
    if (hasBandAboveNumbers(row, next, below) || years && isLowerHeader(rows, first, labels)) {
      return true;
    }

    int wider = row.filled().size() + labels.size() - 1;
    if (Set.copyOf(labels).size() < labels.size()
        || headerAbove(rows.subList(0, first), wider, wider) >= 0 && labels.size() < 4) {
      return false;
    }
    return hasCorner(row, next) || rises(labels) && rows.size() - first != labels.size();
  }

  /** Whether the row repeats its years under each name of the row above, such as men and women. */
  private static boolean isLowerHeader(List<Row> rows, int index, List<String> years) {
    return index > 0
        && rows.get(index - 1).filled().size() > 1
        && Set.copyOf(years).size() < years.size()
        && !Cells.isDatum(rows.get(index).get(0));
  }

  private static boolean hasBandAboveNumbers(Row row, Row next, List<Row> below) {
    return IntStream.range(0, row.extent())
        .anyMatch(c -> Cells.isDatum(row.get(c))
            && !Cells.isNumber(row.get(c))
            && below.stream().anyMatch(other -> Cells.isNumber(other.get(c)))
            && below.stream()
                .allMatch(other -> Cells.isNumber(other.get(c))
                    || Cells.isMissing(other.get(c))
                    || Cells.isNumber(next.get(c))));
  }

  /** Whether the row has a word, or an empty first cell, above a column of data. */
  private static boolean hasCorner(Row row, Row next) {
    return IntStream.range(0, next.extent())
        .anyMatch(c -> !Cells.isDatum(row.get(c))
            && Cells.isDatum(next.get(c))
            && (c == 0 || !Cells.isMissing(row.get(c))));
  }

  private static boolean areAges(List<String> cells) {
    return cells.size() > 1
        && cells.stream().allMatch(cell -> AgeLabel.parse(cell).isPresent());
  }

  private static boolean rises(List<String> ages) {
    if (!areAges(ages)) {
      return false;
    }
    int[] starts = ages.stream()
        .mapToInt(cell -> AgeLabel.parse(cell).orElseThrow().band().from())
        .toArray();
    return starts.length > 2
        && starts[0] <= 1
        && IntStream.range(1, starts.length).allMatch(i -> starts[i] > starts[i - 1]);
  }

  /** The columns with a cell in the rows of data; an outline fills fewer in most of its rows. */
  private static int usedColumns(List<Row> sample, int first) {
    return (int) sample.stream()
        .skip(first)
        .flatMapToInt(
            row -> IntStream.range(0, row.extent()).filter(c -> !row.get(c).isEmpty()))
        .distinct()
        .count();
  }

  /** The row with the most names; the lowest of equals, as titles stand above. -1 if none is wide. */
  private static int headerAbove(List<Row> rows, int width, int columns) {
    int best = -1;
    int most = (width + 1) / 2;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      int names = Math.min(Set.copyOf(row.filled()).size(), Math.max(width, columns));
      boolean title = names == 1 && width > 1 && row.extent() == 1;
      if (names >= most && !title && (best < 0 || !isUnits(row))) {
        best = i;
        most = names;
      }
    }
    return best;
  }

  private static boolean isUnits(Row row) {
    return row.filled().stream().noneMatch(Cells::isDatum)
        && 2
                * row.filled().stream()
                    .map(Cells::fold)
                    .filter(UNIT.asMatchPredicate())
                    .count()
            > row.filled().size();
  }

  /** A section's title, a footnote or a code fence. */
  private static boolean isRemark(Row row, int width) {
    String first = row.get(0);
    if (first.startsWith("```") || first.startsWith("# ")) {
      return true;
    }
    return width > 1
        && row.extent() == 1
        && first.chars().anyMatch(Character::isLetter)
        && !Cells.isDatum(first)
        && first.chars().filter(c -> ",;\t".indexOf(c) >= 0).count()
                * first.chars().filter(Character::isDigit).count()
            <= first.length() / 8;
  }

  /** R's write.table and aligned text leave out the name of the first column, that of row names. */
  private static Row aligned(Row header, List<Row> body, Grid grid) {
    boolean oneShort = !grid.separator().isEmpty()
        && !body.isEmpty()
        && body.stream().allMatch(row -> row.extent() == header.cells().size() + 1);
    if (oneShort
        && (header.cells().stream()
                .allMatch(name ->
                    AgeLabel.parse(name).isPresent() || POSITION.matcher(name).matches())
            || body.get(0).get(0).equals("1")
                && body.get(body.size() - 1).get(0).equals(Integer.toString(body.size())))) {
      return new Row(
          header.number(), Stream.concat(Stream.of(""), header.cells().stream()).toList());
    }
    return header;
  }
}
