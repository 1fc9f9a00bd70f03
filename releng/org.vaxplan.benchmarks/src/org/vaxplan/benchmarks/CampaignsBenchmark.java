package org.vaxplan.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.vaxplan.io.TextTable;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.strategy.run.Catalog;
import org.vaxplan.strategy.run.ClosedLoop;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.strategy.run.Run;
import org.vaxplan.strategy.run.RunSetup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** How good the planners' advice is on campaigns that nobody has tuned them to. */
@Command(
    name = "campaigns",
    description = "Hold the planners against the rules and a longer search, on random campaigns.")
final class CampaignsBenchmark implements Runnable {
  private static final List<String> RULES = List.of(
      "none",
      "oldest-first",
      "oldest-first:laterDoses=last",
      "proportional",
      "proportional:laterDoses=last",
      "most-contacts-first",
      "priority:ages=55+",
      "priority:ages=22-54",
      "priority:ages=77+/66-76/22-65");
  private static final List<String> PLANNERS = List.of("optimal", "mpc");
  private static final String LONGER = "optimal:effort=10";

  @Option(names = "--count", description = "The number of campaigns (default: ${DEFAULT-VALUE}).")
  private int count = 200;

  @Option(
      names = "--first",
      description = "The number of the first campaign (default: ${DEFAULT-VALUE}).")
  private int first;

  private final Catalog catalog = Catalog.installed();

  /** One planner on one campaign; the deaths are those from the first doses on, with the later ones. */
  private record Result(
      int campaign,
      String planner,
      double deaths,
      double bestRule,
      double phases,
      double longer,
      boolean keptBound,
      double seconds,
      double longerSeconds) {
    double excess() {
      return (deaths - Math.min(deaths, longer + 0.5)) / longer;
    }
  }

  @Override
  public void run() {
    List<Result> results = Collections.synchronizedList(new ArrayList<>());
    AtomicInteger next = new AtomicInteger(first);
    IntStream.range(0, Runtime.getRuntime().availableProcessors()).parallel().forEach(worker -> {
      for (int number = next.getAndIncrement();
          number < first + count;
          number = next.getAndIncrement()) {
        results.addAll(campaign(number));
      }
    });
    TextTable table = new TextTable(List.of(
        "Planner",
        "Beaten by a rule",
        "By phases",
        "By the longer search, over 0.1%",
        "Over 1%",
        "Most",
        "Bound kept",
        "Median s",
        "Most s",
        "Longer, median s"));
    for (String planner : PLANNERS) {
      List<Result> own =
          results.stream().filter(result -> result.planner().equals(planner)).toList();
      table.row(List.of(
          planner,
          ""
              + own.stream()
                  .filter(result -> result.deaths() > result.bestRule() * (1 + 1e-9))
                  .count(),
          ""
              + own.stream()
                  .filter(result -> result.deaths() > result.phases() * (1 + 1e-9))
                  .count(),
          "" + own.stream().filter(result -> result.excess() > 0.001).count(),
          "" + own.stream().filter(result -> result.excess() > 0.01).count(),
          Numbers.grouped(100 * own.stream().mapToDouble(Result::excess).max().orElse(0), 2) + "%",
          own.stream().filter(Result::keptBound).count() + " of " + own.size(),
          Numbers.grouped(Stopwatch.median(own.stream().mapToDouble(Result::seconds)), 2),
          Numbers.grouped(own.stream().mapToDouble(Result::seconds).max().orElse(0), 2),
          Numbers.grouped(Stopwatch.median(own.stream().mapToDouble(Result::longerSeconds)), 2)));
    }
    System.out.print(table);
  }

  private List<Result> campaign(int number) {
    Scenario scenario = RandomCampaign.of(number);
    double bestRule =
        RULES.stream().mapToDouble(rule -> deaths(run(scenario, rule))).min().orElseThrow();
    double phases = deaths(run(scenario, "phases"));
    Run.Completed longer = run(scenario, LONGER);
    List<Result> results = new ArrayList<>();
    for (String planner : PLANNERS) {
      Run.Completed run = run(scenario, planner);
      boolean kept = keepsEveryBound(run);
      Result result = new Result(
          number,
          planner,
          deaths(run),
          bestRule,
          phases,
          deaths(longer),
          kept,
          run.seconds(),
          longer.seconds());
      System.err.println(result);
      results.add(result);
    }
    return results;
  }

  private Run.Completed run(Scenario scenario, String strategy) {
    return (Run.Completed)
        ClosedLoop.run(catalog.candidate(strategy), RunSetup.of(scenario), Monitor.NONE);
  }

  /** Whether each day with doses has a bound that covers the deaths from that day on. */
  private static boolean keepsEveryBound(Run.Completed run) {
    Trajectory course = run.course();
    return IntStream.range(
            course.epidemic().scenario().vaccination().startDay(),
            course.stopDay().orElse(course.lastDay()))
        .allMatch(day -> run.bounds().claimed(day).orElse(-1)
            >= course.deathsFrom(day) - 1e-9 * (1 + run.outcomes().allDeaths()));
  }

  private static double deaths(Run.Completed run) {
    return run.outcomes().deaths() + run.outcomes().laterDeaths();
  }
}
