package org.vaxplan.tables.guessing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vaxplan.model.Group;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Layout;
import org.vaxplan.tables.Reports;
import org.vaxplan.tables.Role;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.Times;
import org.vaxplan.tables.Unit;

/** Tells what the values of a stacked table by time are: people or a rate, and each period's or running totals. */
final class CountGuess {
  /** Counts of periods hardly ever rise this often without a fall. */
  private static final int LONG_RISE = 14;

  /** So many rises without a fall are worth a warning. */
  private static final int SHORT_RISE = 6;

  /** Coverage in percent stays below this, even when it counts every dose. */
  private static final double MOST_PERCENT = 400;

  /** With this many people, doses that never pass {@link #MOST_PERCENT} are hardly doses. */
  private static final double MANY_PEOPLE = 1e5;

  private final Draft draft;
  private final Table table;
  private final Optional<Unit> stated;
  private final List<List<Reports.Version>> series;
  private final NavigableMap<Integer, Double> byTime;
  private final boolean snapshots;
  private int rises;
  private int falls;

  /** @param snapshots whether a day has several rows at different times */
  CountGuess(Draft draft, boolean snapshots) {
    this.draft = draft;
    this.snapshots = snapshots;
    table = draft.table();
    stated = table.source().unit();
    List<Reports> reports = Reports.of(table);
    series = reports.stream()
        .map(own -> own.latest().stream()
            .filter(last -> last.time() != Times.NONE && !Double.isNaN(last.value()))
            .toList())
        .toList();
    Map<Integer, Double> sums = new HashMap<>();
    series.forEach(
        values -> values.forEach(last -> sums.merge(last.time(), last.value(), (a, b) -> a + b)));
    byTime = new TreeMap<>(sums);
    for (List<Reports.Version> values : series) {
      double[] counts = values.stream().mapToDouble(Reports.Version::value).toArray();
      for (int i = 1; i < counts.length; i++) {
        // A running total may be written as 0 on a day without a report.
        counts[i] = counts[i] == 0
                && counts[i - 1] >= 10
                && i + 1 < counts.length
                && counts[i + 1] >= counts[i - 1]
            ? counts[i - 1]
            : counts[i];
        rises += counts[i] > counts[i - 1] ? 1 : 0;
        falls += counts[i] < counts[i - 1] ? 1 : 0;
      }
    }
    table
        .column(Role.REPORT_DATE)
        .filter(c -> !draft.isStated(c))
        .ifPresent(c -> checkVersions(reports, c));
  }

  /** The unit that the user stated or that the heading names. */
  static Unit scale(Draft draft) {
    Table table = draft.table();
    return table
        .layout()
        .get(Unit.class)
        .or(() -> NamedUnit.of(table, table.counts()).map(heading -> {
          Unit unit = heading.unit();
          // A percentage of deaths is seldom one of the people, and a title may speak of rates
          // beside counts.
          if (unit == Unit.PERCENT && !table.subject().equals("doses")
              || heading.inTitle() && unit.isRate() && !hasFractions(table)) {
            throw table.fault(
                "its heading names the unit " + unit.word()
                    + ", but the values may not be that share of each age's people. Say what they are with ",
                table.setting("unit", unit.word()),
                " or ",
                table.setting("unit", "people"),
                ".");
          }
          draft.warn(
              "its heading names the unit " + unit.word() + ", so the values are multiplied by "
                  + (unit.isRate()
                      ? "the scenario's people of each age"
                      : Numbers.grouped(Math.pow(10, unit.powerOfTen()), 0))
                  + "; ",
              table.setting("unit", "people"),
              " says otherwise.");
          return unit;
        }))
        .orElse(Unit.PEOPLE);
  }

  /** The sum of each time's values. */
  NavigableMap<Integer, Double> byTime() {
    return byTime;
  }

  /** @throws InvalidInputException if the values may well be something else than they are taken for */
  boolean isCumulative() {
    // Running totals are corrected downwards now and then.
    boolean rising = rises > 20 * falls;
    checkForRates(rising ? rises : 0);
    if (stated.filter(unit -> !unit.isScale()).isPresent()
        || table.counts().isEmpty()
        || table.subject().equals("inCare")) {
      return table.layout().has(Layout.Feature.CUMULATIVE);
    }
    String name = table.counts().stream()
        .map(c -> Columns.heading(table, c))
        .collect(Collectors.joining(" "));
    String words = "s?a?[ck]{1,2}umul.*|cum.*|todate";

    if (Cells.hasWord(name, words)
        || rising
            && (isCoverage()
                || Cells.hasWord(name, "deceased|total.?|given")
                || Cells.hasWord(Columns.caption(table), words))) {
      draft.note(
          "the counts are taken as running totals; ",
          table.setting("unit", "daily"),
          " says otherwise.");
      return true;
    }
    if (rising && rises >= SHORT_RISE && !Cells.hasWord(name, "new|daily")) {
      doubtDaily();
    }
    return false;
  }

  /** Shares of the people that rise are those reached so far. */
  private boolean isCoverage() {
    return table.layout().has(Unit.PERCENT)
        || table.layout().has(Unit.SHARE)
        || stated.isPresent() && !table.layout().has(Unit.PEOPLE) && rises >= LONG_RISE;
  }

  private void doubtDaily() {
    double last = series.stream()
        .filter(values -> !values.isEmpty())
        .mapToDouble(values -> values.get(values.size() - 1).value())
        .sum();
    Message doubt = Message.of(
        "the counts hardly ever fall, so they may be running totals. Say which they are: with ",
        table.setting("unit", "cumulative"),
        " they come to " + Numbers.grouped(last, 0) + ", and with ",
        table.setting("unit", "daily"),
        " to "
            + Numbers.grouped(byTime().values().stream().mapToDouble(sum -> sum).sum(), 0) + ".");
    if (rises >= LONG_RISE || snapshots || table.values(Row.VALUE).contains("")) {
      throw table.fault(doubt);
    }
    draft.warn(doubt, " They are taken as daily.");
  }

  /** Versions of a count seldom fall. Rows that often do may each hold what was newly reported. */
  private void checkVersions(List<Reports> reports, int column) {
    List<List<Reports.Version>> all = reports.stream()
        .flatMap(own -> own.versions().stream()
            .collect(Collectors.groupingBy(Reports.Version::time))
            .values()
            .stream())
        .toList();
    double[] steps = all.stream()
        .flatMapToDouble(own -> IntStream.range(1, own.size())
            .mapToDouble(i -> own.get(i).value() - own.get(i - 1).value()))
        .toArray();
    double latest = all.stream()
        .mapToDouble(own -> own.get(own.size() - 1).value())
        .filter(Double::isFinite)
        .sum();
    if (steps.length >= SHORT_RISE
        && -Arrays.stream(steps).filter(step -> step < 0).sum() > 0.3 * Math.abs(latest)) {
      throw table.fault(
          "a count often falls from one date of " + table.describe(column)
              + " to the next, so its rows may be new reports and not versions. With ",
          table.setting("role", table.title(column) + "=report-date"),
          " the latest count, and come to " + Numbers.grouped(latest, 0) + "; with ",
          table.setting("role", table.title(column) + "=part"),
          " all are added up, to "
              + Numbers.grouped(
                  all.stream()
                      .flatMap(List::stream)
                      .mapToDouble(Reports.Version::value)
                      .filter(Double::isFinite)
                      .sum(),
                  0)
              + ".");
    }
  }

  /** A heading in an unknown language may name a rate, which small numbers with fractions give away. */
  private void checkForRates(int rising) {
    if (!table.layout().has(Unit.PEOPLE)
        || stated.filter(unit -> unit == Unit.PEOPLE || unit == Unit.DAILY).isPresent()) {
      return;
    }
    double most = series.stream()
        .flatMap(List::stream)
        .mapToDouble(Reports.Version::value)
        .max()
        .orElse(0);
    boolean doses = table.subject().equals("doses")
        && draft.names().groups().stream().mapToDouble(Group::population).sum() >= MANY_PEOPLE;
    boolean fractions = hasFractions(table);
    if (doses && (fractions ? most <= MOST_PERCENT : rising >= SHORT_RISE && most <= 100)) {
      doubtDoses(most, fractions || rising >= LONG_RISE && stated.isEmpty());
    }
    if (fractions
        && table.values(Row.VALUE).stream().noneMatch(cell -> cell.matches(".*[.,]\\d{4,}.*"))) {
      draft.warn(
          "the values have fractions, so they may be rates and not counts. If they are, say which, as in ",
          table.setting("unit", "per-100000"),
          ".");
    }
  }

  private void doubtDoses(double most, boolean isLikely) {
    Message doubt = Message.of(
        "no value is above " + Numbers.exact(most) + ", so they look like "
            + (most <= 1 ? "shares" : "percent")
            + " of the people and not like doses. Say which with ",
        table.setting("unit", most <= 1 ? "share" : "percent"),
        " or ",
        table.setting("unit", "people"),
        ".");
    if (isLikely) {
      throw table.fault(doubt);
    }
    draft.warn(doubt, " They are taken as doses.");
  }

  private static boolean hasFractions(Table table) {
    return Arrays.stream(table.map(Row.VALUE, row -> table.numberOrNan(row, Row.VALUE)))
        .anyMatch(value -> Math.abs(value - Math.rint(value)) > 0);
  }
}
