package org.vaxplan.tables.guessing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.Unit;

/**
 * The unit that a table names for its values, such as "(thousands)", "%" or "per 100,000". The cells
 * speak first, then the columns' names, then a column of units, and last the title.
 *
 * @param unit the unit
 * @param inTitle whether only the title names it, which may speak of other columns
 */
record NamedUnit(Unit unit, boolean inTitle) {
  private static final String PER = "(?:per|pro|je|por|pour|par|pr|na|pa|la|op|ogni|cada|/) ?";
  private static final String THOUSAND =
      "thousands?|milliers|mille|tausend\\w*|tsd|miles|mil|migliaia|milhares|tys\\w*|tis\\w*|duizend\\w*|tus[ei]n\\w*|ezer|tuhat\\w*|tukst\\w*|(?<=\\()bin|(?<=pop |population )k|ths|\u0442\u044b\u0441\\p{L}*";
  private static final String MILLION =
      "mill?i[oj]?on\\w*|miljoen\\w*|millones|milhoes|mio|mln|\u043c\u043b\u043d";
  private static final String ZEROS = "[ ,.'\u2019]?000";

  /** In the order in which they are tried. A large round number names a rate in any language. */
  private static final List<Map.Entry<Unit, Pattern>> SPELLINGS = List.of(
      spelt(Unit.PER_MILLION, PER + "(?:1 ?)?(?:" + MILLION + "|1m)|1" + ZEROS + ZEROS),
      spelt(
          Unit.PER_100000,
          "(?:per)?100(?:" + ZEROS + "| ?k| ?(?:" + THOUSAND
              + "))|hundred ?thousand|per lakh|1e5|10 ?\u4e07\\p{L}*"),
      spelt(Unit.PER_10000, "(?:per)?10(?:" + ZEROS + "|k)|ten thousand"),
      spelt(Unit.PER_1000, PER + "(?:1" + ZEROS + "|1k|" + THOUSAND + ")|promille|\u2030"),
      spelt(
          Unit.PERCENT,
          PER
              + "(?:100|hundred|hundert|cent[oi]?|ciento|cien|cem)|p[eo]rcent(?!ile)\\w*|pourcent\\w*|pro[cz]ent\\w*|prosent\\w*|szazalek\\w*|yuzde|\u043f\u0440\u043e\u0446\u0435\u043d\u0442\\p{L}*|perc|pct|%"),
      spelt(Unit.THOUSANDS, THOUSAND + "|x?1" + ZEROS + "s?|(?<!\\d )000s?|\u5343\u4eba"),
      spelt(Unit.MILLIONS, MILLION));

  /** The level of an interval, as in "95% CI", is no unit. */
  private static final Pattern LEVEL = Pattern.compile("\\d ?%");

  /** The unit of the values in some of the file's columns. */
  static Optional<NamedUnit> of(Table table, List<Integer> columns) {
    if (columns.stream()
        .anyMatch(c -> table.rows().stream().anyMatch(row -> row.get(c).endsWith("%")))) {
      return Optional.of(new NamedUnit(Unit.PERCENT, false));
    }
    Stream<String> unitCells = table.columns().stream()
        .filter(
            c -> Cells.hasWord(table.name(c), "unit.?|einheit|measure|metric|indicator|variable")
                && table.values(c).size() == 1)
        .map(c -> table.values(c).get(0));
    return Stream.concat(columns.stream().map(c -> Columns.heading(table, c)), unitCells)
        .flatMap(text -> unitIn(text).stream())
        .findFirst()
        .map(unit -> new NamedUnit(unit, false))
        .or(() -> unitIn(Columns.caption(table))
            .filter(unit -> IntStream.range(0, table.layout().columns().size())
                .noneMatch(c -> unitIn(Columns.heading(table, c)).equals(Optional.of(unit))))
            .map(unit -> new NamedUnit(unit, true)));
  }

  private static Optional<Unit> unitIn(String text) {
    String words = LEVEL
        .matcher(Cells.fold(text.replaceAll("_|(?<=\\p{Ll})(?=\\p{Lu})", " ")))
        .replaceAll("")
        .replace("%", " % ")
        .replace("\u2030", " \u2030 ");
    return SPELLINGS.stream()
        .filter(spelling -> spelling.getValue().matcher(words).find())
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static Map.Entry<Unit, Pattern> spelt(Unit unit, String pattern) {
    return Map.entry(
        unit,
        Pattern.compile("(?:(?=/)|(?<![a-z\\d])(?<!\\d[,.]))(?:" + pattern + ")(?![a-z\\d])"));
  }
}
