package org.vaxplan.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vaxplan.analysis.forecast.Outlook;
import org.vaxplan.analysis.forecast.PlanEvidence;
import org.vaxplan.model.DoseAllocation;
import org.vaxplan.model.State;
import org.vaxplan.model.Vaccine;
import org.vaxplan.model.kernel.DoseIndex;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.strategy.run.Run;

/**
 * What to do today: a strategy run from an observed state to the scenario's end.
 *
 * @param run that run; its first day is today
 * @param outlookDays how many days to show, today included
 * @param evidence the fit and the intervals, if the plan was made from surveillance files
 */
public record DailyPlan(Run.Completed run, int outlookDays, Optional<PlanEvidence> evidence) {
  /** A dose this close to a whole number is that number. */
  private static final double ROUNDING = 1e-6;

  /** Today's state. */
  public State state() {
    return run.course().state(run.course().firstDay());
  }

  /** A vaccine's doses in store before today's are given: its deliveries less its doses so far. Empty without deliveries. */
  public OptionalDouble inStore(int vaccine) {
    return DoubleStream.of(run.course().epidemic().allocation(state()).inStore(vaccine))
        .filter(Double::isFinite)
        .findFirst();
  }

  /** R_eff today. */
  public double reproduction() {
    return run.course().epidemic().reproduction(state());
  }

  /**
   * The most deaths from today on if the model is right and the strategy is followed: its own
   * guarantee or, where it has none, the forecast's deaths plus all that can follow the last day.
   * A plan from a fit has none, since its state and its transmission are only estimates.
   */
  public OptionalDouble deathBound() {
    if (evidence.isPresent()) {
      return OptionalDouble.empty();
    }
    OptionalDouble own = run.bounds().held(state().day());
    return own.isPresent() ? own : run.course().deathBound(state().day());
  }

  /** A line each on the stores, on how sure the advice is, on R_eff and on the deaths ahead, as far as known. */
  public List<String> findings() {
    List<Vaccine> vaccines = run.course().epidemic().scenario().vaccination().vaccines();
    List<String> stores = IntStream.range(0, vaccines.size())
        .filter(v -> inStore(v).isPresent())
        .mapToObj(v -> vaccines.get(v).name() + " " + Numbers.grouped(inStore(v).orElseThrow(), 0))
        .toList();
    List<String> lines = new ArrayList<>();
    if (!stores.isEmpty()) {
      lines.add("Doses in store this morning: " + String.join("; ", stores));
    }
    evidence
        .flatMap(PlanEvidence::agreement)
        .ifPresent(agreement -> lines.add("How sure: " + agreement.sentences()));
    Optional<Outlook> outlook = evidence.map(PlanEvidence::outlook);
    lines.add("R_eff today: " + Numbers.grouped(reproduction(), 2)
        + outlook
            .map(ahead -> " (95% interval " + ahead.days().get(0).reproduction().ends(2) + ")")
            .orElse(""));
    outlook
        .map(ahead -> ahead.deathsWithin(outlookDays))
        .ifPresent(deaths ->
            lines.add("Deaths expected in the next " + Numbers.count(outlookDays, "day") + ": "
                + Numbers.grouped(deaths.median(), 0) + " (95% interval " + deaths.ends(0) + ")"));
    return lines;
  }

  /** The run's warnings, less the withdrawal of a bound that {@link #deathBound} replaces or never claims. */
  public List<String> warnings() {
    boolean replaced = (evidence.isPresent() || deathBound().isPresent())
        && run.bounds().brokenDays().isEmpty();
    return run.warnings().stream()
        .filter(text -> !replaced || !run.bounds().warning().equals(Optional.of(text)))
        .toList();
  }

  /** Each group's {@link #wholeDosesByKind}. */
  public long[] wholeDoses() {
    long[] byKind = wholeDosesByKind();
    long[] doses = new long[state().size()];
    for (int c = 0; c < byKind.length; c++) {
      doses[c % doses.length] += byKind[c];
    }
    return doses;
  }

  /**
   * Today's doses in whole numbers, in the order of {@link DoseIndex}, within the capacity, the stores
   * and the eligible people. Each is rounded down, and the doses that this frees go to those that lost most.
   */
  public long[] wholeDosesByKind() {
    int n = state().size();
    DoseIndex index = DoseIndex.of(run.course().epidemic().scenario());
    DoseAllocation left = run.course().epidemic().allocation(state());
    double[] exact = run.course().dosesOn(state().day()).toArray();
    long[] doses = Arrays.stream(exact).mapToLong(DailyPlan::floor).toArray();
    for (int c = 0; c < doses.length; c++) {
      left.give(index.vaccine(c / n), index.dose(c / n), c % n, doses[c]);
    }
    long spare = floor(Arrays.stream(exact).sum()) - Arrays.stream(doses).sum();
    List<Integer> queue = IntStream.range(0, doses.length)
        .filter(c -> exact[c] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(c -> doses[c] - exact[c]))
        .toList();
    long before = 0;
    while (spare > 0 && spare != before) {
      before = spare;
      for (int c : queue) {
        int vaccine = index.vaccine(c / n);
        double room =
            Math.min(left.eligible(vaccine, index.dose(c / n), c % n), left.inStore(vaccine));
        if (spare > 0 && floor(room) >= 1) {
          left.give(vaccine, index.dose(c / n), c % n, 1);
          doses[c]++;
          spare--;
        }
      }
    }
    return doses;
  }

  private static long floor(double doses) {
    return (long) Math.floor(doses + ROUNDING);
  }
}
