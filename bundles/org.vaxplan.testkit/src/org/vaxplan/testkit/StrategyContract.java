package org.vaxplan.testkit;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.text.Days;
import org.vaxplan.strategy.Option;
import org.vaxplan.strategy.Strategy;
import org.vaxplan.strategy.run.Candidate;
import org.vaxplan.strategy.run.ClosedLoop;
import org.vaxplan.strategy.run.InstalledStrategy;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.strategy.run.Run;
import org.vaxplan.strategy.run.RunSetup;
import org.vaxplan.strategy.run.StrategySpec;

/**
 * Tests a strategy against the rules that Vaxplan relies on. It needs neither OSGi nor a particular
 * test framework. Immutable.
 *
 * <pre>{@code
 * StrategyContract.of(new Hotspot()).withOption("focus", "2").verify();
 * }</pre>
 */
public final class StrategyContract {
  private final Strategy strategy;
  private final Map<String, String> options;
  private final Scenario scenario;

  private StrategyContract(Strategy strategy, Map<String, String> options, Scenario scenario) {
    this.strategy = strategy;
    this.options = options;
    this.scenario = scenario;
  }

  /** The contract for a strategy with its default options, on a made-up scenario of three groups. */
  public static StrategyContract of(Strategy strategy) {
    return new StrategyContract(strategy, Map.of(), Samples.ORDINARY);
  }

  /** A copy with an option set, as a user would type it. */
  public StrategyContract withOption(String name, String value) {
    Map<String, String> more = new LinkedHashMap<>(options);
    more.put(name, value);
    return new StrategyContract(strategy, more, scenario);
  }

  /** A copy with another main scenario, for a strategy that needs particular groups or keys. */
  public StrategyContract withScenario(Scenario value) {
    return new StrategyContract(strategy, options, value);
  }

  /** The main scenario: the one that {@link #run} uses, and that the strategy must accept. */
  public Scenario scenario() {
    return scenario;
  }

  /**
   * Runs the strategy on the main scenario as Vaxplan would, for tests of your own.
   *
   * @throws AssertionError if the run fails
   * @throws InvalidInputException if the options or the scenario are refused
   */
  public Trajectory run() {
    Run run = run(RunSetup.of(scenario));
    if (run instanceof Run.Failed failed) {
      throw new AssertionError(failed.error());
    }
    return ((Run.Completed) run).course();
  }

  /**
   * Checks that the strategy:
   *
   * <ul>
   *   <li>is a public class with a public constructor without arguments;
   *   <li>gives its options distinct names and descriptions;
   *   <li>returns valid doses each day, in time, and changes nothing that it is handed;
   *   <li>never sees more deaths than a bound that it gave;
   *   <li>copes with a first call on a later day, and with an epidemic that differs from its model;
   *   <li>copes with unusual scenarios, or refuses them with an {@link InvalidInputException};
   *   <li>decides the same way in a later run, and in several runs at once.
   * </ul>
   *
   * @throws AssertionError with every breach, if there is one
   */
  public void verify() {
    List<String> breaches = new ArrayList<>();
    checkDeclaration(breaches);
    try {
      checkRuns(breaches);
    } catch (InvalidInputException refused) {
      breaches.add("It refused \"" + scenario.name() + "\" (see withOption and withScenario): "
          + refused.getMessage());
    }
    if (!breaches.isEmpty()) {
      throw new AssertionError(strategy.getClass().getName() + " breaks the strategy contract:\n- "
          + String.join("\n- ", breaches));
    }
  }

  private void checkDeclaration(List<String> breaches) {
    Class<?> type = strategy.getClass();
    if (!Modifier.isPublic(type.getModifiers())
        || Arrays.stream(type.getConstructors())
            .noneMatch(constructor -> constructor.getParameterCount() == 0)) {
      breaches.add("It must be a public class with a public constructor without arguments.");
    }
    Set<String> names = new HashSet<>();
    for (Option<?> option : strategy.options()) {
      if (!names.add(option.name())) {
        breaches.add("It has two options named " + option.name() + ".");
      }
      if (option.description().isBlank()) {
        breaches.add("Its option " + option.name() + " has no description.");
      }
    }
  }

  private void checkRuns(List<String> breaches) {
    RunSetup main = RunSetup.of(scenario);
    Run first = run(main);
    judge("On \"" + scenario.name() + "\"", first, breaches);
    if (!(first instanceof Run.Completed completed)) {
      // Every other run would repeat this fault.
      return;
    }
    int midway = (scenario.vaccination().startDay() + scenario.days()) / 2;
    judge(
        "Starting on day " + midway,
        run(main.startingAt(main.truth().withoutVaccination().state(midway))),
        breaches);
    Scenario milder = scenario.toBuilder()
        .eachGroup(group -> group.withTransmission(0.9 * group.transmission()))
        .build();
    judge(
        "With less transmission than in its model",
        run(RunSetup.of(milder).plannedWith(scenario)),
        breaches);
    for (Scenario unusual : Samples.unusual()) {
      try {
        judge("On \"" + unusual.name() + "\"", run(RunSetup.of(unusual)), breaches);
      } catch (InvalidInputException refused) {
        if (refused.problem().isBlank()) {
          breaches.add("It refused \"" + unusual.name() + "\" without a reason.");
        }
      }
    }
    checkRepeats(main, completed.course(), breaches);
  }

  private void checkRepeats(RunSetup setting, Trajectory expected, List<String> breaches) {
    if (!follows(run(setting), expected)) {
      breaches.add(
          "A later run gave other doses. Keep what a run remembers in its Controller, and seed any randomness.");
      return;
    }
    List<CompletableFuture<Run>> together = Stream.generate(() ->
            CompletableFuture.supplyAsync(() -> run(setting), work -> new Thread(work).start()))
        .limit(4)
        .toList();
    if (!together.stream().map(CompletableFuture::join).toList().stream()
        .allMatch(run -> follows(run, expected))) {
      breaches.add(
          "Runs at the same time gave other doses. Share nothing that changes between Controllers.");
    }
  }

  private static boolean follows(Run run, Trajectory expected) {
    return run instanceof Run.Completed completed
        && IntStream.rangeClosed(expected.firstDay(), expected.lastDay())
            .allMatch(day -> completed.course().state(day).equals(expected.state(day)));
  }

  private static void judge(String when, Run run, List<String> breaches) {
    if (run instanceof Run.Failed failed) {
      breaches.add(when + ": " + failed.error());
    } else if (run instanceof Run.Completed completed
        && !completed.bounds().brokenDays().isEmpty()) {
      breaches.add(when + ": the bound on deaths given on "
          + Days.describe(completed.bounds().brokenDays()) + " was exceeded.");
    }
  }

  private Run run(RunSetup setting) {
    String name = strategy.getClass().getSimpleName();
    InstalledStrategy installed =
        new InstalledStrategy(name, name, "", strategy.getClass().getPackageName(), () -> strategy);
    return ClosedLoop.run(
        new Candidate(StrategySpec.of(name, options), installed), setting, Monitor.NONE);
  }
}
