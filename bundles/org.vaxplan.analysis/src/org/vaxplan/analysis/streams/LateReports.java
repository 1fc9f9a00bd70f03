package org.vaxplan.analysis.streams;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import org.eclipse.jdt.annotation.Nullable;

/**
 * How counts fill up after their period, learnt from their earlier versions by the chain-ladder method.
 *
 * @param versions every version of each count that was known, in order of report
 */
public record LateReports(List<LateReports.Version> versions) {
  /** For a table without report dates. */
  public static final LateReports UNKNOWN = new LateReports(List.of());

  /** Counts are taken to be final after this many days. */
  private static final int MOST_DELAY = 42;

  /** Delays change, so only the counts of these last days teach them. */
  private static final int RECENT_DAYS = 98;

  /** A growth is not believed unless the later versions behind it add up to this. */
  private static final double FEWEST = 10;

  /** With a smaller share in, a count says too little to be corrected. */
  private static final double LEAST_ARRIVED = 0.25;

  private static final double COMPLETE = 0.99;

  /**
   * A period's count in all bands, as it stood from a day on.
   *
   * @param lastDay the period's last day
   * @param reported the day of the report
   * @param total the count
   */
  public record Version(int lastDay, int reported, double total) {}

  /** Copies the versions. */
  public LateReports {
    versions = List.copyOf(versions);
  }

  /** The stream with the share of each count that has arrived, and without those of which little has. */
  CountStream applied(CountStream stream, List<Finding> findings) {
    if (versions.isEmpty()) {
      return stream;
    }
    int today = versions.get(versions.size() - 1).reported();
    double[] arrived = arrivedByAge(today);
    List<Count> kept = new ArrayList<>();
    List<Count> late = new ArrayList<>();
    for (Count given : stream.counts()) {
      double share =
          arrived[Math.max(0, Math.min(MOST_DELAY, today - given.period().last()))];
      Count count = share < COMPLETE ? given.withArrived(share) : given;
      if (share < COMPLETE) {
        late.add(count);
      }
      if (share >= LEAST_ARRIVED) {
        kept.add(count);
      }
    }
    if (!late.isEmpty()) {
      double total = late.stream().mapToDouble(Count::total).sum();
      findings.add(new Finding(
          Finding.Flaw.LATE_REPORTS,
          Count.joined(late, stream.kind()).period(),
          total,
          total
              * late.size()
              / Math.max(1e-3, late.stream().mapToDouble(Count::arrived).sum())));
    }
    return stream.withCounts(kept);
  }

  /**
   * The share that has arrived, by the days since the period's end. Each age is linked to the one at which the
   * next report showed the same counts, so reports need not come every day.
   */
  private double[] arrivedByAge(int today) {
    TreeSet<Integer> reports = new TreeSet<>();
    Map<Integer, TreeMap<Integer, Double>> byPeriod = new TreeMap<>();
    for (Version version : versions) {
      reports.add(version.reported());
      if (version.lastDay() > today - RECENT_DAYS) {
        Objects.requireNonNull(byPeriod.computeIfAbsent(version.lastDay(), day -> new TreeMap<>()))
            .put(version.reported(), version.total());
      }
    }
    double[] arrived = new double[MOST_DELAY + 1];
    arrived[MOST_DELAY] = 1;
    for (int age = MOST_DELAY - 1; age >= 0; age--) {
      double early = 0;
      double eventual = 0;
      for (Map.Entry<Integer, TreeMap<Integer, Double>> period : byPeriod.entrySet()) {
        int then = period.getKey() + age;
        if (then < today && reports.contains(then)) {
          int next = Objects.requireNonNull(reports.higher(then));
          early += asOf(period.getValue(), then);
          eventual += asOf(period.getValue(), next)
              / Math.max(1e-3, arrived[Math.min(MOST_DELAY, next - period.getKey())]);
        }
      }
      arrived[age] =
          eventual < FEWEST ? arrived[age + 1] : Math.max(0, Math.min(1, early / eventual));
    }
    return arrived;
  }

  private static double asOf(TreeMap<Integer, Double> versions, int day) {
    Map.@Nullable Entry<Integer, Double> latest = versions.floorEntry(day);
    return latest == null ? 0 : latest.getValue();
  }
}
