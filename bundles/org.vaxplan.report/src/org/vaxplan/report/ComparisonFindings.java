package org.vaxplan.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.model.Outcomes;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.report.figure.Labels;
import org.vaxplan.store.results.ComparisonOutput;
import org.vaxplan.store.results.Measure;
import org.vaxplan.strategy.run.Run;

/** What a comparison shows, in a few sentences. */
final class ComparisonFindings {
  private final ComparisonOutput output;
  private final Comparison comparison;
  private final List<Run.Completed> ranked;
  private final List<Run.Completed> best;

  ComparisonFindings(ComparisonOutput output) {
    this.output = output;
    comparison = output.comparison();
    ranked = comparison.completed().stream()
        .sorted(Comparator.comparingDouble(ComparisonFindings::deaths))
        .toList();
    best =
        comparison.completed().stream().filter(run -> isTie(run, ranked.get(0))).toList();
  }

  List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    if (ranked.isEmpty()) {
      sentences.add("No strategy ran to the end, so there is nothing to compare.");
    } else {
      sentences.addAll(new ObjectiveFindings(output).sentences());
      sentences.add(verdict());
      sentences.add(gains());
      boolean routine = comparison.scenario().economics().isPresent();
      sentences.add(routine ? "" : eradication());
      sentences.add((intensiveCare() + " " + (routine ? "" : bound())).strip());
    }
    sentences.add(cautions());
    return sentences.stream().filter(sentence -> !sentence.isEmpty()).toList();
  }

  private String verdict() {
    double fewest = deaths(ranked.get(0));
    Scenario scenario = comparison.scenario();
    String period =
        " in all, from " + Labels.day(scenario, 0) + " " + ComparisonOutput.until(scenario) + "."
            + best.stream().map(ComparisonFindings::misses).collect(Collectors.joining());
    if (ranked.size() == 1) {
      return "With " + names(best) + ", the model gives " + Prose.deaths(fewest) + period;
    }
    if (best.size() == ranked.size()) {
      return "The strategies " + (comparison.failed().isEmpty() ? "" : "that ran to the end ")
          + "tie: each gives " + Prose.deaths(deaths(ranked.get(ranked.size() - 1))) + period;
    }
    return names(best)
        + (best.size() == 1
            ? " saves the most lives, with "
            : " tie for the most lives saved, with ")
        + Prose.deaths(fewest)
        + period;
  }

  /** No strategy is called the best without what it misses. */
  static String misses(Run.Completed run) {
    return run.misses().isEmpty()
        ? ""
        : run.misses().stream()
            .map(what -> switch (what) {
              case "beds" -> " needs more beds than there are";
              case "deadline" -> " misses its deadline";
              case "overdue" -> " leaves people overdue for a later dose";
              default -> " misses its " + what;
            })
            .collect(Collectors.joining(" and", " But " + Prose.name(run.strategy()), "."));
  }

  /** Deaths that tables print alike are equal. */
  private static boolean isTie(Run.Completed one, Run.Completed other) {
    return Math.round(deaths(one)) == Math.round(deaths(other));
  }

  /** The lead over the baseline, or over the runner-up if the baseline is best; and over the worst. */
  private String gains() {
    if (best.size() == ranked.size()) {
      return "";
    }
    Run.Completed rival =
        output.baseline().filter(run -> !best.contains(run)).orElse(ranked.get(best.size()));
    Run.Completed worst = ranked.get(ranked.size() - 1);
    String role = output.baseline().filter(rival::equals).isPresent()
        ? "the baseline, "
        : ranked.size() - best.size() > 1 ? "the next best, " : "";
    return "That is " + lead(rival) + " than with " + role + Prose.name(rival.strategy())
        + (isTie(worst, rival)
            ? ""
            : ", and " + lead(worst) + " than with the worst, " + Prose.name(worst.strategy()))
        + ".";
  }

  private String lead(Run.Completed other) {
    Comparison.Gain gain = Comparison.Gain.of(ranked.get(0), other, Outcomes::allDeaths);
    return Numbers.grouped(Math.round(deaths(other)) - Math.round(deaths(ranked.get(0))), 0)
        + " fewer (" + Prose.percent(gain.percent().orElseThrow()) + ")";
  }

  private String eradication() {
    List<Run.Completed> never = those(run -> run.outcomes().eradicationDays().isEmpty());
    String lastDay =
        "by " + Labels.day(comparison.scenario(), comparison.scenario().days());
    if (never.size() == ranked.size()) {
      return "The disease is not eradicated " + lastDay
          + (ranked.size() == 1 ? "." : " under any of them.");
    }
    int soonest = ranked.stream()
        .flatMapToInt(run -> run.outcomes().eradicationDays().stream())
        .min()
        .orElseThrow();
    List<Run.Completed> first =
        those(run -> run.outcomes().eradicationDays().equals(OptionalInt.of(soonest)));
    String when = soonest == 0
        ? "already when vaccination starts"
        : Numbers.count(soonest, "day") + " after vaccination starts";
    if (first.size() == ranked.size()) {
      return "The disease is eradicated " + when
          + (ranked.size() == 1 ? "." : ", under each of them.");
    }
    if (first.stream().allMatch(run -> run.outcomes().doses() == 0)) {
      // An epidemic that nothing holds back burns out first, which is no merit.
      return "";
    }
    String later = Stream.concat(Stream.of(ranked.get(0)), output.baseline().stream())
        .distinct()
        .filter(run -> !first.contains(run) && !never.contains(run))
        .map(run -> "; " + Prose.name(run.strategy()) + " takes "
            + Numbers.count(run.outcomes().eradicationDays().orElseThrow(), "day"))
        .collect(Collectors.joining());
    return "Eradication comes soonest with " + names(first) + ", " + when + later + "."
        + (never.isEmpty() ? "" : " With " + names(never) + " it has not come " + lastDay + ".");
  }

  private String intensiveCare() {
    if (comparison.scenario().icu().isEmpty()) {
      return "";
    }
    List<Run.Completed> over = those(run -> !run.outcomes().icuOverflowDays().isEmpty());
    if (over.isEmpty()) {
      return "From the start of vaccination, intensive care stays within its beds.";
    }
    return "Intensive care needs more beds than it has"
        + (ranked.size() == 1
            ? "."
            : over.size() == ranked.size() ? " under each of them." : " with " + names(over) + ".");
  }

  private String bound() {
    return best.stream()
        .filter(run -> run.deathBound().isPresent())
        .findFirst()
        .map(run -> "On the first day, " + Prose.name(run.strategy()) + " put a bound of "
            + Measure.DEATH_BOUND.text(run)
            + " on the deaths to come, and it held in the model.")
        .orElse("");
  }

  private String cautions() {
    List<String> failed =
        comparison.failed().stream().map(Run::strategy).distinct().toList();
    List<Run.Completed> warned = those(run -> !run.warnings().isEmpty());
    return ((failed.isEmpty()
                ? ""
                : Prose.names(failed) + " failed and " + (failed.size() == 1 ? "is" : "are")
                    + " left out.")
            + (warned.isEmpty() ? "" : " Read the warnings below on " + names(warned) + "."))
        .strip();
  }

  private List<Run.Completed> those(Predicate<Run.Completed> test) {
    return comparison.completed().stream().filter(test).toList();
  }

  private static String names(List<Run.Completed> runs) {
    return Prose.names(runs.stream().map(Run::strategy).toList());
  }

  private static double deaths(Run.Completed run) {
    return run.outcomes().allDeaths();
  }
}
