package org.vaxplan.tables.records;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/**
 * Turns the counts that a table reports into counts of single days. Running totals are differenced, and
 * a week or a month is spread evenly. A correction that leaves a day below 0 is taken off the days
 * before it, the latest first, so that no count is negative and the sum stays the table's. Immutable.
 *
 * @param reports the reports of each age and kind, and within that of each part, such as a region, by time
 * @param periods the days that a report counts, unless the reports are running totals
 */
record CountSeries(
    List<List<List<Counts.Entry>>> reports,
    Optional<IntFunction<TimeColumn.Period>> periods,
    boolean dated,
    double undated) {
  /** The counts as they would be had the table ended at a time; empty if it starts later. */
  Optional<Counts> upTo(int last) {
    IntPredicate known =
        time -> periods.map(period -> period.apply(time).until() - 1).orElse(time) <= last;
    IntSummaryStatistics times = reports.stream()
        .flatMap(List::stream)
        .flatMap(List::stream)
        .mapToInt(Counts.Entry::time)
        .filter(known)
        .summaryStatistics();
    if (times.getCount() == 0) {
      return Optional.empty();
    }
    List<Counts.Entry> entries = new ArrayList<>();
    reports.forEach(parts -> entries.addAll(settled(days(parts, known))));
    return Optional.of(periods
        .map(period -> new Counts(
            dated,
            period.apply(times.getMin()).from(),
            period.apply(times.getMax()).until() - 1,
            entries,
            undated))
        .orElseGet(() ->
            new Counts(dated, times.getMin() + shift(), times.getMax() + shift() - 1, entries, 0)));
  }

  /** The counts of the periods that end before a time, neither spread nor corrected. */
  Series asReported(int time) {
    java.util.TreeMap<Integer, Integer> lasts = new java.util.TreeMap<>();
    java.util.Map<List<Object>, Double> sums = new java.util.HashMap<>();
    java.util.Set<String> labels = new java.util.LinkedHashSet<>();
    double earlier = 0;
    for (List<Counts.Entry> part : reports.stream().flatMap(List::stream).toList()) {
      for (int i = 0; i < part.size(); i++) {
        Counts.Entry report = part.get(i);
        if (periods.isEmpty() && i == 0) {
          earlier += report.count();
          continue;
        }
        TimeColumn.Period period = periods.isPresent()
            ? periods.get().apply(report.time())
            : new TimeColumn.Period(part.get(i - 1).time() + shift(), report.time() + shift());
        if (period.until() <= time) {
          lasts.put(period.from(), period.until() - 1);
          labels.add(report.label());
          sums.merge(
              List.of(period.from(), report.label()),
              report.count() - (periods.isEmpty() ? part.get(i - 1).count() : 0),
              (a, b) -> a + b);
        }
      }
    }
    List<Series.Count> counts = new ArrayList<>();
    int length = 1;
    for (int day = lasts.isEmpty() ? 0 : lasts.firstKey();
        !lasts.isEmpty() && day <= lasts.lastKey();
        day += length) {
      length = lasts.getOrDefault(day, day + length - 1) - day + 1;
      for (String label : labels) {
        counts.add(new Series.Count(
            day, day + length - 1, label, "", sums.getOrDefault(List.of(day, label), 0.0)));
      }
    }
    return new Series(dated, counts, List.of(), earlier, undated);
  }

  /** How much is moved to earlier days, because corrections leave days below 0. */
  double corrections() {
    return reports.stream()
        .flatMap(parts -> days(parts, time -> true).stream()
            .collect(Collectors.groupingBy(
                Counts.Entry::time, Collectors.summingDouble(Counts.Entry::count)))
            .values()
            .stream())
        .mapToDouble(sum -> Math.max(0, -sum))
        .sum();
  }

  /** By how much the reports of single days add up to less than 0, for an age and kind. */
  double uncovered() {
    return reports.stream()
        .mapToDouble(parts -> Math.max(
            0,
            -parts.stream()
                .flatMap(List::stream)
                .mapToDouble(Counts.Entry::count)
                .sum()))
        .sum();
  }

  /** A report's total includes its date, while a scenario's state is that at the start of its day. */
  private int shift() {
    return dated ? 1 : 0;
  }

  private List<Counts.Entry> days(List<List<Counts.Entry>> parts, IntPredicate known) {
    List<Counts.Entry> days = new ArrayList<>();
    for (List<Counts.Entry> part : parts) {
      for (int i = 0; i < part.size() && known.test(part.get(i).time()); i++) {
        Counts.Entry report = part.get(i);
        int before = i == 0 ? report.time() - 1 : part.get(i - 1).time();
        TimeColumn.Period period = periods
            .map(each -> each.apply(report.time()))
            .orElse(new TimeColumn.Period(before + shift(), report.time() + shift()));
        double count =
            report.count() - (periods.isEmpty() && i > 0 ? part.get(i - 1).count() : 0);
        for (int day = period.from(); day < period.until(); day++) {
          days.add(report.with(day, count / (period.until() - period.from())));
        }
      }
    }
    return days;
  }

  /** What no earlier day can take is taken off the later ones. */
  private static List<Counts.Entry> settled(List<Counts.Entry> days) {
    if (days.stream().allMatch(day -> day.count() >= 0)) {
      return days;
    }
    days.sort(Comparator.comparingInt(Counts.Entry::time).thenComparingDouble(day -> -day.count()));
    double owed = 0;
    for (int i = days.size() - 1; i >= 0; i--) {
      owed = pay(days, i, owed);
    }
    for (int i = 0; i < days.size(); i++) {
      owed = pay(days, i, owed);
    }
    return days;
  }

  private static double pay(List<Counts.Entry> days, int index, double owed) {
    Counts.Entry day = days.get(index);
    days.set(index, day.with(day.time(), Math.max(0, day.count() - owed)));
    return Math.max(0, owed - day.count());
  }
}
