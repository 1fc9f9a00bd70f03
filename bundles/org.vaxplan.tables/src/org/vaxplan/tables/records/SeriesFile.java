package org.vaxplan.tables.records;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.tables.Layout;
import org.vaxplan.tables.LayoutReader;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Reports;
import org.vaxplan.tables.Role;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.Times;
import org.vaxplan.tables.guessing.Guesser;
import org.vaxplan.tables.records.Periods.Piece;

/** A table of deaths, cases, admissions or people in care, to be read as it was known on any date. Not thread-safe. */
public final class SeriesFile {
  /** Where the days around a gap lead one to expect so many in it, none is hardly possible. */
  private static final double FEWEST_IMPLAUSIBLE = 12;

  private final Table table;
  private final Optional<Scenario> scenario;

  /** For a table that has been opened. Without a scenario its labels are taken as they are. */
  public SeriesFile(Table table, Optional<Scenario> scenario) {
    this.table = table;
    this.scenario = scenario;
  }

  /**
   * Loads the file.
   *
   * @param subject {@code deaths}, {@code cases}, {@code admissions} or {@code inCare}, as settings name it
   * @throws InvalidInputException if it cannot be read
   */
  public static SeriesFile open(TableSource source, String subject, Scenario scenario) {
    return new SeriesFile(Guesser.open(source, subject), Optional.of(scenario));
  }

  /**
   * All its rows, in their latest versions.
   *
   * @throws InvalidInputException if the table is at fault
   */
  public Series all(Remarks remarks) {
    return series(CountTable.all(table, scenario, remarks), LayoutReader.EVER, remarks)
        .orElseThrow(
            () -> fault(
                "its running totals are of one date alone, so they show no increase. Give more dates."));
  }

  /**
   * The series on the morning of a day: the periods that ended before it, in the versions reported up to and on it.
   * No later row has a say in how they are read.
   *
   * @param time in the unit of the series' times
   * @return empty if nothing was known by then
   */
  public Optional<Series> knownOn(int time, Remarks remarks) {
    return CountTable.read(table, scenario, time, remarks)
        .flatMap(counts -> series(counts, time, remarks));
  }

  /** Whether its times are dates, and not a scenario's days. */
  public boolean isDated() {
    return Guesser.isDated(table);
  }

  /** A sentence about the table, led by its file's name. */
  public Message about(Object... text) {
    return table.about(text);
  }

  /** A fault of the table as a whole. */
  public InvalidInputException fault(Object... problem) {
    return table.fault(problem);
  }

  private Optional<Series> series(CountTable counts, int time, Remarks remarks) {
    boolean cumulative = counts.table().layout().has(Layout.Feature.CUMULATIVE);
    int first = counts.first();
    List<Piece> all =
        counts.periods().all().stream().filter(period -> period.last() < time).toList();
    Map<String, List<CountTable.Key>> regions = counts.parts().keySet().stream()
        .collect(
            Collectors.groupingBy(CountTable.Key::region, LinkedHashMap::new, Collectors.toList()));
    Function<CountTable.Key, CountTable.Part> part =
        key -> Objects.requireNonNull(counts.parts().get(key));
    List<Series.Count> found = new ArrayList<>();
    List<Series.Version> versions = new ArrayList<>();
    NavigableSet<Integer> gaps = new TreeSet<>();
    regions.forEach((region, keys) -> {
      Set<Integer> missing = cumulative
          ? Set.of()
          : missing(
              all,
              keys.stream().flatMap(key -> part.apply(key).pieces().stream()),
              counts.table().layout());
      gaps.addAll(missing);
      for (CountTable.Key key : keys) {
        List<Piece> own = part.apply(key).pieces();
        // Running totals of parts that report on different days are added up over the days between
        // common reports.
        Stream<Piece> none = cumulative
            ? IntStream.rangeClosed(first, counts.last()).mapToObj(day -> new Piece(day, day, 0))
            : all.stream()
                .map(period -> new Piece(
                    period.first(),
                    period.last(),
                    missing.contains(period.first()) ? Double.NaN : 0));
        Periods.summed(Stream.concat(none, own.stream()))
            .forEach(piece -> found.add(
                new Series.Count(piece.first(), piece.last(), key.label(), region, piece.value())));
        if (!cumulative && counts.table().column(Role.REPORT_DATE).isPresent()) {
          addVersions(counts, key, part.apply(key).reports(), versions);
        }
      }
    });
    if (!gaps.isEmpty()) {
      Times times = new Times(counts.table());
      remarks.note(about("it has no row for "
          + Numbers.count(
              gaps.size(), counts.periods().period() == Layout.Period.DAY ? "day" : "period")
          + ", the first on " + times.name(gaps.first())
          + ", where the count is taken as missing and not as 0."));
    }
    double earlier = found.stream()
        .filter(count -> cumulative && count.first() == first)
        .mapToDouble(Series.Count::value)
        .sum();
    found.removeIf(count -> cumulative && count.first() == first);
    found.sort(Comparator.comparingInt(Series.Count::first));
    versions.removeIf(version -> version.count().last() >= time);
    versions.sort(
        Comparator.comparingInt((Series.Version version) -> version.count().first())
            .thenComparingInt(Series.Version::reported));
    return Optional.of(new Series(counts.isDated(), found, versions, earlier, counts.undated()))
        .filter(series -> !found.isEmpty());
  }

  /** The first days of the periods that have no row and are not 0. */
  private static Set<Integer> missing(List<Piece> all, Stream<Piece> pieces, Layout layout) {
    NavigableMap<Integer, Double> sums = new TreeMap<>();
    pieces.forEach(piece -> sums.merge(
        piece.first(), Double.isNaN(piece.value()) ? 0 : piece.value(), (a, b) -> a + b));
    Set<Integer> missing = new HashSet<>();
    for (int start = 0, end = 0;
        start < all.size() && !layout.has(Layout.Absent.ZERO);
        start = ++end) {
      while (end < all.size() && !sums.containsKey(all.get(end).first())) {
        end++;
      }
      int window = all.get(0).first() == all.get(0).last() ? 7 : 1;
      double rate = Stream.of(
              all.subList(Math.max(0, start - window), start),
              all.subList(end, Math.min(all.size(), end + window)))
          .flatMapToDouble(side -> side.stream()
              .mapToDouble(period -> sums.getOrDefault(period.first(), 0.0))
              .average()
              .stream())
          .min()
          .orElse(0);
      if (layout.has(Layout.Absent.MISSING)
          || rate * Math.min(end - start, 3) >= FEWEST_IMPLAUSIBLE) {
        all.subList(start, end).forEach(period -> missing.add(period.first()));
      }
    }
    return missing;
  }

  /** On each date of report, the sum of what the parts had reported by then. */
  private static void addVersions(
      CountTable counts, CountTable.Key key, List<Reports> parts, List<Series.Version> versions) {
    Map<Integer, List<List<Reports.Version>>> byTime = parts.stream()
        .flatMap(reports -> reports.versions().stream()
            .filter(version -> version.time() != Times.NONE)
            .collect(Collectors.groupingBy(Reports.Version::time))
            .entrySet()
            .stream())
        .collect(Collectors.groupingBy(
            Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
    double scale = counts.scale(key);
    byTime.forEach((time, all) -> all.stream()
        .flatMap(List::stream)
        .map(Reports.Version::reported)
        .distinct()
        .forEach(date -> {
          Piece piece = counts
              .periods()
              .of(
                  time,
                  scale
                      * all.stream()
                          .mapToDouble(own -> own.stream()
                              .filter(version -> version.reported() <= date)
                              .mapToDouble(Reports.Version::value)
                              .reduce((earlier, later) -> later)
                              .orElse(0))
                          .sum());
          versions.add(new Series.Version(
              date == Times.NONE ? piece.last() : date,
              new Series.Count(
                  piece.first(), piece.last(), key.label(), key.region(), piece.value())));
        }));
  }
}
