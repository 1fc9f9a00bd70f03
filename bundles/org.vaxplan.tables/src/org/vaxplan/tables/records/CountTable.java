package org.vaxplan.tables.records;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Setting;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.DateOrder;
import org.vaxplan.tables.Findings;
import org.vaxplan.tables.Layout;
import org.vaxplan.tables.LayoutReader;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Reports;
import org.vaxplan.tables.Role;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.ScenarioNames;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.Times;
import org.vaxplan.tables.Unit;
import org.vaxplan.tables.guessing.Guesser;
import org.vaxplan.tables.records.Periods.Piece;

/** A table of counts by time that has been read: the periods of each age, region, vaccine and dose. */
final class CountTable {

  /** What a count is about, as the table labels it; each is empty if it is not told or not needed. */
  record Key(String label, String region, String vaccine, String dose) {}

  /** The pieces of all parts with one key, and one of their rows. */
  record Part(Row row, List<Piece> pieces, List<Reports> reports) {}

  private final Table table;
  private final Times times;
  private final Periods periods;
  private final Optional<GroupLabels> groups;
  private final Map<Key, Part> parts = new LinkedHashMap<>();
  private final NavigableSet<Integer> known = new TreeSet<>();

  private double undated;

  private CountTable(Table table, Optional<Scenario> scenario, int knownOn) {
    this.table = table;

    times = new Times(table);
    groups = scenario.map(GroupLabels::new);
    List<Reports> all = Reports.of(table);
    known.addAll(all.stream()
        .flatMap(reports -> reports.versions().stream())
        .map(Reports.Version::time)
        .collect(Collectors.toSet()));
    known.remove(Times.NONE);
    periods = new Periods(table.layout(), known);
    boolean cumulative = table.layout().has(Layout.Feature.CUMULATIVE);
    checkPeriods(cumulative);
    // Labels that are read as one, and a total that takes over from its parts, share a running
    // total.
    List<Integer> apart = table.columns(Role.SUMMED).stream()
        .filter(c -> table.totals(c).isEmpty())
        .toList();
    Map<List<Object>, List<Reports>> running = new LinkedHashMap<>();
    for (Reports reports : all) {
      Key key = key(reports.row());
      Part part = Objects.requireNonNull(parts.computeIfAbsent(
          key, any -> new Part(reports.row(), new ArrayList<>(), new ArrayList<>())));
      part.reports.add(reports);
      double scale = scale(key);
      if (cumulative) {
        Objects.requireNonNull(running.computeIfAbsent(
                List.of(
                    key,
                    apart.stream().map(c -> Cells.fold(reports.row().get(c))).toList(),
                    table.column(Role.AGE).isPresent() && !key.label.isEmpty()
                        ? ""
                        : reports.row()),
                any -> new ArrayList<>()))
            .add(reports);
      } else {
        for (Reports.Version last : reports.latest()) {
          if (last.time() != Times.NONE) {
            part.pieces.add(periods.of(last.time(), scale * last.value()));
          } else if (!Double.isNaN(last.value())) {
            undated += scale * last.value();
          }
        }
      }
    }
    running.forEach((id, members) -> {
      Key key = (Key) id.get(0);
      periods
          .increases(members)
          .forEach(piece -> Objects.requireNonNull(parts.get(key))
              .pieces
              .add(new Piece(piece.first(), piece.last(), scale(key) * piece.value())));
    });
    parts.values().forEach(part -> part.pieces.removeIf(piece -> piece.last() >= knownOn));
    parts.values().removeIf(part -> part.pieces.isEmpty());
  }

  /**
   * Reads the rows that were known on a day, and notes their total.
   *
   * @return empty if there are none
   */
  static Optional<CountTable> read(
      Table opened, Optional<Scenario> scenario, int knownOn, Remarks remarks) {
    opened.unit(opened.subject().equals("deliveries") ? Deliveries.UNITS : Counts.UNITS);
    Table table = Guesser.series(
        opened, scenario.map(ScenarioNames::of).orElse(ScenarioNames.NONE), knownOn, remarks);
    if (!table.isTimed()) {
      throw table.fault(
          "no column has the role date. Give it to one, as in ",
          table.setting("role", "COLUMN=date"),
          ".");
    }
    Optional<CountTable> counts = Optional.of(new CountTable(table, scenario, knownOn))
        .filter(read -> read.pieces().anyMatch(piece -> !Double.isNaN(piece.value())));
    counts.ifPresent(read -> read.tell(remarks));
    return counts;
  }

  /** @throws InvalidInputException if there is nothing to read */
  static CountTable all(Table opened, Optional<Scenario> scenario, Remarks remarks) {
    return read(opened, scenario, LayoutReader.EVER, remarks)
        .orElseThrow(
            () -> opened.fault("no row has both a date and a value. Check those columns."));
  }

  Table table() {
    return table;
  }

  Periods periods() {
    return periods;
  }

  Map<Key, Part> parts() {
    return parts;
  }

  boolean isDated() {
    return times.isDated();
  }

  /** The counts of rows without a time. */
  double undated() {
    return undated;
  }

  /** The first day that is covered; with running totals, that of the first report. */
  int first() {
    return pieces().mapToInt(Piece::first).min().orElseThrow();
  }

  int last() {
    return pieces().mapToInt(Piece::last).max().orElseThrow();
  }

  /** The length of the last period. */
  int lastPeriod() {
    int last = last();
    return pieces()
        .filter(piece -> piece.last() == last)
        .mapToInt(piece -> last - piece.first() + 1)
        .min()
        .orElseThrow();
  }

  /** The people that a rate refers to, or 1 for counts. */
  double scale(Key key) {
    return isRate() ? groups.map(labels -> labels.people(key.label, key.region)).orElse(1.0) : 1;
  }

  /** The table's time on day 0. */
  int dayZero(Scenario scenario, Optional<LocalDate> startDate, Remarks remarks) {
    Optional<LocalDate> date = startDate.or(scenario::startDate);
    if (!isDated() || date.isPresent()) {
      return isDated() ? (int) date.orElseThrow().toEpochDay() : 0;
    }
    int startDay = scenario.vaccination().startDay();
    int first = first()
        + (table.layout().has(Layout.Feature.CUMULATIVE) && table.subject().equals("doses")
            ? 1
            : 0);
    remarks.note(table.about(
        "the scenario has no startDate, so the first date, " + LocalDate.ofEpochDay(first)
            + ", is taken as the start of vaccination on day " + startDay + ". ",
        Setting.of("startDate").to("DATE"),
        " gives the date of day 0."));
    return first - startDay;
  }

  private boolean isRate() {
    return table
        .layout()
        .get(Unit.class)
        .filter(unit -> unit.isRate() || unit == Unit.SHARE)
        .isPresent();
  }

  private Stream<Piece> pieces() {
    return parts.values().stream().flatMap(part -> part.pieces.stream());
  }

  private Key key(Row row) {
    String age = table.column(Role.AGE).isEmpty() ? Counts.ALL_AGES : table.meaning(row, Role.AGE);
    if (!age.isEmpty()
        && AgeBand.parse(age).isEmpty()
        && groups.filter(labels -> !labels.isGroup(age)).isPresent()) {
      int column = table.column(Role.AGE).orElseThrow();
      throw table.faultAt(
          row,
          column,
          Cells.quote(age)
              + " is neither an age nor a group of the scenario. Say which ages it means, as in ",
          table.setting("map", table.label(row, column) + "=0-17"),
          ", or leave it out with ",
          table.setting("skip", table.label(row, column)),
          ".");
    }
    String region = groups
        .filter(GroupLabels::hasRegions)
        .flatMap(labels ->
            table.column(Role.REGION).map(c -> labels.region(table.meaning(c, row.get(c)))))
        .orElse("");
    return new Key(
        groups.filter(labels -> labels.isGroup(age)).isPresent()
            ? age
            : AgeBand.parse(age).map(AgeBand::label).orElse(age),
        region,
        table.meaning(row, Role.VACCINE),
        table.meaning(row, Role.DOSE));
  }

  private void checkPeriods(boolean cumulative) {
    for (int time : cumulative ? Set.<Integer>of() : known) {
      int next = Objects.requireNonNullElse(known.higher(time), time);
      if (next > time && periods.of(next, 0).first() <= periods.of(time, 0).last()) {
        throw table.fault(
            "the rows of " + times.name(time) + " and " + times.name(next)
                + " would cover the same days, since its layout has the period "
                + Layout.word(periods.period()) + ". Change that, or leave one out with ",
            table.setting("skip", "DATE"),
            ".");
      }
    }
  }

  private void tell(Remarks remarks) {
    Findings findings = table.findings();
    boolean cumulative = table.layout().has(Layout.Feature.CUMULATIVE);
    findings.add(
        "Unit",
        table.layout().get(Unit.class).orElse(Unit.PEOPLE).word()
            + (cumulative ? ", as running totals" : ""));
    findings.add(
        "Period",
        (cumulative ? "each row holds the total at the end of " : "each row counts ")
            + switch (periods.period()) {
              case DAY -> "its own day";
              case WEEK_STARTING -> "the week that starts on its date";
              case WEEK_ENDING -> "the week that ends on its date";
              case MONTH -> "the month of its date";
              case SINCE_PREVIOUS -> "the days since the date before it";
            });
    String span =
        times.name(isDated() ? first() : Math.max(0, first())) + " to " + times.name(last());
    findings.add(
        "Dates",
        span + ", in the format "
            + table.layout().get(DateOrder.class).orElse(DateOrder.YMD).word());
    table
        .column(Role.REPORT_DATE)
        .ifPresent(c -> findings.add(
            "Versions",
            Numbers.count(table.values(c).size(), "date")
                + " of report; the latest version of each count is read"));
    table
        .column(Role.AGE)
        .ifPresent(c -> findings.add(
            "Bands",
            parts.keySet().stream()
                .map(Key::label)
                .filter(label -> !label.isEmpty())
                .distinct()
                .sorted(Comparator.comparing(
                    label -> AgeBand.parse(label).map(AgeBand::from).orElse(0)))
                .collect(Collectors.joining(", "))));
    table
        .column(Role.DOSE)
        .ifPresent(c -> findings.add(
            "Doses",
            table.values(c).stream()
                .map(label -> Cells.quote(label) + " is dose " + table.meaning(c, label))
                .collect(Collectors.joining(", "))));
    table
        .column(Role.VACCINE)
        .ifPresent(c -> findings.add("Vaccines", Cells.list(table.values(c))));
    tellOfFlaws(cumulative, remarks);
    if (isRate() && groups.isEmpty()) {
      findings.add(Findings.TOTAL, "not known without a scenario, whose people the rates refer to");
      return;
    }
    double ageless = sum(key -> key.label.isEmpty());
    boolean own = table.subject().equals("doses")
        && (table.layout().column("strategy").isPresent()
            || table.layout().column("susceptible").isPresent());
    String noun = table.subject().replace("deliveries", "doses").replace("inCare", "days in care");
    // What Vaxplan wrote itself needs no check by the reader.
    table.total(
        Numbers.grouped(sum(key -> true) + undated, 0) + " " + noun + " from " + span
            + (ageless >= 0.5 ? ", " + Numbers.grouped(ageless, 0) + " of them of unknown age" : "")
            + (undated >= 0.5
                ? ", " + Numbers.grouped(undated, 0) + " of them without a date"
                : ""),
        own ? new Remarks() : remarks);
  }

  private void tellOfFlaws(boolean cumulative, Remarks remarks) {
    if (table.column(Role.AGE).isEmpty()
        && !table.subject().equals("deliveries")
        && groups.map(GroupLabels::hasSeveral).orElse(true)) {
      Message text =
          table.about("no column holds ages, so the counts are those of all ages together.");
      if (table.subject().matches("deaths|doses")) {
        remarks.warn(text);
      } else {
        remarks.note(text);
      }
    }
    if (!cumulative
        && periods.period() == Layout.Period.DAY
        && isDated()
        && !table.subject().matches("deliveries|inCare")
        && known.size() > 3
        && known.stream().allMatch(time -> (time - known.first()) % 7 == 0)) {
      remarks.warn(
          table.about(
              "its dates are whole weeks apart, but its layout says that a row counts one day. Check the period."));
    }
    long missing = pieces().filter(piece -> Double.isNaN(piece.value())).count();
    if (missing > 0) {
      remarks.warn(table.about(
          Numbers.count(missing, "value") + (missing == 1 ? " is" : " are")
              + " missing, and not in its total. If a blank or NA means none, say so, as in ",
          table.setting("map", "NA=0"),
          "."));
    }
    double uncovered = parts.keySet().stream()
        .filter(key -> Objects.requireNonNull(parts.get(key)).pieces.stream()
            .anyMatch(piece -> piece.value() < 0))
        .mapToDouble(key -> Math.max(0, -sum(key::equals)))
        .sum();
    if (uncovered >= 0.5) {
      remarks.warn(table.about("corrections take away " + Numbers.grouped(uncovered, 0)
          + " more than their age or vaccine ever had."));
    }
  }

  private double sum(Predicate<Key> wanted) {
    return parts.entrySet().stream()
        .filter(part -> wanted.test(part.getKey()))
        .flatMap(part -> part.getValue().pieces.stream())
        .mapToDouble(Piece::value)
        .filter(Double::isFinite)
        .sum();
  }
}
