package org.vaxplan.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The values that a stacked table reports for one set of labels, such as an age in a region.
 *
 * @param row the first of their rows
 * @param versions by time, and within that in the order of report. A value that is missing is NaN
 */
public record Reports(Row row, NavigableMap<Integer, List<Version>> versions) {

  /** A value, known from a date or from {@link Times#NONE}; the rank orders those of one day. */
  public record Version(int reported, long rank, double value) {}

  /** The reports of each set of labels. Rows without a time are under {@link Times#NONE}. */
  public static List<Reports> of(Table table) {
    Layout layout = table.layout();
    Times times = new Times(table);
    boolean latest = layout.has(Layout.Repeats.LATEST);
    boolean ranked = latest || table.column(Role.REPORT_DATE).isPresent();
    boolean zero = layout.has(Layout.Blank.ZERO);
    int power = layout.get(Unit.class).map(Unit::powerOfTen).orElse(0);
    int[] members = table.members();
    boolean[] missing = table.test(Row.VALUE, Cells::isMissing);
    Map<Integer, Reports> all = new LinkedHashMap<>();
    for (int i = 0; i < members.length; i++) {
      Row row = table.rows().get(i);
      String cell = row.get(Row.VALUE);
      if (!(missing[i] && zero && Cells.isBlank(cell))) {
        double value =
            missing[i] ? Double.NaN : table.signed(row, Row.VALUE, cell.endsWith("%") ? 0 : power);
        Reports own = Objects.requireNonNull(
            all.computeIfAbsent(members[i], any -> new Reports(row, new TreeMap<>())));
        // Other programs' solvers leave values such as -1e-12 where they mean 0.
        Objects.requireNonNull(
                own.versions.computeIfAbsent(times.of(row), any -> new ArrayList<>(1)))
            .add(new Version(
                times.reported(row),
                ranked ? times.version(row) : 0,
                value < 0 && value > -1e-7 ? 0 : value));
      }
    }
    boolean counted = table.counts().isEmpty();
    all.values()
        .forEach(own -> own.versions.replaceAll(
            (time, rows) -> rows.size() == 1 ? rows : merged(rows, latest, counted)));
    return List.copyOf(all.values());
  }

  /** Rows of one version are added up, and so are people, whenever they were reported. */
  private static List<Version> merged(List<Version> rows, boolean latest, boolean counted) {
    List<Version> versions = new ArrayList<>();
    for (Version row :
        rows.stream().sorted(Comparator.comparingLong(Version::rank)).toList()) {
      Version before = versions.isEmpty()
          ? new Version(0, Long.MIN_VALUE, 0)
          : versions.get(versions.size() - 1);
      boolean adds = counted || !latest && before.rank == row.rank;
      // A snapshot without a value leaves the one before it standing.
      if (!(latest && Double.isNaN(row.value) && !versions.isEmpty())) {
        versions.removeIf(earlier -> earlier.reported == row.reported);
        versions.add(new Version(row.reported, row.rank, row.value + (adds ? before.value : 0)));
      }
    }
    return versions;
  }

  /** The latest value of each time. */
  public NavigableMap<Integer, Double> latest() {
    NavigableMap<Integer, Double> values = new TreeMap<>();
    versions
        .tailMap(Times.NONE, false)
        .forEach((time, all) -> values.put(time, all.get(all.size() - 1).value));
    return values;
  }
}
