package org.vaxplan.tables.records;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.vaxplan.tables.DateOrder;
import org.vaxplan.tables.Layout;
import org.vaxplan.tables.Reports;
import org.vaxplan.tables.Times;

/** Gives the values of one part of a table the days that they cover, as its layout says. */
final class Periods {

  /** A value for the days from one to another, both included. It is NaN if it is missing. */
  record Piece(int first, int last, double value) {}

  private final Layout.Period period;
  private final NavigableSet<Integer> times;
  private final int shift;

  /** @param times all of the table's */
  Periods(Layout layout, NavigableSet<Integer> times) {
    period = layout
        .get(Layout.Period.class)
        .orElse(
            layout.get(DateOrder.class).filter(DateOrder::isWeek).isPresent()
                ? Layout.Period.WEEK_STARTING
                : Layout.Period.DAY);
    this.times = times;
    // A report's total includes its date, while a scenario's state is that at the start of its day.
    shift = layout.has(Layout.Feature.CUMULATIVE) && layout.has(DateOrder.DAY_NUMBER) ? -1 : 0;
  }

  Layout.Period period() {
    return period;
  }

  /** The value of a row with this time. */
  Piece of(int time, double value) {
    int before = period == Layout.Period.DAY
        ? time
        : Objects.requireNonNullElse(times.lower(time), Times.NONE);
    return switch (period) {
      case DAY -> new Piece(time + shift, time + shift, value);
      case WEEK_STARTING -> new Piece(time, time + 6, value);
      case WEEK_ENDING -> new Piece(Math.max(time - 6, before + 1), time, value);
      case MONTH -> {
        YearMonth month = YearMonth.from(LocalDate.ofEpochDay(time));
        yield new Piece(
            (int) month.atDay(1).toEpochDay(), (int) month.atEndOfMonth().toEpochDay(), value);
      }
      case SINCE_PREVIOUS ->
        new Piece(before == Times.NONE ? time - firstLength(time) + 1 : before + 1, time, value);
    };
  }

  /** The first row covers as many days as that of a week later, or else as the second. */
  private int firstLength(int time) {
    int like = times.contains(time + 7)
        ? time + 7
        : Objects.requireNonNullElse(times.higher(time), time + 1);
    return like - Objects.requireNonNullElse(times.lower(like), time);
  }

  /** The periods from the first time to the last, with those that no row covers. */
  List<Piece> all() {
    List<Piece> all = new ArrayList<>();
    for (int time : times) {
      Piece next = of(time, 0);
      for (int day = all.isEmpty() ? next.first : all.get(all.size() - 1).last + 1;
          day < next.first;
          day = all.get(all.size() - 1).last + 1) {
        all.add(new Piece(
            day,
            Math.min(
                next.first - 1, period == Layout.Period.WEEK_ENDING ? day + 6 : of(day, 0).last),
            0));
      }
      all.add(next);
    }
    return all;
  }

  /**
   * The increases of a running total. The first is all that it had reached by then. A total that is missing, or has
   * dropped to 0, is 0 before the first report, and later leaves its days to the next report.
   *
   * @param members totals that add up to this one, each for as long as it is reported
   */
  List<Piece> increases(List<Reports> members) {
    List<NavigableMap<Integer, Double>> reported = new ArrayList<>();
    NavigableSet<Integer> own = new TreeSet<>();
    for (Reports member : members) {
      reported.add(new TreeMap<>());
      for (Reports.Version last :
          member.latest().stream().filter(last -> last.time() != Times.NONE).toList()) {
        own.add(last.time());
        if (Math.abs(last.value()) > 0) {
          reported.get(reported.size() - 1).put(last.time(), last.value());
        }
      }
    }
    reported.removeIf(Map::isEmpty);
    List<Piece> pieces = new ArrayList<>();
    int until = 0;
    double total = 0;

    for (int time : own) {
      double[] values = reported.stream()
          .filter(member -> member.firstKey() <= time && time <= member.lastKey())
          .mapToDouble(member -> member.getOrDefault(time, Double.NaN))
          .toArray();
      double sum =
          values.length == 0 && total != 0 ? Double.NaN : Arrays.stream(values).sum();
      if (!Double.isNaN(sum) || time == own.last()) {
        Piece piece = of(time, sum - total);
        pieces.add(
            pieces.isEmpty()
                ? new Piece(piece.last, piece.last, sum)
                : new Piece(until + 1, piece.last, piece.value));
        until = piece.last;
        total = sum;
      }
    }
    return pieces;
  }

  /** Pieces that overlap are joined, so that each day is in one. */
  static List<Piece> summed(Stream<Piece> pieces) {
    List<Piece> sums = new ArrayList<>();
    pieces.sorted(Comparator.comparingInt(Piece::first)).forEachOrdered(piece -> {
      if (sums.isEmpty() || sums.get(sums.size() - 1).last < piece.first) {
        sums.add(piece);
      } else {
        Piece before = sums.remove(sums.size() - 1);
        sums.add(
            new Piece(before.first, Math.max(before.last, piece.last), before.value + piece.value));
      }
    });
    return sums;
  }

  /**
   * The counts of single days. Each piece is spread evenly. A correction that leaves a day below 0 is taken off the
   * days before it, the latest first, and what they cannot take off the later ones.
   */
  static NavigableMap<Integer, Double> daily(List<Piece> pieces) {
    NavigableMap<Integer, Double> days = new TreeMap<>();
    for (Piece piece : pieces) {
      for (int day = piece.first; day <= piece.last && !Double.isNaN(piece.value); day++) {
        days.merge(day, piece.value / (piece.last - piece.first + 1), (a, b) -> a + b);
      }
    }
    double owed = 0;
    for (Map<Integer, Double> order : List.of(days.descendingMap(), days)) {
      for (Map.Entry<Integer, Double> day : order.entrySet()) {
        double left = day.getValue() - owed;
        day.setValue(Math.max(0, left));
        owed = Math.max(0, -left);
      }
    }
    return days;
  }
}
