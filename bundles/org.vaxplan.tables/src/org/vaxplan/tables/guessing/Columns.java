package org.vaxplan.tables.guessing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Spelling;
import org.vaxplan.tables.AgeLabel;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Role;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.Table;

/** Finds a table's columns of ages and of values, by their content and then by their names. */
final class Columns {
  private static final String AGE_WORDS =
      "ages?|agegr.*|ageband.*|agecl.*|agecat.*|leeftijd.*|alter|altersgruppe|edad|eta|idade|wiek.?|vek|alder.*|aldur|ika|ikaryhma|kor|eletkor|yas|varsta";

  /** Numbers that label a row rather than measure something. */
  private static final String LABEL_WORDS = SplitDates.YEAR + "|" + SplitDates.WEEK
      + "|time|period|month|day|date|index|id|code|codice|codigo|kod|zip|postcode|iso|nis|fips|notes?|unnamed|midperiod|locid|varid";

  private static final String OTHER_SEX =
      "unk|unknown|other|unbekannt|divers|inconnu|onbekend|desconocido|na|u";

  private Columns() {}

  /** The columns that label rows by age, the likeliest first. */
  static List<Integer> ages(Table table) {
    List<Integer> possible = table.columns(List.of(Role.IGNORED)).stream()
        .filter(c -> table.mostly(c, cell -> AgeLabel.parse(cell).isPresent()))
        .toList();
    List<Integer> found = new ArrayList<>(possible.stream()
        .filter(c -> !table.mostly(c, Cells::isNumber))
        .sorted(Comparator.comparing(c -> !isNamedAge(table, c)))
        .toList());
    possible.stream()
        .filter(c -> !found.contains(c)
            && (isNamedAge(table, c) || Cells.key(table.name(c)).matches("group(name)?|x")))
        .sorted(Comparator.comparing(c -> !hasNewborns(table, c)))
        .forEach(found::add);
    if (found.isEmpty()) {
      table.columns(List.of(Role.IGNORED)).stream()
          .filter(c -> isWordedAges(table, c))
          .forEach(found::add);
    }
    return found;
  }

  /** Whether the column's labels are ages in words that are not known, as {@code 0-4 lat, 5-9 lat} are. */
  private static boolean isWordedAges(Table table, int column) {
    if (table.mostly(column, Cells::isNumber)
        || table.values(column).size() > 4 * AgeLabel.OLDEST) {
      return false;
    }
    List<String> numbered =
        table.values(column).stream().filter(cell -> !AgeLabels.isUnknown(cell)).toList();
    AgeLabels labels = AgeLabels.of(numbered);
    return 2 * labels.size() > numbered.size()
        && (isNamedAge(table, column)
            || numbered.stream()
                .flatMap(cell -> labels.get(cell).stream())
                .anyMatch(age -> !age.bare() || age.band().from() == 0));
  }

  /** Whether the column holds words, ages or codes, and not values. */
  static boolean holdsLabels(Table table, int column) {
    return !table.mostly(column, Cells::isNumber)
        || isNamedAge(table, column) && AgeLabel.parse(table.name(column)).isEmpty()
        || !table.name(column).isEmpty() && isLabel(table, column);
  }

  /** Whether the column holds ages from 0 up, whatever its name. */
  static boolean hasNewborns(Table table, int column) {
    List<String> values = table.values(column);
    return values.size() > 1
        && table.mostly(column, cell -> AgeLabel.parse(cell).isPresent())
        && values.stream()
            .flatMap(cell -> AgeLabel.parse(cell).stream())
            .anyMatch(label -> label.band().from() == 0);
  }

  /** The column that names a scenario's groups or gives ages. */
  static Optional<Integer> groups(Draft draft) {
    Table table = draft.table();
    return table
        .column(Role.AGE)
        .or(() -> draft.free().stream()
            .filter(c -> !table.mostly(c, Cells::isNumber)
                && table.mostly(c, draft.names().isGroup()))
            .findFirst())
        .or(() -> ages(table).stream().findFirst())
        .or(() -> table.find("group", "agegroup", "age", "name").filter(draft.free()::contains));
  }

  /** Whether the column's numbers reach old age, and no further. */
  static boolean mayBeAges(Table table, int column) {
    return table.values(column).stream()
            .allMatch(cell ->
                AgeLabel.parse(cell).isPresent() || Cells.isMissing(cell) || cell.matches("-1|999"))
        && table.values(column).stream()
            .flatMap(cell -> AgeLabel.parse(cell).stream())
            .anyMatch(age -> age.band().from() >= 50);
  }

  /** Whether such ages come with nearly every value of another column. */
  static boolean returnsAtEveryTime(Table table, int column, int time) {
    return table.values(column).stream()
            .flatMap(cell -> AgeLabel.parse(cell).stream())
            .anyMatch(age -> age.band().from() >= 50)
        && 2 * table.values(column).size() <= table.rows().size()
        && Arrays.stream(table.keys(List.of(time, column))).max().orElse(0) + 1
            >= 0.8 * table.values(column).size() * table.values(time).size();
  }

  /** Whether the column tells each row from all others: by its name, or as rising or long numbers while the times repeat. */
  static boolean isSerial(Table table, int column) {
    List<String> values = table.values(column);
    if (values.size() < table.rows().size() || Cells.hasWord(table.name(column), "id")) {
      return values.size() == table.rows().size();
    }
    if (!table.isTimed()
        || !values.stream().allMatch(cell -> cell.matches("\\d{1,15}"))
        || Arrays.stream(table.keys(table.columns(Role.OF_TIME))).max().orElse(0)
            >= values.size() / 2) {
      return false;
    }
    long[] numbers = values.stream().mapToLong(Long::parseLong).toArray();
    LongSummaryStatistics range = Arrays.stream(numbers).summaryStatistics();
    // A row for each of a few ages on each date is a table of counts, however its numbers run.
    boolean irregular = Arrays.stream(table.keys(table.columns(Role.OF_TIME)))
            .boxed()
            .collect(Collectors.groupingBy(time -> time, Collectors.counting()))
            .values()
            .stream()
            .distinct()
            .count()
        > 2;
    return irregular
        && Guesser.SERIES.values().stream()
            .flatMap(List::stream)
            .noneMatch(Cells.key(table.name(column))::matches)
        && (range.getMax() - range.getMin() == values.size() - 1
            || IntStream.range(1, numbers.length).allMatch(i -> numbers[i] > numbers[i - 1])
            || range.getMin() >= 1_000_000 && !table.subject().matches("doses|deliveries"));
  }

  /** The columns without a role whose numbers may be what the table is about. */
  static List<Integer> measures(Table table) {
    return table.columns(List.of(Role.IGNORED)).stream()
        .filter(c -> !table.isSelectedBy(c)
            && table.mostly(c, Cells::isNumber)
            && !isLabel(table, c)
            && !(isNamedAge(table, c)
                && table.mostly(c, cell -> AgeLabel.parse(cell).isPresent()))
            && !isSerial(table, c))
        .toList();
  }

  /** Whether the user asked for several columns to be added up. */
  static boolean isListed(Table table) {
    return table.source().column().filter(typed -> typed.matches(".*[*|].*")).isPresent();
  }

  /** The titles and units above the data. */
  static String caption(Table table) {
    return table.above().stream()
        .map(row -> String.join(" ", row.filled()))
        .collect(Collectors.joining("\n"));
  }

  /** The column's name, with its cell in a row of units. */
  static String heading(Table table, int column) {
    int header = table.layout().frame().headerRows().stream()
        .reduce((upper, lower) -> lower)
        .orElse(Integer.MAX_VALUE);
    return column > Row.VALUE
        ? ""
        : (table.name(column) + " "
                + table.above().stream()
                    .filter(row -> row.number() > header)
                    .map(row -> row.get(column))
                    .findFirst()
                    .orElse(""))
            .strip();
  }

  /**
   * Finds the values: the user's choice, the only column of numbers, or the one with a fitting name. Counts may also be
   * those of a column that is the sum of the others, or of a column for each sex.
   *
   * @param names regular expressions for a word of that name, the most telling first
   * @param counts whether the values can be added up
   * @throws InvalidInputException if that leaves none or several
   */
  static void chooseValues(Draft draft, List<String> names, boolean counts) {
    Table table = draft.table();
    if (!table.counts().isEmpty()) {
      return;
    }
    List<Integer> measures = measures(table);
    List<Integer> pool = table
        .source()
        .column()
        .map(typed -> typed(table, typed))
        .orElseGet(() -> named(table, measures, names));
    boolean listed = counts && isListed(table);
    List<Integer> chosen =
        counts && pool.size() > 1 && !table.source().column().orElse("").contains("|")
            ? together(draft, pool)
            : pool;
    if (chosen.isEmpty()) {
      throw table.fault(
          "none of the columns " + table.list(table.columns())
              + " holds the values. Add them, or name their column with ",
          table.setting("column", "NAME"),
          ".");
    }
    if (chosen.size() > 1 && !listed && !(counts && areSexes(draft, chosen))) {
      throw table.fault(
          "there are " + pool.size() + " columns of numbers that may be meant. Choose one, as in ",
          table.setting("column", table.title(pool.get(0))),
          ": " + table.list(pool) + ".",
          counts
              ? Message.of(
                  " To add two up, give ",
                  table.setting(
                      "column", table.title(pool.get(0)) + "|" + table.title(pool.get(1))),
                  ".")
              : "");
    }
    if (table.source().column().isEmpty() && chosen.size() == 1) {
      tellOfChoice(draft, chosen.get(0), measures.size() > 1, names, counts);
    }
    chosen.forEach(c -> draft.assign(c, Role.COUNT));
    chosen.stream()
        .filter(c -> chosen.size() > 1 && !listed)
        .forEach(c -> draft.say(c, Role.SEX, table.title(c)));
  }

  private static void tellOfChoice(
      Draft draft, int column, boolean others, List<String> names, boolean counts) {
    Table table = draft.table();
    // A letter between words, such as the Polish "w", is a word and not a sex.
    String name = table.name(column).replaceAll(" \\p{L} (?=\\p{L})", " ");
    if (counts && Cells.isMale(name) != Cells.isFemale(name) && (others || name.length() > 1)) {
      draft.warn(
          table.describe(column) + " looks like one sex alone. Check that it counts everyone.");
    } else if (others && names.stream().noneMatch(Cells.key(name)::matches)) {
      draft.note(
          "the values are those of " + table.describe(column) + "; ",
          table.setting("column", "NAME"),
          " takes another.");
    }
  }

  /** The column that is the total of the others, or else those of men and women, which may be subtotals, or else all. */
  private static List<Integer> together(Draft draft, List<Integer> pool) {
    Table table = draft.table();
    Table stacked = stacked(table, pool, String::valueOf);
    Sums sums = new Sums(
        stacked,
        Role.PART.across(),
        stacked.rows().stream().mapToInt(Row::number).toArray(),
        any -> true);
    if (sums.grandTotals().size() == 1) {
      int total = Integer.parseInt(sums.grandTotals().iterator().next());
      String text = table.describe(total)
          + " is the sum of the other columns of numbers, and is read in their place.";
      // Cases too are a sum, of the ill, the recovered and the dead.
      if (table.subject().equals("deaths") && pool.size() > 3) {
        draft.warn(
            text,
            " If it counts more than deaths, choose their column with ",
            table.setting("column", "NAME"),
            ".");
      } else {
        draft.note(text);
      }
      return List.of(total);
    }
    List<Integer> subtotals =
        sums.totals().stream().map(Integer::valueOf).sorted().toList();
    List<Integer> sexes = pool.stream()
        .filter(c -> Cells.isMale(table.name(c)) != Cells.isFemale(table.name(c)))
        .toList();
    if (areNamedSexes(table, sexes)) {
      return pool.stream()
          .filter(c -> sexes.contains(c) || Cells.hasWord(table.name(c), OTHER_SEX))
          .toList();
    }
    return subtotals.size() == 2 ? subtotals : pool;
  }

  private static boolean areSexes(Draft draft, List<Integer> columns) {
    Table table = draft.table();
    if (areNamedSexes(
        table,
        columns.stream().filter(c -> !Cells.hasWord(table.name(c), OTHER_SEX)).toList())) {
      return true;
    }
    boolean alike =
        PartsGuess.looksLikeSex(stacked(table, columns, table::title), Role.PART.across());
    if (alike) {
      draft.warn(
          "the columns " + table.list(columns)
              + " count about as many each, so they are taken as the sexes and added up. If they are not, choose one, as in ",
          table.setting("column", table.title(columns.get(0))),
          ".");
    }
    return alike;
  }

  /** What the table would be if these columns were its parts. */
  private static Table stacked(Table table, List<Integer> columns, IntFunction<String> label) {
    Table trial = table;
    for (int c : columns) {
      trial = trial.with(c, own -> own.saying(Role.PART, label.apply(c)));
    }
    table.with(table.layout());
    return trial.stacked();
  }

  /** Whether a cell is a date, or a band that a spreadsheet took for one. */
  static boolean looksLikeDate(String cell) {
    return Cells.isDate(cell) || cell.matches("\\d+-\\p{L}{3,4}|\\p{L}{3,4}-\\d+");
  }

  /** The columns with the first name that any has, as their whole name or as a word of it; else all. */
  private static List<Integer> named(Table table, List<Integer> measures, List<String> names) {
    return names.stream()
        .flatMap(name -> Stream.<Predicate<String>>of(
            own -> Cells.key(own).matches(name), own -> Cells.hasWord(own, name)))
        .map(test -> measures.stream().filter(c -> test.test(table.name(c))).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(measures);
  }

  private static boolean areNamedSexes(Table table, List<Integer> two) {
    return two.size() == 2
        && two.stream().filter(c -> Cells.isMale(table.name(c))).count() == 1
        && two.stream().filter(c -> Cells.isFemale(table.name(c))).count() == 1;
  }

  private static boolean isLabel(Table table, int column) {
    String name = table.name(column);
    boolean numbering =
        name.isEmpty() && column == table.columns().get(0) && table.columns().size() > 2;
    return numbering
        || Cells.hasWord(name, LABEL_WORDS)
            && !Cells.hasWord(name, "per|pop.*|deaths|doses|contacts");
  }

  static boolean isNamedAge(Table table, int column) {
    return Cells.hasWord(table.name(column), AGE_WORDS);
  }

  /** The columns that the user may mean: by whole name, by position or by a part of the name. */
  static List<Integer> typed(Table table, String typed) {
    if (typed.contains("|")
        && table.columns().stream().noneMatch(c -> table.name(c).equals(typed))) {
      return Stream.of(typed.split("\\|"))
          .flatMap(one -> typed(table, one).stream())
          .distinct()
          .toList();
    }
    String key = Cells.key(typed);
    List<Predicate<Integer>> ways = List.of(
        c -> table.name(c).equalsIgnoreCase(typed.strip()) && !table.name(c).isEmpty(),
        c -> !key.isEmpty() && Cells.key(table.name(c)).equals(key),
        c -> key.equals(Integer.toString(c + 1)),
        c -> key.length() > 2 && Cells.key(table.name(c)).contains(key));

    for (Predicate<Integer> way : typed.contains("*")
        ? List.<Predicate<Integer>>of(ways.get(0), c -> Cells.matcher(typed).test(table.name(c)))
        : ways) {
      List<Integer> found = table.columns().stream().filter(way).toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    throw table.fault("no column with values is named " + Cells.quote(typed) + ". "
        + Spelling.nearest(typed, table.columns().stream().map(table::title).toList())
            .map(near -> "Did you mean " + Cells.quote(near) + "?")
            .orElse("The columns are " + table.list(table.columns()) + "."));
  }
}
