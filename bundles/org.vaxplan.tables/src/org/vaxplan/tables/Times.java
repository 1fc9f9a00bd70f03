package org.vaxplan.tables;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The times of a table's rows, by its layout: days since 1970, or a scenario's days. Not thread-safe. */
public final class Times {
  /** The time of a row without one. */
  public static final int NONE = Integer.MIN_VALUE;

  private static final int LAST_DAY = 100_000;
  private static final Pattern CLOCK =
      Pattern.compile("(\\d{1,2}):(\\d\\d)(?::(\\d\\d))?\\S* ?([pP][mM]|[aA][mM])?");

  private final Table table;
  private final DateOrder format;
  private final List<Integer> parts;
  private final Optional<Integer> reports;
  private final Map<String, Integer> known = new HashMap<>();

  /** In a table without times, every row has the time 0. */
  public Times(Table table) {
    this.table = table;
    format = table.layout().get(DateOrder.class).orElse(DateOrder.YMD);
    parts = table.column(Role.DATE).map(List::of).orElse(table.columns(Role.OF_TIME));
    reports = table.column(Role.REPORT_DATE);
  }

  /** Whether the times are dates. */
  public boolean isDated() {
    return format != DateOrder.DAY_NUMBER;
  }

  /** The row's day, which is the first of a numbered week or month; {@link #NONE} where it is blank or a total. */
  public int of(Row row) {
    if (parts.isEmpty()) {
      return 0;
    }

    String text = parts.size() == 1
        ? row.get(parts.get(0))
        : parts.stream().map(row::get).collect(Collectors.joining("|"));
    Integer time = known.get(text);
    if (time == null) {
      int last = Collections.max(parts, Comparator.comparing(table::role));
      time = parts.stream()
              .anyMatch(c -> Cells.isMissing(row.get(c)) || table.isTotal(c).test(row.get(c)))
          ? NONE
          : isDated() ? date(row, last, parts.size() == 1 ? text : joined(row)) : day(row, last);
      known.put(text, time);
    }
    return time;
  }

  /** The date from which the row was known, or {@link #NONE}. */
  public int reported(Row row) {
    return reports
        .filter(c -> !Cells.isMissing(row.get(c)))
        .map(c -> known.computeIfAbsent(row.get(c), cell -> date(row, c, cell)))
        .orElse(NONE);
  }

  /** Orders the versions of one count: by the date of report, and then by the time of day. */
  public long version(Row row) {
    Matcher clock = CLOCK.matcher(table
        .column(Role.TIME)
        .map(c -> row.get(c) + (row.get(c).contains(":") ? "" : ":00"))
        .or(() -> reports.or(() -> parts.stream().findFirst()).map(row::get))
        .orElse(""));
    long second = 0;
    if (clock.find()) {
      int hour = Integer.parseInt(clock.group(1));
      hour = clock.group(4) == null
          ? hour
          : hour % 12 + (clock.group(4).equalsIgnoreCase("pm") ? 12 : 0);
      second = 3600L * hour
          + 60L * Integer.parseInt(clock.group(2))
          + Integer.parseInt(Objects.toString(clock.group(3), "0"));
    }
    return 400_000L * reported(row) + second;
  }

  /** A time in a message. */
  public String name(int time) {
    return isDated() ? LocalDate.ofEpochDay(time).toString() : "day " + time;
  }

  /** The year, with the week or with the month and the day, as one cell would have them. */
  private String joined(Row row) {
    Function<Role, String> part =
        role -> table.column(role).map(row::get).orElse("").replaceFirst("[.,]0*$", "");
    String year = part.apply(Role.YEAR).replaceAll("[ ,.]", "");
    if (table.column(Role.WEEK).isPresent()) {
      return year + "-W" + part.apply(Role.WEEK).replaceAll("\\D", "");
    }
    return year + "-"
        + DateReader.month(part.apply(Role.MONTH))
            .map(month -> Integer.toString(month.getValue()))
            .orElse(part.apply(Role.MONTH))
        + (table.column(Role.DAY).isPresent() ? "-" + part.apply(Role.DAY) : "");
  }

  private int date(Row row, int column, String text) {
    table.requireCalculated(row, column);
    String label = table.label(row, column);
    return (int) DateReader.read(text, format)
        .orElseThrow(() -> table.faultAt(
            row,
            column,
            Cells.quote(text) + " is not a date in the format " + format.word()
                + ". Give its date as in ",
            table.setting("map", label + "=2021-01-31"),
            ", or leave it out with ",
            table.setting("skip", label),
            "."))
        .toEpochDay();
  }

  private int day(Row row, int column) {
    double day = table.amount(row, column);
    if (day != Math.rint(day) || day > LAST_DAY) {
      throw table.faultAt(
          row,
          column,
          Cells.quote(row.get(column))
              + " is not a day of a scenario. Give a whole number from 0.");
    }
    return (int) day;
  }
}
