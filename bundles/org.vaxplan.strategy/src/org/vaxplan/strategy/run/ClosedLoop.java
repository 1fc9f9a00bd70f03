package org.vaxplan.strategy.run;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Outcomes;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Simulation;
import org.vaxplan.model.State;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.text.Days;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.strategy.Controller;
import org.vaxplan.strategy.Decision;
import org.vaxplan.strategy.Strategy;

/**
 * Runs one strategy against an epidemic. The loop owns the rules: the strategy only asks, and a
 * fault of its own ends its own run.
 */
public final class ClosedLoop {
  /** A request is reported as cut when it loses more doses than rounding could. */
  private static final double CUT_TOLERANCE = 1e-3;

  private final Candidate candidate;
  private final RunSetup setting;
  private final Supervisor supervisor;
  private final long started = System.nanoTime();
  private final Map<String, BitSet> warnedDays = new LinkedHashMap<>();
  private final Map<Integer, Double> claims = new HashMap<>();
  private final BitSet cutDays = new BitSet();
  private double cutDoses;
  /** Whether the strategy has planned with the true model and states; only then can a bound hold. */
  private boolean informed;

  private volatile String stage = "while loading";

  private ClosedLoop(Candidate candidate, RunSetup setting, Monitor monitor) {
    this.candidate = candidate;
    this.setting = setting;
    this.supervisor = new Supervisor(setting.patience(), monitor);
    this.informed = setting.model().equals(setting.truth().scenario());
  }

  /**
   * Runs the candidate to the scenario's last day.
   *
   * @throws InvalidInputException if its options or the scenario are at fault
   * @throws java.util.concurrent.CancellationException if the monitor cancels
   */
  public static Run run(Candidate candidate, RunSetup setting, Monitor monitor) {
    ClosedLoop loop = new ClosedLoop(candidate, setting, monitor);
    try {
      return loop.supervisor.call(loop::runAllDays);
    } catch (StrategyFailure failure) {
      return new Run.Failed(
          candidate.label(),
          "Strategy " + candidate.spec().id() + " (from " + candidate.strategy().plugin()
              + ") failed " + loop.stage + ": it " + failure.getMessage() + ".",
          loop.seconds(),
          failure.advice());
    }
  }

  private Run runAllDays() throws Exception {
    Strategy strategy = candidate.strategy().factory().call();
    stage = "before day " + setting.from().day();
    StrategyContext strategyContext = new StrategyContext(candidate.spec(), setting, supervisor);
    Controller controller = start(strategy, strategyContext);
    Observer observer = setting.observers().get();
    Simulation simulation = setting.truth().start(setting.from());
    int firstDay = setting.from().day();
    int lastDay = setting.truth().scenario().days();
    for (int day = firstDay; day < lastDay; day++) {
      supervisor.answered();
      State seen = observer.observe(simulation.state());
      if (simulation.isVaccinating()) {
        stage = "on day " + day;
        informed &= seen.equals(simulation.state());
        apply(
            strategyContext.ask(controller, seen, setting.truth().allocation(simulation.state())),
            simulation);
      } else {
        simulation.advance(new double[seen.size()]);
      }
      supervisor.daysDone((day + 1.0 - firstDay) / (lastDay - firstDay));
    }
    stage = "after day " + lastDay;
    supervisor.progress(1);
    return conclude(simulation.trajectory(), controller);
  }

  private Controller start(Strategy strategy, StrategyContext strategyContext) {
    try {
      candidate.check(strategy.options());
      return Objects.requireNonNull(
          strategy.start(strategyContext), "start returned no controller");
    } catch (InvalidInputException invalid) {
      throw invalid.in("strategy " + candidate.label());
    }
  }

  private void apply(Decision decision, Simulation simulation) {
    int day = simulation.state().day();
    double[] request = decision.doses();
    double[] delivered = decision.dosesByVaccine().isPresent()
        ? simulation.advanceWith(decision.dosesByVaccine().orElseThrow()).byGroup()
        : simulation.advance(request);
    double cut = 0;
    for (int k = 0; k < request.length; k++) {
      cut += request[k] - delivered[k];
    }
    if (cut > CUT_TOLERANCE) {
      cutDays.set(day);
      cutDoses += cut;
    }
    decision.deathBound().ifPresent(bound -> claims.put(day, bound));
    for (String warning : decision.warnings()) {
      warnedDays.computeIfAbsent(warning, text -> new BitSet()).set(day);
    }
  }

  private Run conclude(Trajectory course, Controller controller) {
    Outcomes outcomes = course.outcomes();
    Bounds bounds = new Bounds(informed ? claims : Map.of(), course);
    List<Message> warnings = new ArrayList<>();
    warnedDays.forEach(
        (text, days) -> warnings.add(Message.of("On " + Days.describe(days) + ": " + text)));
    if (!cutDays.isEmpty()) {
      warnings.add(Message.of("On " + Days.describe(cutDays)
          + ": the request was cut to the capacity"
          + (setting.model().vaccination().vaccines().isEmpty() ? "" : ", the doses in store")
          + limitsOnTheGround() + " or the people left, by "
          + Numbers.grouped(cutDoses, cutDoses < 10 ? 3 : 0) + " doses in all."));
    }
    bounds.warning().map(Message::of).ifPresent(warnings::add);
    warnings.addAll(CourseWarnings.of(course, outcomes));
    warnings.addAll(new DoseWarnings(course).all(controller instanceof PricesLimits));
    controller
        .finish(course)
        .forEach(text -> warnings.add(Message.of(Objects.requireNonNull(text))));
    return new Run.Completed(
        candidate.label(),
        course,
        outcomes,
        bounds,
        warnings,
        seconds(),
        Objects.requireNonNull(controller.deadline()),
        Objects.requireNonNull(controller.announcement(course)),
        controller instanceof PricesLimits planner ? planner.worthChanging() : List::of);
  }

  private String limitsOnTheGround() {
    Scenario model = setting.model();
    return (model.groups().stream().anyMatch(group -> group.dailyReach() < 1)
            ? ", the daily reach"
            : "")
        + (model.vaccination().budget().isPresent() ? ", the budget" : "");
  }

  private double seconds() {
    return (System.nanoTime() - started) / 1e9;
  }
}
