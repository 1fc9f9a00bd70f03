package org.vaxplan.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Spelling;

/** Finds a table's columns of ages and of values, by their content and then by their names. */
public final class Columns {
  private static final String AGE_WORDS =
      "ages?|agegr.*|ageband.*|agecl.*|agecat.*|leeftijd.*|alter|altersgruppe|edad|eta|idade|wiek.?|vek|alder|ika";

  /** Names of a column of places. */
  static final String PLACE_WORDS =
      "regio.*|countr.*|state|provin.*|area|place|town|city|district|location|land|pa[iy]s";

  /** Numbers that label a row rather than measure something. */
  private static final String LABEL_WORDS =
      "year|annee|jahr|jaar|time|period|month|week|day|date|index|id|code|iso|nis|fips|notes?|unnamed|midperiod|locid|varid";

  private static final String OTHER_SEX =
      "unk|unknown|other|unbekannt|divers|inconnu|onbekend|desconocido|na|u";

  private Columns() {}

  /** The columns that label rows by age, the likeliest first. */
  public static List<Integer> ages(Table table) {
    List<Integer> possible = table.columns().stream()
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
      table.columns().stream().filter(c -> isWordedAges(table, c)).forEach(found::add);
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
  public static boolean hasNewborns(Table table, int column) {
    List<String> values = table.values(column);
    return values.size() > 1
        && table.mostly(column, cell -> AgeLabel.parse(cell).isPresent())
        && values.stream()
            .flatMap(cell -> AgeLabel.parse(cell).stream())
            .anyMatch(label -> label.band().from() == 0);
  }

  /** The columns of numbers that may be what the table is about. */
  public static List<Integer> measures(Table table, List<Integer> taken) {
    return table.columns().stream()
        .filter(c -> !taken.contains(c)
            && !table.isSelectedBy(c)
            && table.mostly(c, Cells::isNumber)
            && !isLabel(table, c)
            && !(isNamedAge(table, c)
                && table.mostly(c, cell -> AgeLabel.parse(cell).isPresent())))
        .toList();
  }

  /**
   * The table with its values in {@link Row#VALUE}. They are those of the user's choice, of the only
   * column of numbers, or of the one with a fitting name. Counts may also be those of a column that is
   * the sum of the others, or of a column for each sex.
   *
   * @param names regular expressions for a word of that name, the most telling first
   * @param counts whether the values can be added up
   * @throws InvalidInputException if that leaves none or several
   */
  public static Table value(
      Table table, List<Integer> taken, List<String> names, boolean counts, Remarks remarks) {
    List<Integer> measures = measures(table, taken);
    List<Integer> pool = table
        .source()
        .column()
        .map(typed -> Columns.typed(table, typed))
        .orElseGet(() -> named(table, measures, names));
    boolean listed =
        counts && table.source().column().filter(typed -> typed.contains("|")).isPresent();
    List<Integer> chosen =
        counts && pool.size() > 1 && !listed ? together(table, pool, remarks) : pool;
    if (chosen.isEmpty()) {
      throw table.fault(
          "none of the columns " + table.list(table.columns())
              + " holds the values. Add them, or name their column with ",
          table.setting("column", "NAME"),
          ".");
    }
    if (chosen.size() > 1 && !listed && !(counts && areSexes(table, chosen, taken, remarks))) {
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
      tellOfChoice(table, chosen.get(0), measures.size() > 1, names, counts, remarks);
    }
    table
        .findings()
        .add(
            "Values", (chosen.size() > 1 ? "the sum of columns " : "column ") + table.list(chosen));
    return stack(table, chosen);
  }

  private static void tellOfChoice(
      Table table,
      int column,
      boolean others,
      List<String> names,
      boolean counts,
      Remarks remarks) {
    // A letter between words, such as the Polish "w", is a word and not a sex.
    String name = table.name(column).replaceAll(" \\p{L} (?=\\p{L})", " ");
    if (counts && Cells.isMale(name) != Cells.isFemale(name) && (others || name.length() > 1)) {
      remarks.warn(table.about(
          table.describe(column) + " looks like one sex alone. Check that it counts everyone."));
    } else if (others && names.stream().noneMatch(Cells.key(name)::matches)) {
      remarks.note(table.about(
          "the values are those of " + table.describe(column) + "; ",
          table.setting("column", "NAME"),
          " takes another."));
    }
  }

  /** Whether a cell is a date, or a band that a spreadsheet took for one. */
  static boolean looksLikeDate(String cell) {
    return DateReader.isDate(cell) || cell.matches("\\d+-\\p{L}{3,4}|\\p{L}{3,4}-\\d+");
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

  /** The column that is the total of the others, or else those of men and women, or else all of them. */
  private static List<Integer> together(Table table, List<Integer> pool, Remarks remarks) {
    Table stacked = stack(table, pool);
    Set<String> totals = new Sums(
            stacked.rows(),
            row -> Integer.toString(row.inFile(Row.VALUE)),
            Row::number,
            row -> stacked.numberOrNan(row, Row.VALUE),
            any -> true)
        .grandTotals();
    if (totals.size() == 1) {
      int total = Integer.parseInt(totals.iterator().next());
      table.findings().add("Total of columns", table.describe(total));
      Message text = table.about(table.describe(total)
          + " is the sum of the other columns of numbers, and is read in their place.");
      // Cases too are a sum, of the ill, the recovered and the dead.
      if (table.subject().equals("deaths") && pool.size() > 3) {
        remarks.warn(
            text,
            " If it counts more than deaths, choose their column with ",
            table.setting("column", "NAME"),
            ".");
      } else {
        remarks.note(text);
      }
      return List.of(total);
    }
    List<Integer> sexes = pool.stream()
        .filter(c -> Cells.isMale(table.name(c)) != Cells.isFemale(table.name(c)))
        .toList();
    if (!areNamedSexes(table, sexes)) {
      return pool;
    }
    return pool.stream()
        .filter(c -> sexes.contains(c) || Cells.hasWord(table.name(c), OTHER_SEX))
        .toList();
  }

  private static boolean areNamedSexes(Table table, List<Integer> two) {
    return two.size() == 2
        && two.stream().filter(c -> Cells.isMale(table.name(c))).count() == 1
        && two.stream().filter(c -> Cells.isFemale(table.name(c))).count() == 1;
  }

  private static boolean areSexes(
      Table table, List<Integer> columns, List<Integer> taken, Remarks remarks) {
    if (areNamedSexes(
        table,
        columns.stream().filter(c -> !Cells.hasWord(table.name(c), OTHER_SEX)).toList())) {
      return true;
    }
    Table stacked = stack(table, columns);
    boolean alike = Breakdown.looksLikeSex(
        stacked,
        Row.PREFIX,
        Breakdown.extended(row -> "", taken),
        row -> stacked.numberOrNan(row, Row.VALUE));
    if (alike) {
      remarks.warn(table.about(
          "the columns " + table.list(columns)
              + " count about as many each, so they are taken as the sexes and added up. If they are not, choose one, as in ",
          table.setting("column", table.title(columns.get(0))),
          "."));
    }
    return alike;
  }

  /** The table with the cells of these columns in {@link Row#VALUE}, and their names in {@link Row#PREFIX}. */
  public static Table stack(Table table, List<Integer> columns) {
    Map<Integer, List<String>> labels = new TreeMap<>();
    columns.forEach(c -> labels.put(c, List.of("", columns.size() > 1 ? table.title(c) : "", "")));
    return table.stack(labels);
  }

  /** The same, with a name in {@link Row#PREFIX} even if there is only one. */
  public static Table stackNamed(Table table, List<Integer> columns) {
    Map<Integer, List<String>> labels = new TreeMap<>();
    columns.forEach(c -> labels.put(c, List.of("", table.title(c), "")));
    table.findings().add("Values", "columns " + table.list(columns));
    return table.stack(labels);
  }

  private static boolean isLabel(Table table, int column) {
    String name = table.name(column);
    boolean numbering =
        name.isEmpty() && column == table.columns().get(0) && table.columns().size() > 2;
    return numbering
        || Cells.hasWord(name, LABEL_WORDS)
            && !Cells.hasWord(name, "per|pop.*|deaths|doses|contacts");
  }

  private static boolean isNamedAge(Table table, int column) {
    return Cells.hasWord(table.name(column), AGE_WORDS);
  }

  /** The columns that the user may mean: by whole name, by position or by a part of the name. */
  public static List<Integer> typed(Table table, String typed) {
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
    for (Predicate<Integer> way : ways) {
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
