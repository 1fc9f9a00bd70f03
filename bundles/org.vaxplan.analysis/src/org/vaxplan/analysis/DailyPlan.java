package org.vaxplan.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.vaxplan.analysis.forecast.Outlook;
import org.vaxplan.analysis.forecast.PlanEvidence;
import org.vaxplan.analysis.plan.DoseWeek;
import org.vaxplan.analysis.plan.LivesSaved;
import org.vaxplan.analysis.plan.WeekRemarks;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.Vaccine;
import org.vaxplan.model.text.Harm;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.strategy.run.Run;

/**
 * What to do in the coming week: a strategy run from today's state to the scenario's end.
 *
 * @param run that run; its first day is today
 * @param outlookDays how many days to show, today included
 * @param evidence the fit and the intervals, if the plan was made from surveillance files
 * @param week the run's first week, in whole batches
 * @param livesSaved its lead over each simple alternative
 * @param assumptions a sentence on each limit that the plan keeps although the scenario does not state it
 */
public record DailyPlan(
    Run.Completed run,
    int outlookDays,
    Optional<PlanEvidence> evidence,
    DoseWeek week,
    List<LivesSaved> livesSaved,
    List<String> assumptions) {
  /** Copies the lists. */
  public DailyPlan {
    livesSaved = List.copyOf(livesSaved);
    assumptions = List.copyOf(assumptions);
  }

  /** A plan that assumes nothing, and is compared with nothing. */
  public DailyPlan(Run.Completed run, int outlookDays, Optional<PlanEvidence> evidence) {
    this(run, outlookDays, evidence, DoseWeek.of(run.course()), List.of(), List.of());
  }

  /** The scenario that was planned for, with the fit and the assumptions. */
  public Scenario scenario() {
    return run.course().epidemic().scenario();
  }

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

  /** The deaths from today on, the later ones included. */
  public double deathsToCome() {
    return run.course().deathsFrom(state().day());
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

  /** A line on the stores this morning, and one on the rest of the week's deliveries, as far as there are any. */
  public List<String> stores() {
    List<Vaccine> vaccines = scenario().vaccination().vaccines();
    int last = week.course().lastDay() - 1;
    List<String> stored = new ArrayList<>();
    List<String> coming = new ArrayList<>();
    for (int v = 0; v < vaccines.size(); v++) {
      Vaccine vaccine = vaccines.get(v);
      if (inStore(v).isPresent()) {
        stored.add(vaccine.name() + " " + Numbers.grouped(inStore(v).orElseThrow(), 0));
        double more = vaccine.deliveredBy(last) - vaccine.deliveredBy(state().day());
        if (more >= 1) {
          coming.add(vaccine.name() + " " + Numbers.grouped(more, 0));
        }
      }
    }
    return Stream.of(
            Map.entry("Doses in store this morning: ", stored),
            Map.entry("Still to be delivered this week: ", coming))
        .filter(line -> !line.getValue().isEmpty())
        .map(line -> line.getKey() + String.join("; ", line.getValue()))
        .toList();
  }

  /** A line each on the stores, the lives saved, how sure the advice is, R_eff and the deaths ahead, as far as known. */
  public List<String> findings() {
    List<String> lines = new ArrayList<>(stores());
    new WeekRemarks(week).pauses().forEach(text -> lines.add("Pause: " + text));
    livesSaved.forEach(lives -> lines.add("Lives saved: " + lives.sentence()));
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

  /**
   * The warnings on the week, and those of the run less the withdrawal of a bound that {@link #deathBound}
   * replaces or never claims.
   */
  public List<Message> warnings() {
    boolean replaced = (evidence.isPresent() || deathBound().isPresent())
        && run.bounds().brokenDays().isEmpty();
    return Harm.ordered(Stream.concat(
            new WeekRemarks(week).warnings(run.course()).stream(),
            run.rankedWarnings().stream()
                .filter(text ->
                    !replaced || !run.bounds().warning().equals(Optional.of(text.toString()))))
        .toList());
  }

  /** Each group's whole doses today. */
  public long[] wholeDoses() {
    return Arrays.stream(week.course().dosesOn(state().day()).byGroup())
        .mapToLong(Math::round)
        .toArray();
  }
}
