package org.vaxplan.tables.guessing;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vaxplan.tables.AgeLabel;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Layout;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Role;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.ScenarioNames;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.Unit;

/** Proposes the layout of one value for each age: a row for each, a column for each, or a bare list. */
final class AgeTableGuess {
  private static final int FEWEST_WIDE = 3;
  private static final double LARGEST_SEX_RATIO = 1.6;

  /** No census leaves this share of its people without an age, so their label must mean something else. */
  private static final double MOST_UNKNOWN = 0.1;

  /** Nobody has this many years left, and no percentage is so large. */
  private static final double FEWEST_PEOPLE = 150;

  private static final double MOST_PEOPLE = 2e10;

  private AgeTableGuess() {}

  /** Whether it holds the years left to live, people or shares, by its words and the size of its numbers. */
  static String subject(Table table) {
    if (Stream.concat(table.columns().stream().map(table::name), Stream.of(Columns.caption(table)))
        .anyMatch(text -> Cells.hasWord(text, "ex|expectancy|expectation"))) {
      return "lifeExpectancy";
    }
    List<Integer> columns = table
        .source()
        .column()
        .filter(
            any -> new WideColumns(new Draft(table, ScenarioNames.NONE, new Remarks())).size() < 2)
        .map(typed -> Columns.typed(table, typed))
        .orElseGet(() -> Stream.concat(table.counts().stream(), Columns.measures(table).stream())
            .toList());
    List<Unit> units = columns.stream()
        .flatMap(c -> NamedUnit.of(table, List.of(c)).stream())
        .map(NamedUnit::unit)
        .toList();
    return !units.isEmpty() && units.stream().noneMatch(Unit::isRate)
            || columns.stream()
                .filter(c -> NamedUnit.of(table, List.of(c)).isEmpty())
                .anyMatch(c -> table.rows().stream()
                    .anyMatch(row -> table.numberOrNan(row, c) > FEWEST_PEOPLE))
        ? "population"
        : "shares";
  }

  static void propose(Draft draft, List<String> names) {
    Table table = draft.table();
    boolean counts = table.subject().equals("population");
    WideColumns wide = new WideColumns(draft);
    Optional<Integer> ages = table
        .column(Role.AGE)
        .or(() -> Columns.ages(table).stream().filter(c -> !wide.contains(c)).findFirst());
    if (wide.size() < (ages.isPresent() ? FEWEST_WIDE : 2)
        || table.column(Role.AGE).isPresent()
        || !wide.choose(names, Role.AGE)) {
      if (wide.size() > 1 && ages.isEmpty()) {
        throw table.fault(
            "it has a column for each age, so there is no column to choose. Choose its row with ",
            table.setting("where", "COLUMN=VALUE"),
            ".");
      }
      ages = ages.or(() -> draft.free().stream()
          .filter(c -> table.columns().size() > 1 && Columns.hasNewborns(table, c))
          .findFirst());
      ages.ifPresentOrElse(c -> draft.assign(c, Role.AGE), () -> list(draft));
      ages.ifPresent(any -> Columns.chooseValues(draft, names, counts));
    }
    draft.use(draft.table().stacked());
    draft.table().column(Role.AGE).ifPresent(column -> byAge(draft, column, counts, wide));
    if (table.layout().get(Unit.class).isEmpty() && !table.subject().equals("lifeExpectancy")) {
      NamedUnit.of(draft.table(), draft.table().counts())
          .ifPresent(heading -> obey(draft, heading, counts));
    }
  }

  private static void list(Draft draft) {
    Table table = draft.table();
    int first = table.columns().get(0);
    if (table.values(first).size() == table.rows().size() * table.columns().size()
        && Columns.hasNewborns(table, first)
        && table.values(first).stream().allMatch(cell -> AgeLabel.parse(cell).isPresent())) {
      throw table.fault("it has ages but no values. Add a column of them.");
    }
    draft.free().forEach(c -> draft.assign(c, Role.COUNT));
  }

  private static void byAge(Draft draft, int column, boolean counts, WideColumns wide) {
    AgeLabels labels = AgeLabels.of(draft.table().values(column));
    AgeGuess ages = new AgeGuess(draft, column, labels);
    PartsGuess parts = new PartsGuess(draft, row -> 0, counts);
    ages.findTotals(counts);
    Table all = draft.table();
    draft.use(all.without(column, label -> !ages.isKnown(label), any -> ""));
    parts.requireChoice(c -> counts && isSummable(draft, c), counts);
    parts.noteSum();
    if (counts && !all.source().map().isEmpty()) {
      draft.choose(Layout.Repeats.ADD);
    }
    List<String> known = draft.table().values(column);
    if (all.subject().equals("lifeExpectancy")
        && (column > Row.VALUE
            ? wide.areBare()
            : 2
                    * known.stream()
                        .filter(label -> labels.get(label).orElseThrow().bare())
                        .count()
                >= known.size())) {
      draft.choose(Layout.Feature.EXACT_AGES);
    }
    draft.use(all.with(draft.table().layout()));
    ages.requireOldest();
    if (ages.sum(all, label -> !ages.isKnown(label)) > MOST_UNKNOWN * ages.sum(all, any -> true)) {
      String most = Collections.max(
          ages.unknown(), Comparator.comparingDouble(label -> ages.sum(all, label::equals)));
      throw all.faultAt(
          all.first(column, most),
          column,
          "the rows of " + Cells.list(ages.unknown())
              + " tell no age, but hold too many of the people to be left out unasked. Give their ages, as in ",
          ages.cure(most, "map"),
          ", or leave them out with ",
          ages.cure(most, "skip"),
          ".");
    }
    ages.warnOfUnknown("left out, for an unknown age: the rows of %s.", true);
  }

  /** People are summed over the sexes, and over what the user chose. */
  private static boolean isSummable(Draft draft, int column) {
    Table table = draft.table();
    if (table.isSelectedBy(column)
        || draft.isStated(column)
        || table.role(column) == Role.SEX && !mayHoldBothSexes(table, column)
        || column > Row.VALUE
            && (Columns.isListed(table) || table.column(Role.AGE).orElseThrow() < Row.VALUE)) {
      return true;
    }
    boolean sexes = PartsGuess.looksLikeSex(table, column);
    if (sexes) {
      draft.warn(
          Cells.list(table.values(column))
              + " have about as many people each, so they are taken as the sexes and added up. If they are not, choose one, as in ",
          draft.choice(column, table.values(column).get(0)),
          ".");
    }
    return sexes;
  }

  /** Whether one of two labels, which is not known as a sex, has about twice the people of the other. */
  private static boolean mayHoldBothSexes(Table table, int column) {
    Map<String, Double> people = table.rows().stream()
        .collect(Collectors.groupingBy(
            row -> row.get(column),
            Collectors.summingDouble(row -> table.numberOrNan(row, Row.VALUE))));
    double least = Collections.min(people.values());
    return people.size() == 2
        && people.entrySet().stream()
            .anyMatch(label -> Cells.isMale(label.getKey()) == Cells.isFemale(label.getKey())
                && label.getValue() > LARGEST_SEX_RATIO * least);
  }

  /** People are never a rate, and a risk is never in thousands. A title counts only if it gives a possible population. */
  private static void obey(Draft draft, NamedUnit heading, boolean counts) {
    Table table = draft.table();
    Unit unit = switch (heading.unit()) {
      case PER_1000, THOUSANDS -> counts ? Unit.THOUSANDS : Unit.PER_1000;
      case PER_MILLION, MILLIONS -> counts ? Unit.MILLIONS : Unit.PER_MILLION;
      default -> heading.unit();
    };
    double sum = table.rows().stream()
        .mapToDouble(row -> table.numberOrNan(row, Row.VALUE))
        .filter(Double::isFinite)
        .sum();
    if (counts
        && heading.inTitle()
        && (unit.isRate() || sum * Math.pow(10, unit.powerOfTen()) > MOST_PEOPLE)) {
      return;
    }
    if (counts && unit.isRate()) {
      throw table.fault(
          "its heading names the unit " + unit.word()
              + ", so the values are shares and not people. Choose a column of people with ",
          table.setting("column", "NAME"),
          ", or if these are people say so with ",
          table.setting("unit", "people"),
          ".");
    }
    draft.note("its heading says that " + (counts ? "it counts " : "the values are ")
        + unit.word().replace('-', ' ') + ".");
    draft.choose(unit);
  }
}
