package org.vaxplan.solver.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.Vaccine;
import org.vaxplan.model.kernel.Arnoldi;
import org.vaxplan.model.kernel.DoseIndex;
import org.vaxplan.model.kernel.ForceOperator;
import org.vaxplan.model.kernel.NextGeneration;
import org.vaxplan.model.kernel.StateArrays;

/** The queues from which annealing starts. They serve bands of groups with the same tags and neighbouring ages, in all regions at once. */
public final class StartingQueues {
  /** With more groups than this, or with several kinds of dose, neighbours are joined. */
  private static final int MOST_GROUPS = 16;

  private static final int MOST_BANDS = 12;

  /** A course is followed in turns of this share of its doses. */
  private static final int PORTIONS = 30;

  /** The spread is cut in turns of this share of a band. */
  private static final double SHARE = 0.1;

  private final Scenario scenario;
  private final Forecast forecast;
  private final DoseIndex index;
  private final List<int[]> bands = new ArrayList<>();

  /** The forecast tells the first state. */
  public StartingQueues(Scenario scenario, Forecast forecast) {
    this.scenario = scenario;
    this.forecast = forecast;
    index = DoseIndex.of(scenario);
    int n = scenario.groupCount();
    int count = n <= MOST_GROUPS && index.kinds() == 1 ? n : Math.min(n, MOST_BANDS);
    List<Integer> order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    List<Group> groups = scenario.nationalGroups();
    if (count < n && groups.stream().allMatch(group -> group.ages().isPresent())) {
      order.sort(Comparator.comparing((Integer g) -> groups.get(g).tags().toString())
          .thenComparing(g -> groups.get(g).ages().orElseThrow()));
    }
    for (int b = 0; b < count; b++) {
      List<Integer> band = order.subList(b * n / count, (b + 1) * n / count);
      bands.add(IntStream.range(0, scenario.size())
          .filter(k -> band.contains(scenario.groupOf(k)))
          .toArray());
    }
  }

  /** Direct protection: whole bands, from the most likely to die down. */
  public DoseQueue againstDeath() {
    List<int[]> order = new ArrayList<>(bands);
    IntToDoubleFunction fatality = k -> group(k).deathRate() / group(k).removalRate();
    order.sort(Comparator.comparingDouble(
        band -> -Arrays.stream(band).mapToDouble(fatality).sum() / band.length));
    return DoseQueue.of(index.order(true), order);
  }

  /**
   * Herd immunity with the fewest doses: each turn goes to the band where a dose lowers R_eff most, at
   * the last contacts. That is where the product of the two leading eigenvectors of K is largest.
   */
  public DoseQueue againstSpread() {
    int n = scenario.size();
    ForceOperator forces = forecast.dynamics().mixing().mostFrom(scenario.days());
    double[] atRisk = forecast.dynamics().atRisk(forecast.state(0));
    double[] left = atRisk.clone();
    NextGeneration generations = new NextGeneration(scenario, forecast.dynamics());
    Arnoldi cases = new Arnoldi(n);
    Arnoldi values = new Arnoldi(n);
    int turns = (int) Math.round(1 / SHARE);
    int[] served = new int[bands.size()];
    List<DoseQueue.Entry> entries = new ArrayList<>();
    for (int turn = 0; turn < turns * bands.size(); turn++) {
      double[] worth = generations.slopes(left, forces, cases, values);
      int best = -1;
      double most = -1;
      for (int b = 0; b < served.length; b++) {
        double gain = 0;
        for (int k : bands.get(b)) {
          gain += worth[k] * protection(k) * atRisk[k] * group(k).uptake();
        }
        gain /= Math.max(willing(bands.get(b)), Double.MIN_NORMAL);
        if (served[b] < turns && !(gain <= most)) {
          best = b;
          most = gain;
        }
      }
      served[best]++;
      for (int k : bands.get(best)) {
        left[k] =
            atRisk[k] * Math.max(0, 1 - served[best] * SHARE * group(k).uptake() * protection(k));
      }
      extend(
          entries,
          bands.get(best),
          served[best] < turns ? served[best] * SHARE : Double.POSITIVE_INFINITY);
    }
    return new DoseQueue(entries);
  }

  /**
   * Queues that give about the doses of a course. The first follows it turn by turn. The second serves
   * whole bands, in the order in which half of each had its doses, as a rule does.
   */
  public List<DoseQueue> following(Trajectory course) {
    int turns = index.kinds() * bands.size();
    List<double[]> totals = new ArrayList<>();
    for (int day = course.firstDay(); day <= course.lastDay(); day++) {
      double[] given = StateArrays.dosesBefore(day, course.state(day), index);
      totals.add(
          IntStream.range(0, turns).mapToDouble(turn -> sum(given, whole(turn))).toArray());
    }
    double[] last = totals.get(totals.size() - 1);
    double[] had = totals.get(0).clone();
    int[] halfway = new int[turns];
    double portion = Arrays.stream(last).sum() / PORTIONS;
    List<DoseQueue.Entry> partial = new ArrayList<>();
    for (double[] total : totals) {
      for (int turn = 0; turn < turns; turn++) {
        halfway[turn] += total[turn] <= willing(whole(turn).groups()) / 2 ? 1 : 0;
        if (total[turn] > had[turn]) {
          had[turn] = Math.min(last[turn], total[turn] + portion);
          partial.add(new DoseQueue.Entry(whole(turn).kind(), whole(turn).groups(), had[turn]));
        }
      }
    }
    List<DoseQueue.Entry> wholes = IntStream.range(0, turns)
        .boxed()
        .sorted(Comparator.comparing((Integer turn) -> halfway[turn])
            .thenComparing(turn -> -last[turn] / willing(whole(turn).groups())))
        .map(this::whole)
        .toList();
    partial.addAll(wholes);
    return List.of(new DoseQueue(partial), new DoseQueue(wholes));
  }

  /** Lets a band's turn for each kind of dose go on to a share of it; several vaccines split that share. */
  private void extend(List<DoseQueue.Entry> entries, int[] band, double share) {
    if (!entries.isEmpty() && entries.get(entries.size() - 1).groups() == band) {
      entries.subList(entries.size() - index.kinds(), entries.size()).clear();
    }
    double until = Double.isFinite(share) ? share * willing(band) / index.vaccines() : share;
    for (int kind : index.order(true)) {
      entries.add(new DoseQueue.Entry(kind, band, until));
    }
  }

  /** The share by which the best course cuts a person's part in the spread. */
  private double protection(int k) {
    double most = scenario.vaccination().vaccines().isEmpty() ? group(k).efficacy() : 0;
    for (Vaccine vaccine : scenario.vaccination().vaccines()) {
      Dose last = vaccine.doses().get(vaccine.doses().size() - 1);
      most = Math.max(
          most, 1 - (1 - last.infection().in(k)) * (1 - last.transmission().in(k)));
    }
    return most;
  }

  private DoseQueue.Entry whole(int turn) {
    return DoseQueue.Entry.whole(turn / bands.size(), bands.get(turn % bands.size()));
  }

  private double sum(double[] doses, DoseQueue.Entry entry) {
    return Arrays.stream(entry.groups())
        .mapToDouble(k -> doses[entry.kind() * index.groups() + k])
        .sum();
  }

  private double willing(int[] band) {
    double people = 0;
    for (int k : band) {
      people += group(k).uptake() * group(k).population();
    }
    return people;
  }

  private Group group(int k) {
    return scenario.groups().get(k);
  }
}
