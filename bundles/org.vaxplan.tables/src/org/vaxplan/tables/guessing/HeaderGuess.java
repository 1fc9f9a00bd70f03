package org.vaxplan.tables.guessing;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vaxplan.tables.AgeLabel;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.DecimalMark;
import org.vaxplan.tables.Framing;
import org.vaxplan.tables.Grid;
import org.vaxplan.tables.Layout;
import org.vaxplan.tables.NumberReader;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.Table;

/** Tells a grid's header and data from the titles, units and footnotes around them. */
final class HeaderGuess {
  private static final int SAMPLE = 200;
  private static final Pattern UNIT = Pattern.compile(
      "[(\\[].*[)\\]]|%|-|(?:in )?(?:units?|years?|days?|persons|people|thousands|percent|per day|text|yyyy.mm.dd)");
  private static final Pattern YEAR = Pattern.compile("(?:1[789]|20|21)\\d\\d");
  private static final Pattern NO_AGE = Pattern.compile("-1|-?9{3,}");
  private static final Pattern POSITION = Pattern.compile("[A-Za-z]{0,6}\\d{1,3}");

  private HeaderGuess() {}

  /** A layout with the frame and the decimal mark, and no columns. */
  static Layout of(Grid grid, Optional<String> sheet, String subject) {
    List<Row> rows = grid.rows();
    List<Row> sample = rows.subList(0, Math.min(rows.size(), SAMPLE));
    int width = usualWidth(sample);
    List<Integer> data = dataColumns(
        sample.stream().filter(row -> 2 * row.filled().size() > width).toList());
    int first = IntStream.range(0, sample.size())
        .filter(i -> isData(sample.get(i), data, width))
        .findFirst()
        .orElse(rows.size());
    int named = first < rows.size()
            && (isHeaderOfNames(rows, first) || isHeaderOfNumbers(rows, first))
        ? first
        : headerAbove(rows.subList(0, Math.min(first, SAMPLE)), width, usedColumns(sample, first));
    named = named < first ? aboveData(rows, named, first, width) : named;
    int start = named < 0 ? first : named + 1;
    while (start < rows.size() && isUnits(rows.get(start))) {
      start++;
    }
    List<Integer> header = named < 0
        ? List.of()
        : rows.subList(isSpanned(rows, named) ? named - 1 : named, named + 1).stream()
            .map(Row::number)
            .toList();
    List<Row> below = rows.subList(start, rows.size());
    Layout layout = new Layout(
        subject,
        new Layout.Frame(
            sheet,
            grid.separator(),
            header,
            below.isEmpty() ? Integer.MAX_VALUE : below.get(0).number(),
            List.of()),
        List.of(),
        decimalMark(grid).stream().collect(Collectors.toSet()));
    List<Row> body =
        below.stream().filter(row -> !Framing.isNote(row, width > 1)).toList();
    if (named < 0) {
      return layout;
    }
    if (!grid.separator().isEmpty() && hasRowNames(rows.get(named), body)) {
      layout = layout.with(Layout.Feature.ROW_NAMES);
    }
    // A stack of matrices has titles too, but is added up.
    if (!subject.equals("contacts") && hasSections(rows.subList(named + 1, rows.size()), body)) {
      layout = layout.with(Layout.Feature.SECTIONS);
    }
    return layout;
  }

  /** The mark that the cells show. Where the point separates thousands, spreadsheets separate cells by semicolons or tabs. */
  private static Optional<DecimalMark> decimalMark(Grid grid) {
    Set<String> marked = new HashSet<>();
    grid.rows()
        .forEach(row -> row.cells().forEach(cell -> {
          if (cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0) {
            marked.add(cell);
          }
        }));
    marked.removeAll(grid.typedNumbers());
    List<DecimalMark> marks = marked.stream()
        .flatMap(cell -> NumberReader.shownMark(cell).stream())
        .distinct()
        .toList();
    boolean pointIsUsual = grid.separator().equals(",")
        || grid.separator().equals(" ")
            && marked.stream().noneMatch(cell -> cell.contains(",") && Cells.isNumber(cell));
    return marks.size() == 1
        ? Optional.of(marks.get(0))
        : Optional.of(DecimalMark.POINT).filter(point -> marks.isEmpty() && pointIsUsual);
  }

  /** Under a saved layout, a value with the other mark shows that 1,234 has changed its meaning. */
  static void checkDecimalMark(Table table, Grid grid) {
    for (int c :
        table.layout().get(DecimalMark.class).isPresent() ? table.counts() : List.<Integer>of()) {
      for (String cell : table.values(c)) {
        if (!grid.typedNumbers().contains(cell)
            && NumberReader.shownMark(cell)
                .filter(mark -> !table.layout().has(mark))
                .isPresent()) {
          throw table.faultAt(
              table.first(c, cell),
              c,
              Cells.quote(cell)
                  + " does not have the decimal mark of its layout. Edit the layout, or save it again.");
        }
      }
    }
  }

  /** Whether a title follows the header, and another follows among the rows. */
  private static boolean hasSections(List<Row> below, List<Row> body) {
    return !body.isEmpty()
        && below.stream().anyMatch(row -> row.number() < body.get(0).number() && row.extent() == 1)
        && below.stream()
                .filter(row -> row.number() < body.get(body.size() - 1).number()
                    && row.extent() == 1
                    && Framing.isNote(row, true))
                .map(row -> row.get(0))
                .distinct()
                .count()
            > 1;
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

  /** The commonest number of cells in the rows that hold numbers; the larger of equals. */
  private static int usualWidth(List<Row> rows) {
    Predicate<String> numeric = 4
                * rows.stream()
                    .filter(row -> row.cells().stream().anyMatch(Cells::isDate))
                    .count()
            > 3L * rows.size()
        ? Cells::isDatum
        : Cells::isNumber;
    int[] widths = rows.stream()
        .filter(row -> row.cells().stream().anyMatch(numeric))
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

  /** Whether the first row that looks like data names its columns by dates, or by the codes that name the rows. */
  private static boolean isHeaderOfNames(List<Row> rows, int first) {
    Row row = rows.get(first);
    List<Row> below = rows.subList(first + 1, rows.size());
    List<Integer> dates = IntStream.range(0, row.extent())
        .filter(c -> Cells.isDate(row.get(c)))
        .boxed()
        .toList();
    return dates.size() > 1
            && !below.isEmpty()
            && dates.stream().noneMatch(c -> Cells.isDate(below.get(0).get(c)))
        || row.extent() > 2
            && row.get(0).isEmpty()
            && Set.copyOf(row.filled())
                .equals(below.stream().map(other -> other.get(0)).collect(Collectors.toSet()));
  }

  /** Whether it names them by ages or years. */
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
    if (!years && !areAges(labels)) {
      return false;
    }
    if (hasBandAboveNumbers(row, next, below) || years && isLowerHeader(rows, first, labels)) {
      return true;
    }

    if (Set.copyOf(labels).size() < labels.size()
        || hasHeaderAbove(rows.subList(0, first), row, labels)) {
      return false;
    }
    return hasCorner(row, next)
        || areCensuses(labels)
        || rises(labels) && rows.size() - first != labels.size();
  }

  private static boolean hasHeaderAbove(List<Row> above, Row row, List<String> labels) {
    int wider = row.filled().size() + labels.size() - 1;
    return labels.size() < 4 && headerAbove(above, wider, wider) >= 0;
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

  /** Whether names repeat, and the row above tells them apart. */
  private static boolean isSpanned(List<Row> rows, int named) {
    List<String> names = rows.get(named).filled();
    return named > 0
        && rows.get(named - 1).filled().size() > 1
        && Set.copyOf(names).size() < names.size();
  }

  /** R's write.table and aligned text leave out the name of the first column, that of row names. */
  private static boolean hasRowNames(Row header, List<Row> body) {
    return !body.isEmpty()
        && body.stream().allMatch(row -> row.extent() == header.cells().size() + 1)
        && (header.cells().stream()
                .allMatch(name ->
                    AgeLabel.parse(name).isPresent() || POSITION.matcher(name).matches())
            || body.get(0).get(0).equals("1")
                && body.get(body.size() - 1).get(0).equals(Integer.toString(body.size())));
  }

  /** Whether the cells are years in order, up to a recent one. */
  private static boolean areCensuses(List<String> years) {
    List<String> sorted = years.stream().sorted().toList();
    return years.size() > 1
        && years.stream().allMatch(YEAR.asMatchPredicate())
        && (years.equals(sorted)
            || years.stream().sorted(Comparator.reverseOrder()).toList().equals(years))
        && sorted.get(sorted.size() - 1).compareTo("2000") >= 0;
  }
}
