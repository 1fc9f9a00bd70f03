package org.vaxplan.tables.records;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vaxplan.model.Vaccine;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Columns;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.Table;

/** Ties a table's columns of the vaccine and the dose to a scenario's vaccines. */
final class DoseLabels {
  /** Stands for a vaccine or a dose that the table does not tell. */
  static final int ANY = -1;

  /** Stands for one that the scenario does not have. */
  static final int UNKNOWN = -2;

  /** By dose. The letters are Sciensano's: A and B of a course of two, C a single dose, E the boosters. */
  private static final List<String> WORDS = List.of(
      "first|one|single|a|c|prim[ao]|prime[i]?ra|premiere|erste?|eerste",
      "second[aeo]?|two|b|segunda|deuxieme|zweite?|tweede",
      "third|three|booster|e|terza|terce[i]?ra|troisieme|dritte?|derde",
      "fourth|e2",
      "fifth|e3",
      "sixth|e4");

  private static final Pattern DOSE_WORD =
      Pattern.compile("doses?|dosis|impfung(?:en)?|dawka|davka");
  private static final Pattern NUMBERED =
      Pattern.compile("d?(\\d{1,2})(?:st|nd|rd|th|[aeo]|e?re|eme)?");

  private final Table table;
  private final List<Vaccine> vaccines;
  private final Optional<Integer> vaccineColumn;
  private final Optional<Integer> doseColumn;
  private final VaccineNames names;
  private final Map<String, Integer> found = new HashMap<>();
  private final Map<String, Optional<Integer>> numbers = new HashMap<>();

  /** @param apart whether to tell vaccines and doses apart, which a scenario that lists none cannot */
  DoseLabels(Table whole, List<Vaccine> vaccines, boolean apart) {
    this.vaccines = vaccines;
    names = new VaccineNames(vaccines);
    List<Integer> byDose = apart ? columnsByDose(whole) : List.of();
    table = byDose.isEmpty() ? whole : Columns.stackNamed(whole, byDose);
    vaccineColumn = apart ? names.column(table) : Optional.empty();
    doseColumn = !byDose.isEmpty()
        ? Optional.of(Row.PREFIX)
        : apart ? columnOfDoses(table) : Optional.empty();
  }

  /** The table, in long form if it had a column for each dose. */
  Table table() {
    return table;
  }

  /** Records how the labels were read, and names the cure for a vaccine that the scenario does not have. */
  void tell(Counts counts, Remarks remarks) {
    doseColumn.ifPresent(c -> table
        .findings()
        .add(
            "Doses",
            table.values(c).stream()
                .flatMap(label ->
                    number(label).map(dose -> Cells.quote(label) + " is dose " + dose).stream())
                .collect(Collectors.joining(", "))));
    vaccineColumn.ifPresent(c -> table
        .findings()
        .add("Vaccines", Cells.list(table.values(c)) + ", in " + table.describe(c)));
    counts.entries().stream()
        .map(Counts.Entry::row)
        .filter(row -> !vaccines.isEmpty() && vaccine(row) == UNKNOWN)
        .findFirst()
        .ifPresent(row -> remarks.warn(table.about(
            "if " + Cells.quote(vaccineName(row))
                + " is one of the scenario's vaccines, say which, as in ",
            table.setting(
                "map",
                table.label(row, vaccineColumn.orElseThrow()) + "="
                    + vaccines.get(0).name()),
            ".")));
  }

  /** Columns such as {@code first_dose} and {@code dose 2}, if the table has several and none is chosen. */
  private static List<Integer> columnsByDose(Table table) {
    List<Integer> found = Columns.measures(table, List.of()).stream()
        .filter(c -> DOSE_WORD.matcher(Cells.key(table.name(c))).find()
            && number(table.name(c)).isPresent())
        .toList();
    return found.size() > 1 && table.source().column().isEmpty() ? found : List.of();
  }

  private static Optional<Integer> columnOfDoses(Table table) {
    return table.columns().stream()
        .filter(c -> Cells.hasWord(table.name(c), "dose|dosis|impfserie|dawka|davka")
            || table.mostly(c, cell -> DOSE_WORD.matcher(Cells.key(cell)).find()))
        .filter(c -> !Objects.equals(table.source().column().orElse(""), table.name(c)))
        .filter(c -> table.mostly(
            c, cell -> number(cell).filter(dose -> dose <= Vaccine.MAX_DOSES).isPresent()))
        .findFirst();
  }

  /** The columns that tell the vaccine and the dose, as far as the table has them, each with its known labels. */
  Map<Integer, Predicate<String>> columns() {
    Map<Integer, Predicate<String>> columns = new TreeMap<>();
    vaccineColumn.ifPresent(c -> columns.put(c, label -> names.find(label).isPresent()));
    doseColumn.ifPresent(c -> columns.put(c, label -> number(label).isPresent()));
    return columns;
  }

  /** The row's vaccine, {@link #ANY} or {@link #UNKNOWN}. */
  int vaccine(Row row) {
    return Objects.requireNonNull(found.computeIfAbsent(vaccineName(row), this::vaccine));
  }

  private int vaccine(String name) {
    if (Cells.isMissing(name) || Cells.isTotal(name)) {
      return vaccines.size() > 1 ? ANY : 0;
    }
    return names.find(name).orElse(UNKNOWN);
  }

  String vaccineName(Row row) {
    return vaccineColumn.map(row::get).orElse("");
  }

  /**
   * The index of the row's dose in a vaccine's course, {@link #ANY} or {@link #UNKNOWN}.
   *
   * @throws InvalidInputException if its label cannot be read
   */
  int dose(Row row, int vaccine) {
    int longest = vaccine >= 0 && !vaccines.isEmpty()
        ? vaccines.get(vaccine).doses().size()
        : vaccines.stream().mapToInt(each -> each.doses().size()).max().orElse(1);
    String label = doseColumn.map(row::get).orElse("");
    if (Cells.isMissing(label) || Cells.isTotal(label)) {
      return longest > 1 ? ANY : 0;
    }
    int dose = Objects.requireNonNull(numbers.computeIfAbsent(label, DoseLabels::number))
        .orElseThrow(() -> table.faultAt(
            row,
            doseColumn.orElseThrow(),
            Cells.quote(label) + " does not say which dose it is. Give its number, as in ",
            table.setting("map", table.label(row, doseColumn.orElseThrow()) + "=1"),
            " for a first dose, or leave it out with ",
            table.setting("skip", table.label(row, doseColumn.orElseThrow())),
            "."));
    return dose <= longest ? dose - 1 : UNKNOWN;
  }

  private static Optional<Integer> number(String label) {
    String key = Cells.key(label.replaceFirst("[.,]0+$", "")).replaceAll(DOSE_WORD.pattern(), "");
    Matcher numbered = NUMBERED.matcher(key);
    if (numbered.matches()) {
      return Optional.of(Integer.valueOf(numbered.group(1))).filter(dose -> dose > 0);
    }
    return IntStream.range(0, WORDS.size())
        .filter(i -> key.matches(WORDS.get(i)))
        .mapToObj(i -> i + 1)
        .findFirst();
  }
}
