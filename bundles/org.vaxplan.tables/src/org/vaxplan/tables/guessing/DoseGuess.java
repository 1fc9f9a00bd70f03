package org.vaxplan.tables.guessing;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vaxplan.model.Vaccine;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Column;
import org.vaxplan.tables.Role;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.VaccineNames;

/** Finds where a table tells its vaccines and its doses: in a column of each, or in the names of its columns. */
final class DoseGuess {
  private static final String DOSE_WORD = "doses?r?|dosis|dosi|dosen|impfung(?:en)?|dawka|davka";

  /** By dose. */
  private static final List<String> WORDS = List.of(
      "first|one|single|prim[ao]|prime[i]?ra|premiere|erste?|eerste|forsta|forste|pierwsza|prvni",
      "second[aeo]?|two|segunda|deuxieme|zweite?|tweede|andra|andet|druga|druha",
      "third|three|booster|terza|terce[i]?ra|troisieme|dritte?|derde|tredje|trzecia|treti",
      "fourth",
      "fifth",
      "sixth");

  /** Sciensano's letters: A and B of a course of two, C a single dose, E the boosters. */
  private static final Map<String, Integer> LETTERS =
      Map.of("a", 1, "c", 1, "b", 2, "e", 3, "e2", 4, "e3", 5, "e4", 6);

  private static final String ORDINAL = "(?:st|nd|rd|th|[aeo]|e?re|eme|de|ste)";
  private static final Pattern IN_NAME =
      Pattern.compile("(?:(?<![a-z])d)?(?<!\\d)(?<digit>\\d)(?![\\d+])(?:" + ORDINAL
          + "(?=dos|[^a-z]|$))?|(?:(?<![a-z])|(?<=dose))(?:" + String.join("|", WORDS) + ")(?="
          + DOSE_WORD + "|[^a-z]|$)|(?<=dose[ _])[abce]$");

  /** A column's dose, and its name without it. */
  record Named(int dose, String rest) {}

  private DoseGuess() {}

  /** The column that names the vaccines, by its labels or else by its name. */
  static Optional<Integer> vaccines(Draft draft) {
    Table table = draft.table();
    VaccineNames names = new VaccineNames(draft.names().vaccines());
    Predicate<Integer> named = c -> Cells.hasWord(
        table.name(c),
        "vaccine?|vaccino|brand|product|manufacturer|impfstoff|vacuna|vacina|fornitore|hersteller");
    Predicate<Integer> matches =
        c -> table.values(c).stream().anyMatch(cell -> cell.length() > 1 && names.isKnown(cell));
    return table
        .column(Role.VACCINE)
        .or(() -> draft.free().stream()
            .filter(c -> table.mostly(c, Cells::isNumber)
                ? named.test(c)
                    && table.values(c).stream()
                        .allMatch(cell -> names.find(cell).isPresent())
                : named.test(c) || table.values(c).size() <= 50 && matches.test(c))
            .min(Comparator.comparing(c -> !matches.test(c))));
  }

  /** Gives the columns of the vaccine and the dose their roles. */
  static void findColumns(Draft draft) {
    vaccines(draft).ifPresent(c -> draft.assign(c, Role.VACCINE));
    Table table = draft.table();
    Set<Integer> byDose = inNames(table).keySet();
    draft.free().stream()
        .filter(c -> table.subject().equals("doses")
            && table.column(Role.DOSE).isEmpty()
            && !byDose.contains(c))
        .filter(c -> Cells.hasWord(table.name(c), "dose|dosis|dos|impfserie|dawka|davka")
            || table.mostly(c, Pattern.compile("(?i)" + DOSE_WORD).asPredicate()))
        .filter(c -> !table.source().column().equals(Optional.of(table.name(c))))
        .filter(c -> table.mostly(
            c, cell -> number(cell).filter(dose -> dose <= Vaccine.MAX_DOSES).isPresent()))
        .findFirst()
        .ifPresent(c -> draft.assign(c, Role.DOSE));
  }

  /** The columns whose names differ only by a dose, from the first on. Ages from 0 or beyond 6 are no doses. */
  static Map<Integer, Named> inNames(Table table) {
    Map<String, Map<Integer, Named>> byStem = new LinkedHashMap<>();
    for (int c : table.subject().equals("doses")
        ? table.columns(List.of(Role.IGNORED, Role.COUNT))
        : List.<Integer>of()) {
      String name = Cells.fold(table.name(c).replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", "_"));
      for (Matcher match = IN_NAME.matcher(name); match.find(); ) {
        String rest = name.substring(0, match.start()) + "_" + name.substring(match.end());
        int dose = match.group("digit") == null
            ? number(match.group()).orElse(0)
            : Integer.parseInt(match.group("digit"));
        if (table.mostly(c, Cells::isNumber)) {
          Objects.requireNonNull(byStem.computeIfAbsent(stem(rest), any -> new TreeMap<>()))
              .put(c, new Named(dose, rest));
        }
      }
    }
    Map<Integer, Named> found = new TreeMap<>();
    for (Map<Integer, Named> alike : byStem.values()) {
      List<Integer> doses = alike.values().stream().map(Named::dose).toList();
      if (doses.containsAll(List.of(1, 2))
          && doses.stream().allMatch(dose -> dose >= 1 && dose <= WORDS.size())) {
        alike.forEach(found::putIfAbsent);
      }
    }
    return found;
  }

  /** Takes a column for each dose, or for each vaccine, if the table has them and the user chose none. */
  static boolean chooseColumns(Draft draft, WideColumns wide) {
    Table table = draft.table();
    VaccineNames names = new VaccineNames(draft.names().vaccines());
    List<Integer> measures = Columns.measures(table);
    if (table.source().column().isPresent()
        || !table.counts().isEmpty()
        || !table.subject().matches("doses|deliveries")) {
      return false;
    }
    Map<Integer, Named> doses = inNames(table);
    Map<String, List<Integer>> stems = doses.keySet().stream()
        .filter(c -> NamedUnit.of(table, List.of(c)).isEmpty() || measures.size() == doses.size())
        .collect(Collectors.groupingBy(
            c -> stem(Objects.requireNonNull(doses.get(c)).rest),
            TreeMap::new,
            Collectors.toList()));
    List<Integer> chosen = stems.getOrDefault(
        "", stems.values().stream().flatMap(List::stream).sorted().toList());
    if (!chosen.isEmpty()) {
      chosen.forEach(c -> draft.assign(c, Role.COUNT));
      for (int c : stems.size() > 1 && !stems.containsKey("") ? chosen : List.<Integer>of()) {
        String rest = Objects.requireNonNull(doses.get(c))
            .rest
            .replaceAll(DOSE_WORD, "")
            .replaceAll("[\\s_.]+", " ")
            .strip();
        if (!names.isKnown(rest) && Cells.isMale(rest) == Cells.isFemale(rest)) {
          throw table.fault(
              "it has several sets of columns by dose: " + table.list(chosen)
                  + ". Choose one, as in ",
              table.setting(
                  "column",
                  stems.values().iterator().next().stream()
                      .map(table::title)
                      .collect(Collectors.joining("|"))),
              ".");
        }
        draft.say(c, names.isKnown(rest) ? Role.VACCINE : Role.SEX, rest);
      }
      wide.explainChosen();
      return true;
    }
    return byVaccine(draft, names, measures);
  }

  private static boolean byVaccine(Draft draft, VaccineNames names, List<Integer> measures) {
    Table table = draft.table();
    boolean byVaccine = table.column(Role.VACCINE).isEmpty()
        && measures.stream().filter(c -> names.isKnown(table.name(c))).count()
            > (table.subject().equals("doses") ? 1 : 0);
    // Columns that take turns to be blank are deliveries of different things.
    boolean inTurn = table.subject().equals("deliveries")
        && table.column(Role.VACCINE).isEmpty()
        && measures.size() > 1
        && measures.stream().allMatch(c -> table.values(c).stream().anyMatch(Cells::isBlank));
    measures.stream()
        .filter(c -> byVaccine || inTurn)
        .forEach(c -> draft.say(c, Role.VACCINE, table.title(c)));
    return byVaccine || inTurn;
  }

  /** Numbers the doses of a stacked table, and finds the totals of vaccines and of doses, which give way to their parts. */
  static void explain(Draft draft, boolean summable) {
    VaccineNames names = new VaccineNames(draft.names().vaccines());
    for (int column : draft.table().columns(List.of(Role.VACCINE, Role.DOSE))) {
      Table table = draft.table();
      boolean dose = table.role(column) == Role.DOSE;
      Predicate<String> isKnown = label -> dose ? number(label).isPresent() : names.isKnown(label);
      List<String> labels = table.values(column);
      Set<String> sums = !summable || labels.stream().allMatch(isKnown)
          ? Set.of()
          : new Sums(table, column, PartsGuess.key(table, column), isKnown.negate()).totals();
      List<String> totals = labels.stream()
          .filter(label -> sums.contains(label) || Cells.isTotal(label))
          .toList();
      for (String label : labels) {
        if (totals.contains(label) && totals.size() < labels.size()) {
          draft.markTotal(column, label);
        } else if (totals.contains(label) || dose && isKnown.test(label)) {
          draft.explain(
              column,
              label,
              totals.contains(label)
                  ? Column.UNKNOWN
                  : number(label).orElseThrow().toString());
        }
      }
      draft.use(draft.table().without(column, draft.table().isTotal(column), any -> ""));
    }
  }

  private static String stem(String rest) {
    return rest.replaceAll(DOSE_WORD, "").replaceAll("[^\\p{L}\\d+]+", " ").strip();
  }

  private static Optional<Integer> number(String label) {
    String key = Cells.key(label.replaceFirst("[.,]0+$", "")).replaceAll(DOSE_WORD + "|dos", "");
    if (key.matches("d?\\d{1,2}" + ORDINAL + "?")) {
      return Optional.of(Integer.valueOf(key.replaceAll("\\D", ""))).filter(dose -> dose > 0);
    }
    return Optional.ofNullable(LETTERS.get(key))
        .or(() -> IntStream.range(0, WORDS.size())
            .filter(i -> key.matches(WORDS.get(i)))
            .mapToObj(i -> i + 1)
            .findFirst());
  }
}
