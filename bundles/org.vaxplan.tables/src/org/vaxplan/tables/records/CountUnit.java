package org.vaxplan.tables.records;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.NamedUnit;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.Unit;

/** Tells what the values of a table of counts are: people or a rate, and each day's or running totals. */
final class CountUnit {
  /** Daily counts hardly ever go this many days without a fall. */
  private static final int LONG_RISE = 14;

  /** So many rises without a fall are worth a warning. */
  private static final int SHORT_RISE = 6;

  /** Coverage in percent stays below this, even when it counts every dose. */
  private static final double MOST_PERCENT = 400;

  /** With this many people, doses that never pass {@link #MOST_PERCENT} are hardly doses. */
  private static final double MANY_PEOPLE = 1e5;

  private final Table table;
  private final Remarks remarks;
  private final Optional<Unit> stated;
  private final Unit scale;

  /** @param table one with its values in {@link Row#VALUE} */
  CountUnit(Table table, Remarks remarks) {
    this.table = table;
    this.remarks = remarks;
    stated = table.unit(Counts.UNITS);
    scale = stated.filter(CountUnit::isScale).or(this::headed).orElse(Unit.PEOPLE);
  }

  /** What the user said. */
  Optional<Unit> stated() {
    return stated;
  }

  /** Whether the values are so many for a number of people, and so cannot be added up. */
  boolean isRate() {
    return scale.isRate() || scale == Unit.SHARE;
  }

  /** A row's count, or for a rate its share of the people. */
  double value(Row row) {
    double value =
        table.signed(row, Row.VALUE, row.get(Row.VALUE).endsWith("%") ? 0 : scale.powerOfTen());
    return value < 0 && value > -1e-7 ? 0 : value;
  }

  /** Whether Vaxplan wrote the table, so that fractions and smooth curves are to be expected. */
  static boolean isSimulated(Table table) {
    return table.find("susceptible", "strategy").isPresent();
  }

  /**
   * @param series the values of each age and part, in order of time
   * @param people the scenario's, or 0
   * @throws InvalidInputException if the values may well be something else than they are taken for
   */
  boolean isCumulative(List<double[]> series, double people) {
    int rises = 0;
    int falls = 0;
    for (double[] counts : series) {
      for (int i = 1; i < counts.length; i++) {
        rises += counts[i] > counts[i - 1] ? 1 : 0;
        falls += counts[i] < counts[i - 1] ? 1 : 0;
      }
    }
    // Running totals are corrected downwards now and then.
    boolean rising = rises > 20 * falls;
    checkForRates(series, people, rising ? rises : 0);
    boolean cumulative = stated.filter(unit -> !isScale(unit)).isPresent()
        ? stated.equals(Optional.of(Unit.CUMULATIVE))
        : looksCumulative(
            rising, rises, series.stream().mapToInt(one -> one.length).max().orElse(0));
    table.findings().add("Unit", scale.word() + (cumulative ? ", as running totals" : ""));
    return cumulative;
  }

  private boolean looksCumulative(boolean rising, int rises, int length) {
    String name =
        table.inFile(Row.VALUE).stream().map(table::heading).collect(Collectors.joining(" "));
    String words = "s?a?[ck]{1,2}umul.*|cum.*";
    if (Cells.hasWord(name, words)
        || rising
            && (scale == Unit.PERCENT
                || scale == Unit.SHARE
                || stated.isPresent() && scale != Unit.PEOPLE && rises >= LONG_RISE
                || Cells.hasWord(name, "deceased|total.?|given")
                || Cells.hasWord(table.caption(), words))) {
      remarks.note(table.about(
          "the counts are taken as running totals; ",
          table.setting("unit", "daily"),
          " says otherwise."));
      return true;
    }
    if (rising && rises >= SHORT_RISE && !isSimulated(table) && !Cells.hasWord(name, "new|daily")) {
      doubtDaily(length > LONG_RISE && rises >= LONG_RISE);
    }
    return false;
  }

  /** @param isLong whether they have risen for too long to be taken as daily unasked */
  private void doubtDaily(boolean isLong) {
    Message doubt = Message.of(
        "the counts hardly ever fall, so they may be running totals. Say which with ",
        table.setting("unit", "cumulative"),
        " or ",
        table.setting("unit", "daily"),
        ".");
    if (isLong || table.rows().stream().anyMatch(row -> row.get(Row.VALUE).isEmpty())) {
      throw table.fault(doubt);
    }
    remarks.warn(table.about(doubt, " They are taken as daily."));
  }

  /** A heading in an unknown language may name a rate, which small numbers with fractions give away. */
  private void checkForRates(List<double[]> series, double people, int rises) {
    if (scale != Unit.PEOPLE
        || isSimulated(table)
        || stated.filter(unit -> unit == Unit.PEOPLE || unit == Unit.DAILY).isPresent()) {
      return;
    }
    double most = series.stream().flatMapToDouble(Arrays::stream).max().orElse(0);
    boolean doses = table.subject().equals("doses") && people >= MANY_PEOPLE;
    boolean fractions = hasFractions();
    if (doses && (fractions ? most <= MOST_PERCENT : rises >= SHORT_RISE && most <= 100)) {
      doubtDoses(most, fractions || rises >= LONG_RISE && stated.isEmpty());
    }
    if (fractions
        && table.rows().stream().allMatch(row -> !row.get(Row.VALUE).matches(".*[.,]\\d{4,}.*"))) {
      remarks.warn(table.about(
          "the values have fractions, so they may be rates and not counts. If they are, say which, as in ",
          table.setting("unit", "per-100000"),
          "."));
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
    remarks.warn(table.about(doubt, " They are taken as doses."));
  }

  private Optional<Unit> headed() {
    return NamedUnit.of(table, Row.VALUE).map(heading -> {
      Unit unit = heading.unit();
      // A percentage of deaths is seldom one of the people, and a title may speak of rates beside
      // counts.
      if (unit == Unit.PERCENT && table.subject().equals("deaths")
          || heading.inTitle() && unit.isRate() && !hasFractions()) {
        throw table.fault(
            "its heading names the unit " + unit.word()
                + ", but the values may not be that share of each age's people. Say what they are with ",
            table.setting("unit", unit.word()),
            " or ",
            table.setting("unit", "people"),
            ".");
      }
      remarks.warn(table.about(
          "its heading names the unit " + unit.word() + ", so the values are multiplied by "
              + (unit.isRate()
                  ? "the scenario's people of each age"
                  : Numbers.grouped(Math.pow(10, unit.powerOfTen()), 0))
              + "; ",
          table.setting("unit", "people"),
          " says otherwise."));
      return unit;
    });
  }

  private boolean hasFractions() {
    return table.rows().stream()
        .mapToDouble(row -> table.numberOrNan(row, Row.VALUE))
        .anyMatch(value -> Math.abs(value - Math.rint(value)) > 0);
  }

  /** Whether the unit says what is counted, and not over which days. */
  private static boolean isScale(Unit unit) {
    return unit == Unit.PEOPLE || unit == Unit.SHARE || unit.powerOfTen() != 0;
  }
}
