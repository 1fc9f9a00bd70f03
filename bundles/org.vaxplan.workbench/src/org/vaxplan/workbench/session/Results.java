package org.vaxplan.workbench.session;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Uncertainty;
import org.vaxplan.store.results.ComparisonOutput;
import org.vaxplan.strategy.Option;
import org.vaxplan.strategy.run.Candidate;
import org.vaxplan.strategy.run.Catalog;
import org.vaxplan.strategy.run.ClosedLoop;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.strategy.run.Run;
import org.vaxplan.strategy.run.RunSetup;

/**
 * Keeps the selection's runs in step with the scenario. A quick run follows each edit by itself; a slow
 * or stopped one waits for {@link #run}, and its last result is marked as out of date till then.
 */
public final class Results {
  /** Longer than the gap between two keystrokes of a number. */
  static final Duration TYPING_PAUSE = Duration.ofMillis(150);

  /** A run that took less is waited for before the charts are drawn, and needs no core of its own. */
  private static final double BRIEF_SECONDS = 0.5;

  /** A run may take this many times as long as an analysis and still follow edits, since no one waits for it. */
  private static final int PATIENCE = 12;

  /**
   * Where one strategy stands.
   *
   * @param strategy as typed
   * @param run its latest result
   * @param current whether that result is for the scenario as it is now
   * @param task the run under way
   * @param needs the required options that the user has yet to set
   */
  public record Row(
      String strategy,
      Optional<Run> run,
      boolean current,
      Optional<Jobs.Task> task,
      List<String> needs) {}

  private record Finished(Scenario scenario, Run run, List<String> needs) {}

  private final ScenarioDocument document;
  private final StrategySelection selection;
  private final Strategies strategies;
  private final Jobs jobs;
  private final Duration quick;
  private final Signal changed = new Signal();

  /** In the order in which they ended. */
  private final Map<String, Finished> finished = new LinkedHashMap<>();

  private final Map<String, Jobs.Task> running = new HashMap<>();
  private final Set<String> onRequestOnly = new HashSet<>();
  private final List<Runnable> subscriptions;
  private Scenario target;
  private String baseline = Comparison.DEFAULT_BASELINE;

  /** Runs nothing before the first {@link #follow}. */
  Results(ScenarioDocument document, StrategySelection selection, Workspace workspace) {
    this.document = document;
    this.selection = selection;
    this.strategies = workspace.strategies();
    this.jobs = workspace.jobs();
    this.quick = workspace.quick().multipliedBy(PATIENCE);
    this.target = document.scenario();
    subscriptions = List.of(
        document.changed().listen(() -> follow(TYPING_PAUSE)),
        selection.changed().listen(() -> follow(TYPING_PAUSE)),
        strategies.changed().listen(this::runPluginsAgain));
  }

  /** Whether a run on one scenario would come out the same on the other. */
  public static boolean sameEpidemic(Scenario one, Scenario other) {
    return one == other || essentials(one).equals(essentials(other));
  }

  /** Fires when a row or the baseline changes. */
  public Signal changed() {
    return changed;
  }

  /** Runs whatever lacks a current result, or everything again if nothing does. */
  public void run() {
    onRequestOnly.clear();
    boolean all = running.isEmpty() && selection.included().stream().allMatch(this::isCurrent);
    for (String strategy : selection.included()) {
      boolean failed =
          finishedOf(strategy).filter(last -> last.run() instanceof Run.Failed).isPresent();
      if (!running.containsKey(strategy) && (all || failed || !isCurrent(strategy))) {
        start(strategy, Duration.ZERO);
      }
    }
    changed.fire();
  }

  /** Whether a run is under way. */
  public boolean isRunning() {
    return !running.isEmpty();
  }

  /** Whether a run is under way that was brief last time, or is the strategy's first. */
  public boolean endsSoon() {
    return running.keySet().stream()
        .anyMatch(strategy -> finishedOf(strategy).isEmpty() || wasBrief(strategy));
  }

  /** A row for each strategy that is compared. */
  public List<Row> rows() {
    return selection.included().stream()
        .map(strategy -> new Row(
            strategy,
            finishedOf(strategy).map(Finished::run),
            isCurrent(strategy),
            Optional.ofNullable(running.get(strategy)),
            finishedOf(strategy).map(Finished::needs).orElse(List.of())))
        .toList();
  }

  /** The strategies that lack a current result and will not get one by themselves. */
  public List<String> waiting() {
    return rows().stream()
        .filter(row -> !row.current() && row.task().isEmpty())
        .map(Row::strategy)
        .toList();
  }

  /**
   * The runs to show together, all of one scenario: the current one as soon as it has any, or else
   * that of the latest run.
   */
  public Comparison comparison() {
    List<Finished> all = List.copyOf(finished.values());
    Scenario shown = all.isEmpty() || selection.included().stream().anyMatch(this::isCurrent)
        ? document.scenario()
        : all.get(all.size() - 1).scenario();
    return new Comparison(
        shown,
        selection.included().stream()
            .flatMap(strategy -> finishedOf(strategy).stream())
            .filter(result -> sameEpidemic(result.scenario(), shown))
            .map(Finished::run)
            .toList());
  }

  /** The comparison with its baseline, as the command line would print it. */
  public ComparisonOutput output() {
    Comparison comparison = comparison();
    return new ComparisonOutput(
        comparison, comparison.find(baseline).or(comparison::defaultBaseline));
  }

  /** Chooses the strategy that gains are measured against. */
  public void setBaseline(String strategy) {
    baseline = strategy;
    changed.fire();
  }

  /** Takes over another's results, as far as they are for this scenario. */
  void adopt(Results other) {
    finished.putAll(other.finished);
    finished.values().removeIf(result -> !sameEpidemic(result.scenario(), target));
  }

  /** Stops its work for good. */
  void close() {
    subscriptions.forEach(Runnable::run);
    running.values().forEach(Jobs.Task::discard);
    running.clear();
  }

  /** A plugin may have been upgraded, so its results are void, be they ticked, slow or under way. */
  private void runPluginsAgain() {
    for (StrategySelection.Entry entry : selection.entries()) {
      if (strategies.isFromPlugin(entry.spec().id())) {
        String strategy = entry.spec().text();
        finished.remove(strategy);
        onRequestOnly.remove(strategy);
        Optional.ofNullable(running.remove(strategy)).ifPresent(Jobs.Task::discard);
      }
    }
    follow(Duration.ZERO);
  }

  /** Starts each run that is missing and may start by itself. */
  void follow(Duration pause) {
    boolean edited = !sameEpidemic(target, document.scenario());
    target = document.scenario();
    List<String> wanted = selection.included();
    Map.copyOf(running).forEach((strategy, task) -> {
      if (edited || !wanted.contains(strategy)) {
        if (task.elapsed().compareTo(quick) >= 0) {
          onRequestOnly.add(strategy);
        }
        running.remove(strategy);
        task.discard();
      }
    });
    // An entry that is only unticked keeps its result, so that ticking it again costs nothing.
    finished
        .keySet()
        .retainAll(
            selection.entries().stream().map(entry -> entry.spec().text()).toList());
    onRequestOnly.retainAll(wanted);
    for (String strategy : wanted) {
      if (!isCurrent(strategy)
          && !running.containsKey(strategy)
          && !onRequestOnly.contains(strategy)) {
        start(strategy, pause);
      }
    }
    changed.fire();
  }

  private void start(String strategy, Duration pause) {
    Scenario scenario = target;
    Catalog catalog = strategies.catalog();
    Jobs.Request<Finished> request = new Jobs.Request<Finished>(
        "Running " + strategy,
        monitor -> work(catalog.candidate(strategy), scenario, monitor),
        this::finish,
        message -> finish(new Finished(scenario, new Run.Failed(strategy, message, 0), List.of())),
        () -> {
          running.remove(strategy);
          onRequestOnly.add(strategy);
          changed.fire();
        });
    // A simple rule must not wait in the queue behind the planners.
    running.put(
        strategy, wasBrief(strategy) ? jobs.start(request, pause) : jobs.queue(request, pause));
  }

  private boolean wasBrief(String strategy) {
    return finishedOf(strategy)
        .filter(last -> last.run().seconds() < BRIEF_SECONDS)
        .isPresent();
  }

  /** An option that is still to be set is no failure: the user has only just added the strategy. */
  private static Finished work(Candidate candidate, Scenario scenario, Monitor monitor) {
    try {
      return new Finished(
          scenario, ClosedLoop.run(candidate, RunSetup.of(scenario), monitor), List.of());
    } catch (InvalidInputException invalid) {
      List<String> needs = candidate.strategy().options().stream()
          // One of two may be needed, as priority's ages or groups. Then the fault names them.
          .filter(option -> option.isRequired()
              || candidate.spec().options().isEmpty()
                  && option.kind() == Option.Kind.TEXT
                  && option.defaultValue().isEmpty()
                  && invalid.problem().contains(option.name()))
          .map(Option::name)
          .filter(name -> !candidate.spec().options().containsKey(name))
          .toList();
      if (needs.isEmpty()) {
        throw invalid;
      }
      String request = "To compare " + candidate.spec().id() + ", give its "
          + String.join(
              candidate.strategy().options().stream().anyMatch(Option::isRequired)
                  ? " and "
                  : " or ",
              needs)
          + " under Strategies.";
      return new Finished(scenario, new Run.Failed(candidate.label(), request, 0), needs);
    }
  }

  private void finish(Finished result) {
    Run run = result.run();
    running.remove(run.strategy());
    finished.remove(run.strategy());
    finished.put(run.strategy(), result);
    if (run.seconds() * 1000 >= quick.toMillis()) {
      onRequestOnly.add(run.strategy());
    }
    changed.fire();
  }

  private boolean isCurrent(String strategy) {
    return finishedOf(strategy)
        .filter(result -> sameEpidemic(result.scenario(), target))
        .isPresent();
  }

  private Optional<Finished> finishedOf(String strategy) {
    return Optional.ofNullable(finished.get(strategy));
  }

  private static Scenario essentials(Scenario scenario) {
    return scenario.toBuilder()
        .name("")
        .annotations(Map.of())
        .uncertainty(Uncertainty.NONE)
        .build();
  }
}
