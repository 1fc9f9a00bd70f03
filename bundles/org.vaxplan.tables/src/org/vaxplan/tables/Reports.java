package org.vaxplan.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The values that a stacked table reports for one set of labels, such as an age in a region.
 *
 * @param row the first of their rows
 * @param versions by time, and within that in the order of report
 */
public record Reports(Row row, List<Version> versions) {

  /**
   * A value, which is NaN if it is missing.
   *
   * @param time its time, or {@link Times#NONE}
   * @param reported the date from which it was known, or {@link Times#NONE}
   * @param rank orders the versions of one time
   */
  public record Version(int time, int reported, long rank, double value) {}

  /** The reports of each set of labels. */
  public static List<Reports> of(Table table) {
    Layout layout = table.layout();
    Times times = new Times(table);
    boolean latest = layout.has(Layout.Repeats.LATEST);
    boolean ranked = latest || table.column(Role.REPORT_DATE).isPresent();
    int power = layout.get(Unit.class).map(Unit::powerOfTen).orElse(0);
    int[] members = table.members();
    boolean[] absent =
        table.test(Row.VALUE, cell -> Cells.isBlank(cell) && layout.has(Layout.Blank.ZERO));
    double[] values = table.map(
        Row.VALUE,
        row -> Cells.isMissing(row.get(Row.VALUE))
            ? Double.NaN
            : table.signed(row, Row.VALUE, row.get(Row.VALUE).endsWith("%") ? 0 : power));
    List<Reports> all = new ArrayList<>();
    for (int i = 0; i < members.length; i++) {
      Row row = table.rows().get(i);
      if (members[i] == all.size()) {
        all.add(new Reports(row, new ArrayList<>()));
      }
      if (!absent[i]) {
        // Other programs' solvers leave values such as -1e-12 where they mean 0.
        all.get(members[i])
            .versions
            .add(new Version(
                times.of(row),
                ranked ? times.reported(row) : Times.NONE,
                ranked ? times.version(row) : 0,
                values[i] < 0 && values[i] > -1e-7 ? 0 : values[i]));
      }
    }
    boolean counted = table.counts().isEmpty();
    return all.stream()
        .filter(own -> !own.versions.isEmpty())
        .map(own -> new Reports(own.row, merged(own.versions, latest, counted)))
        .toList();
  }

  /** Rows of one version are added up, and so are people, whenever they were reported. */
  private static List<Version> merged(List<Version> rows, boolean latest, boolean counted) {
    rows.sort(Comparator.comparingInt(Version::time).thenComparingLong(Version::rank));
    List<Version> versions = new ArrayList<>();
    for (Version row : rows) {
      Version before = versions.isEmpty() ? row : versions.get(versions.size() - 1);
      if (before == row || before.time != row.time) {
        versions.add(row);
      } else if (!latest || !Double.isNaN(row.value)) {
        if (before.reported == row.reported) {
          versions.remove(versions.size() - 1);
        }
        versions.add(new Version(
            row.time,
            row.reported,
            row.rank,
            row.value + (counted || !latest && before.rank == row.rank ? before.value : 0)));
      }
    }
    return versions;
  }

  /** The latest version of each time, {@link Times#NONE} first. */
  public List<Version> latest() {
    return IntStream.range(0, versions.size())
        .filter(i -> i + 1 == versions.size() || versions.get(i + 1).time != versions.get(i).time)
        .mapToObj(versions::get)
        .toList();
  }
}
