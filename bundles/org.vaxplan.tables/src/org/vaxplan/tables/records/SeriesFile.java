package org.vaxplan.tables.records;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Message;
import org.vaxplan.tables.Breakdown;
import org.vaxplan.tables.DateColumn;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.TableSource;

/** A table of deaths, cases, admissions or people in care, to be read as it was known on any date. Not thread-safe. */
public final class SeriesFile {
  private final Table table;
  private final Scenario scenario;
  private final Optional<Integer> reports;

  private SeriesFile(Table table, Scenario scenario) {
    this.table = table;
    this.scenario = scenario;
    reports =
        DateColumn.all(table).size() > 1 ? table.find("asof", "reportdate") : Optional.empty();
  }

  /**
   * Loads the file.
   *
   * @param subject {@code deaths}, {@code cases}, {@code admissions} or {@code inCare}, as settings name it
   * @throws InvalidInputException if it cannot be read
   */
  public static SeriesFile open(TableSource source, String subject, Scenario scenario) {
    return new SeriesFile(Table.read(source, subject), scenario);
  }

  /**
   * All its rows, in their latest versions.
   *
   * @throws InvalidInputException if the table is at fault
   */
  public Series all(Remarks remarks) {
    return knownOn(Integer.MAX_VALUE, remarks)
        .orElseThrow(() -> fault("no row has both a date and a value."));
  }

  /**
   * The series on the morning of a day: the periods that ended before it, in the versions reported up to and on it.
   * No other row has a say in how they are read.
   *
   * @param time in the unit of the series' times
   * @return empty if nothing was known by then
   */
  public Optional<Series> knownOn(int time, Remarks remarks) {
    Table plain = table.withoutColumns(reports.stream().toList());
    TimeColumn times = new TimeColumn(plain, new Remarks());
    Optional<DateColumn> reported = reports.map(c -> new DateColumn(table, c));
    Table known = plain.keep(row -> times.of(row) < time
        && reported.map(c -> c.of(row).toEpochDay() <= time).orElse(true));
    if (known.rows().isEmpty()) {
      return Optional.empty();
    }
    List<Series.Version> versions = new ArrayList<>();
    if (reported.isPresent()) {
      Map<List<Object>, Series.Count> seen = new HashMap<>();
      TreeSet<Integer> dates = new TreeSet<>();
      known.rows().forEach(row -> dates.add((int) reported.get().of(row).toEpochDay()));
      for (int date : dates) {
        for (Series.Count count :
            read(latest(known, reported.get(), date), time, new Remarks()).counts()) {
          if (!Optional.of(count)
              .equals(
                  Optional.ofNullable(seen.put(List.of(count.first(), count.label()), count)))) {
            versions.add(new Series.Version(date, count));
          }
        }
      }
      versions.sort(Comparator.comparingInt(version -> version.count().first()));
      known = latest(known, reported.get(), time);
    }
    Series series = read(known, time, remarks);
    return Optional.of(new Series(
            series.dated(), series.counts(), versions, series.earlier(), series.undated()))
        .filter(found -> !found.counts().isEmpty());
  }

  /** A sentence about the table, led by its file's name. */
  public Message about(Object... text) {
    return table.about(text);
  }

  /** A fault of the table as a whole. */
  public InvalidInputException fault(Object... problem) {
    return table.fault(problem);
  }

  private static Table latest(Table known, DateColumn reported, int date) {
    List<Integer> labels = known.columns().stream()
        .filter(c -> !known.mostly(c, org.vaxplan.tables.Cells::isNumber))
        .toList();
    Map<String, Row> last = new HashMap<>();
    known.rows().stream()
        .filter(row -> reported.of(row).toEpochDay() <= date)
        .forEach(row -> last.merge(
            Breakdown.extended(any -> "", labels).apply(row),
            row,
            (a, b) -> reported.of(a).isAfter(reported.of(b)) ? a : b));
    return known.keep(new java.util.HashSet<>(last.values())::contains);
  }

  private Series read(Table rows, int time, Remarks remarks) {
    CountReader reader = new CountReader(rows, scenario, remarks);
    reader.read(
        table.subject().equals("deaths")
            ? CountReader.DEATHS
            : List.of(table.subject(), "count|value|n"),
        List.of());
    return reader.asReported(time);
  }
}
