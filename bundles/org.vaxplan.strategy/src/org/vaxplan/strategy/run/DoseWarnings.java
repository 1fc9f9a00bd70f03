package org.vaxplan.strategy.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.vaxplan.model.DoseAllocation;
import org.vaxplan.model.Doses;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.Vaccine;
import org.vaxplan.model.kernel.AllocationSource;
import org.vaxplan.model.kernel.DoseIndex;
import org.vaxplan.model.kernel.DoseLimits;
import org.vaxplan.model.kernel.DoseRecord;
import org.vaxplan.model.kernel.DoseSource;
import org.vaxplan.model.kernel.EarliestDoses;
import org.vaxplan.model.kernel.FairShares;
import org.vaxplan.model.kernel.RuleDoses;
import org.vaxplan.model.text.Days;
import org.vaxplan.model.text.Harm;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Numbers;

/** What the user must be told about a course's doses: who is overdue, and what waits in store. */
final class DoseWarnings {
  private static final int WEEK = 7;

  /** Less than this share of all doses is not worth a warning. */
  private static final double NOTABLE = 0.005;

  /** A fair share that is missed by less than this part of it counts as kept. */
  private static final double UNFAIR = 1e-3;

  private final Trajectory course;
  private final Epidemic epidemic;
  private final Scenario scenario;
  private final DoseIndex index;
  private final double doses;

  DoseWarnings(Trajectory course) {
    this.course = course;
    epidemic = course.epidemic();
    scenario = epidemic.scenario();
    index = DoseIndex.of(scenario);
    doses = totals(course)[course.lastDay() - course.firstDay()];
  }

  /** @param canBeForbidden whether the strategy has the option holdBack */
  List<Message> all(boolean canBeForbidden) {
    List<Message> warnings = new ArrayList<>();
    overdue().ifPresent(text -> warnings.add(Message.of(Harm.BROKEN_LIMIT, text)));
    if (doses > 0) {
      unfair().ifPresent(text -> warnings.add(Message.of(Harm.BROKEN_LIMIT, text)));
      inStore(canBeForbidden).ifPresent(text -> warnings.add(Message.of(text)));
      scenario
          .vaccination()
          .vaccines()
          .forEach(vaccine ->
              cutAges(vaccine).ifPresent(text -> warnings.add(Message.of(Harm.FILE, text))));
    }
    return warnings;
  }

  private Optional<String> overdue() {
    double most = course.overdue();
    if (most == 0) {
      return Optional.empty();
    }
    DoseLimits limits = DoseLimits.of(scenario);
    DoseRecord record = DoseRecord.of(course.state(course.lastDay()), index);
    BitSet days = new BitSet();
    for (int day = course.firstDay(); day < course.lastDay(); day++) {
      days.set(day, limits.overdue(day, record) > 0);
    }
    RuleDoses owed = new RuleDoses(scenario);
    double least = simulate((state, allocation) -> owed.open(state, allocation)).overdue();
    String cause = least >= 0.99 * most
        ? "They are served first, but the capacity, the daily reach and the deliveries do not suffice. Raise those, or lengthen withinDays."
        : "This strategy does not keep the gap: serving those people first would leave "
            + (least == 0 ? "nobody" : "at most " + people(least)) + " overdue.";
    return Optional.of("On " + Days.describe(days) + ", up to " + people(most)
        + " wait longer for a later dose than its withinDays allows. " + cause);
  }

  /** A region below its share at the end of a week, although on that day it could have had more. */
  private Optional<String> unfair() {
    double promised = scenario.vaccination().fairShare();
    BitSet days = new BitSet();
    double least = promised;
    int worst = 0;
    for (int day = course.firstDay();
        promised > 0 && day < course.stopDay().orElse(course.lastDay());
        day++) {
      double[] shares = FairShares.endsWeek(day)
          ? FairShares.shares(scenario, course.state(day + 1))
          : new double[0];
      for (int r = 0; r < shares.length; r++) {
        if (shares[r] < promised * (1 - UNFAIR) && couldTakeMore(r, day)) {
          days.set(day);
          worst = shares[r] < least ? r : worst;
          least = Math.min(least, shares[r]);
        }
      }
    }
    return days.isEmpty()
        ? Optional.empty()
        : Optional.of("The fairShare of " + Numbers.significant(promised, 3)
            + " is not kept at the end of " + Numbers.count(days.cardinality(), "week")
            + ", first on day " + days.nextSetBit(0) + ". "
            + scenario.regions().get(worst).name() + " falls to " + Numbers.grouped(100 * least, 1)
            + "% of its people's share of the doses.");
  }

  private boolean couldTakeMore(int region, int day) {
    double[] own = course.dosesOn(day).toArray();
    Arrays.setAll(own, c -> scenario.regionOf(c % index.groups()) == region ? own[c] : 0);
    DoseAllocation left = epidemic.allocation(course.state(day));
    left.give(Doses.of(scenario, own));
    double spare = 0;
    for (int g = 0; g < scenario.groupCount(); g++) {
      spare += left.eligible(scenario.stratum(region, g));
    }
    return spare > 1 + UNFAIR * left.doses().total();
  }

  private Optional<String> inStore(boolean canBeForbidden) {
    double notable = Math.max(1, NOTABLE * doses);
    if (!isEverIdle(notable / WEEK / WEEK)) {
      return Optional.empty();
    }
    RuleDoses promising = new RuleDoses(scenario);
    Trajectory atOnce = atOnce(promising::open);
    double held = heldForAWeek(atOnce);
    if (held > notable) {
      return Optional.of(waiting(held)
          + byChoice(atOnce)
          + (canBeForbidden
              ? " With holdBack=false it makes the best plan that holds none back."
              : ""));
    }
    Trajectory reckless = atOnce((state, allocation) -> new AllocationSource(allocation, index));
    held = heldForAWeek(reckless);
    return held > notable && reckless.overdue() > course.overdue()
        ? Optional.of(waiting(held)
            + "They are kept so that the later doses that are promised can follow in time. Giving them at once would leave up to "
            + people(reckless.overdue()) + " overdue.")
        : Optional.empty();
  }

  private static String waiting(double held) {
    return "Up to " + Numbers.grouped(held, 0)
        + " doses stay in store for over a week, while people could have them. ";
  }

  private String byChoice(Trajectory atOnce) {
    double more = atOnce.deathsFrom(course.firstDay()) - course.deathsFrom(course.firstDay());
    String deaths = Numbers.grouped(Math.abs(more), Math.abs(more) < 10 ? 1 : 0);
    if (more < 0.05) {
      return "The strategy does not ask for them. Giving them at once would "
          + (more > -0.05 ? "cost no lives." : "save " + deaths + " lives.");
    }
    return "In the model they do more good later"
        + (scenario.hasWaning() ? ", as protection wanes" : "")
        + ": giving every dose at once, in the same order, would cost " + deaths + " lives.";
  }

  /** Whether, on one day of some week, doses from a limited supply could have gone to someone and did not. */
  private boolean isEverIdle(double notable) {
    boolean stock = scenario.vaccination().stock().isPresent();
    List<Vaccine> vaccines = scenario.vaccination().vaccines();
    int first = Math.max(course.firstDay(), scenario.vaccination().startDay());
    for (int day = first; day < course.stopDay().orElse(course.lastDay()) - 1; day += WEEK) {
      Doses given = course.dosesOn(day);
      if ((stock || vaccines.stream().anyMatch(vaccine -> vaccine.deliveries().isPresent()))
          && given.total() < scenario.vaccination().capacityOn(day) - notable) {
        DoseAllocation left = epidemic.allocation(course.state(day));
        left.give(given);
        for (int c = 0; c < index.columns(); c++) {
          int vaccine = index.vaccine(c / index.groups());
          if (stock || Double.isFinite(left.inStore(vaccine))) {
            left.give(
                vaccine,
                index.dose(c / index.groups()),
                c % index.groups(),
                Double.POSITIVE_INFINITY);
          }
        }
        if (left.doses().total() > given.total() + notable) {
          return true;
        }
      }
    }
    return false;
  }

  /** The course with the same doses in the same order, each as early as the source allows. */
  private Trajectory atOnce(BiFunction<State, DoseAllocation, DoseSource> source) {
    double[][] plan = new double[course.lastDay() - course.firstDay()][];
    Arrays.setAll(plan, t -> course.dosesOn(course.firstDay() + t).toArray());
    EarliestDoses earliest = new EarliestDoses(index, plan);
    return simulate((state, allocation) ->
        earliest.give(state.day() - course.firstDay(), source.apply(state, allocation)));
  }

  private Trajectory simulate(BiConsumer<State, DoseAllocation> policy) {
    return epidemic.simulateDoses(course.state(course.firstDay()), state -> {
      DoseAllocation allocation = epidemic.allocation(state);
      policy.accept(state, allocation);
      return allocation.doses();
    });
  }

  /** The most doses by which the course is more than a week behind another. */
  private double heldForAWeek(Trajectory sooner) {
    double[] own = totals(course);
    double[] other = totals(sooner);
    double most = 0;
    for (int t = WEEK; t < course.stopDay().orElse(course.lastDay()) - course.firstDay(); t++) {
      most = Math.max(most, other[t - WEEK] - own[t]);
    }
    return most;
  }

  private static double[] totals(Trajectory course) {
    double[] totals = new double[course.lastDay() - course.firstDay() + 1];
    for (int t = 0; t < totals.length; t++) {
      totals[t] =
          (t > 0 ? totals[t - 1] : 0) + course.dosesOn(course.firstDay() + t).total();
    }
    return totals;
  }

  private Optional<String> cutAges(Vaccine vaccine) {
    List<String> shares = scenario.nationalGroups().stream()
        .filter(group -> vaccine.reach(group) % 1 > 0)
        .map(group -> Numbers.grouped(100 * vaccine.reach(group), 0) + "% of " + group.name())
        .toList();
    return shares.isEmpty()
        ? Optional.empty()
        : Optional.of(
            vaccine.name() + " is for the ages " + vaccine.ages().orElseThrow().label()
                + ", which are taken to be " + String.join(" and ", shares)
                + ". The model spreads those doses over the whole group.");
  }

  private static String people(double count) {
    return Numbers.grouped(Math.ceil(count), 0) + (count <= 1 ? " person" : " people");
  }
}
