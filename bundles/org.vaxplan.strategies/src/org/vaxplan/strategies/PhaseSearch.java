package org.vaxplan.strategies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.kernel.DoseIndex;
import org.vaxplan.model.kernel.Dynamics;
import org.vaxplan.solver.kernel.DoseQueue;
import org.vaxplan.solver.kernel.DoseSupply;
import org.vaxplan.solver.kernel.LinearCost;
import org.vaxplan.solver.kernel.Problem;
import org.vaxplan.solver.kernel.QueueTrial;
import org.vaxplan.solver.kernel.Solution;

/**
 * Finds the best list of ranges of ages that do not overlap. It tries every list if there are few
 * enough. Otherwise it does so on wider ranges, and then improves the best lists one change at a time.
 * Such a change can also put in one of the groups' tags.
 */
final class PhaseSearch {
  /** The days that trying every list may simulate, times the cells of a state. */
  private static final double WORK = 5e8;

  /** Every list on so many ranges is tried, whatever that costs. */
  private static final int FEWEST_PARTS = 6;

  private static final int STARTS = 4;

  /** The bands from one index up to another. Past the last band, each index stands for a tag. */
  private record Range(int from, int until) {
    boolean overlaps(Range other) {
      return from < other.until && other.from < until;
    }
  }

  private final Scenario scenario;
  private final int count;
  private final int[] kinds;
  private final Runnable checkCancelled;
  private final QueueTrial trial;
  /** The narrowest ranges that cut no group, from young to old. */
  private final List<AgeBand> bands = new ArrayList<>();

  private final Range[] bandOf;
  private final List<String> tags;
  private final Map<List<Range>, Solution> tried = new LinkedHashMap<>();

  PhaseSearch(
      Epidemic epidemic, State from, int count, boolean laterDosesFirst, Runnable checkCancelled) {
    this.scenario = epidemic.scenario();
    this.count = count;
    this.kinds = DoseIndex.of(scenario).order(laterDosesFirst);
    this.checkCancelled = checkCancelled;
    Dynamics dynamics = Dynamics.forPlanning(scenario);
    int days = scenario.days() - from.day();
    DoseSupply supply = DoseSupply.of(scenario.vaccination(), from, days, days);
    trial = new QueueTrial(
        Problem.toTheEnd(scenario, dynamics, from, supply, LinearCost.deaths(dynamics, k -> 1)),
        scenario);
    trial.forecast().neglect(1e-9);
    for (AgeBand ages : scenario.groups().stream()
        .map(group -> group.ages().orElseThrow())
        .sorted()
        .toList()) {
      int last = bands.size() - 1;
      if (last >= 0 && ages.from() < bands.get(last).until()) {
        bands.set(
            last,
            new AgeBand(
                bands.get(last).from(), Math.max(ages.until(), bands.get(last).until())));
      } else {
        bands.add(ages);
      }
    }
    tags = scenario.groups().stream()
        .flatMap(group -> group.tags().stream())
        // The announced rule must be one that can be typed.
        .filter(tag -> tag.matches("[^/,=]*") && AgeBand.parse(tag).isEmpty())
        .distinct()
        .toList();
    bandOf = scenario.groups().stream()
        .mapToInt(group -> (int) bands.stream()
            .filter(band -> band.until() <= group.ages().orElseThrow().from())
            .count())
        .mapToObj(band -> new Range(band, band + 1))
        .toArray(Range[]::new);
  }

  /** The lists in their order; those who are on none come last. */
  List<PriorityList> best() {
    judge(List.of(new Range(0, bands.size())));
    double affordable = WORK / trial.forecast().work();
    int parts = bands.size();
    while (parts > FEWEST_PARTS && lists(parts) > affordable) {
      parts--;
    }
    extend(new ArrayList<>(), parts);
    if (parts < bands.size() || !tags.isEmpty()) {
      bestLists(STARTS).forEach(this::improve);
    }
    return bestLists(1).get(0).stream().map(this::people).toList();
  }

  /** The number of lists on so many parts: m ranges can be placed in C(parts + m, 2m) ways, and ordered in m!. */
  private double lists(int parts) {
    double sum = 0;
    double ways = 1;
    for (int m = 1; m <= Math.min(count, parts); m++) {
      ways *= (parts + m) * (parts - m + 1.0) / (2 * m * (2 * m - 1)) * m;
      sum += ways;
    }
    return sum;
  }

  private void extend(List<Range> list, int parts) {
    for (int from = 0; list.size() < count && from < parts; from++) {
      for (int until = from + 1; until <= parts; until++) {
        Range range = new Range(from * bands.size() / parts, until * bands.size() / parts);
        if (list.stream().noneMatch(range::overlaps)) {
          list.add(range);
          judge(List.copyOf(list));
          extend(list, parts);
          list.remove(list.size() - 1);
        }
      }
    }
  }

  private void improve(List<Range> start) {
    List<Range> best = start;
    List<Range> before = List.of();
    while (!best.equals(before)) {
      before = best;
      for (List<Range> neighbour : neighbours(before)) {
        best = isValid(neighbour) && judge(neighbour).isBetterThan(judge(best)) ? neighbour : best;
      }
    }
  }

  /** Two ranges swapped, one split, dropped or added, or a border moved with every range that it bounds. */
  private List<List<Range>> neighbours(List<Range> list) {
    List<List<Range>> found = new ArrayList<>();
    for (int i = 0; i < list.size(); i++) {
      Range range = list.get(i);
      for (int tag = bands.size(); tag < bands.size() + tags.size(); tag++) {
        Range tagged = new Range(tag, tag + 1);
        found.add(replaced(list, i, tagged));
        found.add(replaced(list, i, range, tagged));
        List<Range> longer = replaced(list, i, tagged, range);
        found.add(longer.subList(0, Math.min(count, longer.size())));
      }
      for (int j = 0; j < i; j++) {
        List<Range> swapped = new ArrayList<>(list);
        Collections.swap(swapped, i, j);
        found.add(swapped);
      }
      int middle = (range.from + range.until) / 2;
      found.add(replaced(list, i));
      found.add(replaced(list, i, new Range(range.from, middle), new Range(middle, range.until)));
      found.add(replaced(list, i, new Range(middle, range.until), new Range(range.from, middle)));
      for (int step : new int[] {-4, -1, 1, 4}) {
        found.add(replaced(list, i, new Range(range.from + step, range.until)));
        found.add(replaced(list, i, new Range(range.from, range.until + step)));
        found.add(replaced(
            list,
            i,
            range,
            step < 0
                ? new Range(range.from + step, range.from)
                : new Range(range.until, range.until + step)));
        found.add(list.stream()
            .map(each -> new Range(
                each.from + (each.from == range.from ? step : 0),
                each.until + (each.until == range.from ? step : 0)))
            .toList());
      }
    }
    return found;
  }

  private static List<Range> replaced(List<Range> list, int index, Range... ranges) {
    List<Range> changed = new ArrayList<>(list);
    changed.remove(index);
    changed.addAll(index, List.of(ranges));
    return changed;
  }

  private boolean isValid(List<Range> list) {
    return !list.isEmpty()
        && list.size() <= count
        && list.stream()
            .allMatch(range -> range.from >= 0
                && range.from < range.until
                && range.until <= bands.size() + tags.size()
                && (range.until <= bands.size() || range.until == range.from + 1))
        && list.stream().allMatch(range -> list.stream().filter(range::overlaps).count() == 1);
  }

  /** The best lists so far; of those that tie to nine digits, the shortest. */
  private List<List<Range>> bestLists(int many) {
    List<List<Range>> lists = new ArrayList<>(tried.keySet());
    lists.sort(Comparator.comparingInt(List::size));
    List<List<Range>> found = new ArrayList<>();
    while (found.size() < many && !lists.isEmpty()) {
      List<Range> best = lists.get(0);
      for (List<Range> list : lists) {
        Solution one = judge(list);
        best = Solution.beats(
                one.overflow(),
                one.cost() * (1 + 1e-9),
                judge(best).overflow(),
                judge(best).cost())
            ? list
            : best;
      }
      double cost = judge(best).cost();
      found.add(best);
      lists.removeIf(list -> Math.abs(judge(list).cost() - cost) <= 1e-9 * cost);
    }
    return found;
  }

  private Solution judge(List<Range> list) {
    return Objects.requireNonNull(tried.computeIfAbsent(list, ranges -> {
      checkCancelled.run();
      List<int[]> order = new ArrayList<>();
      boolean[] invited = new boolean[bandOf.length];
      for (Range range : ranges) {
        order.add(IntStream.range(0, invited.length)
            .filter(k -> !invited[k] && holds(range, k))
            .toArray());
        Arrays.stream(order.get(order.size() - 1)).forEach(k -> invited[k] = true);
      }
      order.add(IntStream.range(0, invited.length).filter(k -> !invited[k]).toArray());
      return trial.run(DoseQueue.of(kinds, order));
    }));
  }

  private boolean holds(Range range, int k) {
    return range.from < bands.size()
        ? range.overlaps(bandOf[k])
        : people(range).members().test(k);
  }

  private PriorityList people(Range range) {
    return range.from < bands.size()
        ? PriorityList.of(
            new AgeBand(bands.get(range.from).from(), bands.get(range.until - 1).until()))
        : PriorityList.named(tags.get(range.from - bands.size()), scenario);
  }
}
