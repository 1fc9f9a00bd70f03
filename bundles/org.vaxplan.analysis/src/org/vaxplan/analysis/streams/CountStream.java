package org.vaxplan.analysis.streams;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The reports of one outcome, for some groups, over the periods of its rows.
 *
 * @param target what is counted
 * @param bands who is counted; no group is in two
 * @param counts in order of time. Days that none covers are unknown
 * @param weekdays how reports vary over the week
 */
public record CountStream(
    Target target, List<CountStream.Band> bands, List<Count> counts, Weekdays weekdays) {
  /**
   * One group, or several that the reports do not tell apart.
   *
   * @param name the group's name, or the ages of all
   * @param groups the strata, by their index in the scenario
   * @param beforeStart the count a day just before day 0 of the scenario; 0 if it is not known
   * @param region the name of its regions; empty if the stream does not tell any apart
   */
  public record Band(String name, List<Integer> groups, double beforeStart, String region) {
    /** Copies the groups. */
    public Band {
      groups = List.copyOf(groups);
    }

    /** A band of the whole nation. */
    public Band(String name, List<Integer> groups, double beforeStart) {
      this(name, groups, beforeStart, "");
    }

    /** Its name, after that of its region. */
    public String title() {
      return region.isEmpty() ? name : region + ": " + name;
    }
  }

  /** Checks that the parts fit together. */
  public CountStream {
    bands = List.copyOf(bands);
    counts = List.copyOf(counts);
    List<Integer> groups =
        bands.stream().flatMap(band -> band.groups().stream()).toList();
    if (groups.isEmpty() || Set.copyOf(groups).size() < groups.size()) {
      throw new IllegalArgumentException("The bands must have different groups");
    }
    int free = 0;
    for (Count count : counts) {
      if (count.period().first() < free) {
        throw new IllegalArgumentException("The periods must follow each other from day 0 on");
      }
      free = count.period().last() + 1;
    }
  }

  /** A stream that does not vary over the week. */
  public static CountStream of(StreamKind kind, List<Band> bands, List<Count> counts) {
    return new CountStream(Target.of(kind), bands, counts, Weekdays.EVEN);
  }

  /** What is counted. */
  public StreamKind kind() {
    return target.kind();
  }

  /** The names of the regions that it tells apart. */
  public List<String> regions() {
    return bands.stream()
        .map(Band::region)
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  /** The places of a region's bands among all. */
  public int[] bandsOf(String region) {
    return IntStream.range(0, bands.size())
        .filter(band -> bands.get(band).region().equals(region))
        .toArray();
  }

  /** The stream itself, and then the part of each of its regions that has any count. */
  public List<CountStream> withRegions() {
    List<CountStream> parts = new ArrayList<>(List.of(this));
    for (String region : regions()) {
      int[] own = bandsOf(region);
      parts.add(new CountStream(
          new Target(kind(), region),
          Arrays.stream(own).mapToObj(bands::get).toList(),
          counts.stream()
              .map(count -> count.inBands(own))
              .filter(count -> !count.isMissing())
              .toList(),
          weekdays));
    }
    return parts.stream().filter(part -> !part.counts.isEmpty()).toList();
  }

  /** The first day that a count covers. */
  public int firstDay() {
    return counts.get(0).period().first();
  }

  /** The last. */
  public int lastDay() {
    return counts.get(counts.size() - 1).period().last();
  }

  /** The sum of all counts. */
  public double total() {
    return counts.stream().mapToDouble(Count::total).sum();
  }

  /** A day's share of its period's count, in all bands; NaN if it is not known. */
  public double on(int day) {
    int low = 0;
    int high = counts.size();
    while (low < high) {
      int middle = (low + high) / 2;
      if (counts.get(middle).period().last() < day) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    if (low == counts.size() || counts.get(low).period().first() > day) {
      return Double.NaN;
    }
    Count count = counts.get(low);
    return count.total() / (kind().isOccupancy() ? 1 : count.period().days());
  }

  /** The figure of some days: their sum, or the people present on the last. NaN if a day is not known. */
  public double over(Period days) {
    return kind().isOccupancy()
        ? on(days.last())
        : IntStream.rangeClosed(days.first(), days.last()).mapToDouble(this::on).sum();
  }

  /** What a count holds of an outcome that happens once a day, given its weekdays and its late reports. */
  public double exposure(Count count) {
    return count.arrived() * (kind().isOccupancy() ? 1 : weekdays.sum(count.period()));
  }

  /** A copy with other counts. */
  public CountStream withCounts(List<Count> others) {
    return new CountStream(target, bands, others, weekdays);
  }

  CountStream withWeekdays(Weekdays pattern) {
    return new CountStream(target, bands, counts, pattern);
  }

  /** A copy in which the counts from one index up to and including another are one. */
  CountStream joining(int from, int to) {
    List<Count> joined = new ArrayList<>(counts.subList(0, from));
    joined.add(Count.joined(counts.subList(from, to + 1), kind()));
    joined.addAll(counts.subList(to + 1, counts.size()));
    return withCounts(joined);
  }

  /** A copy without the counts from one index up to and including another. */
  CountStream without(int from, int to) {
    List<Count> rest = new ArrayList<>(counts);
    rest.subList(from, to + 1).clear();
    return withCounts(rest);
  }

  /** The days from the start of one count to the end of another. */
  Period span(int from, int to) {
    return new Period(counts.get(from).period().first(), counts.get(to).period().last());
  }

  /** Whether a count starts on the day after the one before it ends. */
  boolean follows(int index) {
    return index > 0
        && index < counts.size()
        && counts.get(index - 1).period().last() + 1
            == counts.get(index).period().first();
  }
}
