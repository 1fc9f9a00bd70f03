package org.vaxplan.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.model.Region;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.report.figure.Labels;

/** A scenario's seasons, regions, outcomes and costs in words. */
final class SettingText {
  private SettingText() {}

  static List<String> sentences(Scenario scenario) {
    List<String> sentences = new ArrayList<>();
    scenario
        .seasonality()
        .ifPresent(seasons -> sentences.add("With the seasons, contacts are "
            + Assumptions.share(seasons.amplitude()) + " higher on day "
            + Numbers.exact(seasons.peakDay()) + ", and as much lower half a year later."));
    if (!scenario.regions().isEmpty()) {
      sentences.add(regions(scenario));
    }
    scenario
        .icu()
        .ifPresent(icu -> sentences.add("Beds in intensive care: " + Labels.number(icu.beds())
            + ". The mean stay, in days: " + Numbers.significant(icu.stayDays(), 3) + "."));
    scenario.outcomes().forEach(outcome -> sentences.add(describe(outcome, scenario)));
    scenario
        .economics()
        .ifPresent(economics -> sentences.add(
            "A quality-adjusted life-year (QALY) is worth " + money(economics.qalyValue(), scenario)
                + ". A death loses the group's years left, times their quality. Costs and QALYs are "
                + (economics.discountRate() > 0
                    ? "discounted by " + Assumptions.share(economics.discountRate()) + " a year."
                    : "not discounted.")));
    return sentences;
  }

  static String money(double amount, Scenario scenario) {
    return Numbers.grouped(amount, amount == Math.rint(amount) ? 0 : 2)
        + scenario.economics().map(economics -> " " + economics.currency()).orElse("");
  }

  /** The one value, or the least and the greatest. */
  static String span(List<Double> values, DoubleFunction<String> text) {
    String least = text.apply(Collections.min(values));
    String most = text.apply(Collections.max(values));
    return least.equals(most) ? most : least + " to " + most;
  }

  private static String regions(Scenario scenario) {
    List<Region> regions = scenario.regions();
    List<Double> away = IntStream.range(0, regions.size())
        .mapToObj(r -> 1 - scenario.mobility().get(r, r))
        .toList();
    List<Double> factors = regions.stream().map(Region::transmissionFactor).toList();
    long measures =
        regions.stream().filter(region -> !region.contactChanges().isEmpty()).count();
    long capacities =
        regions.stream().filter(region -> region.dailyCapacity().isPresent()).count();
    return "The country has " + Numbers.count(regions.size(), "region") + " of "
        + span(regions.stream().map(Region::people).toList(), Labels::number) + " people. "
        + (Collections.max(away) > 0
            ? "People have " + span(away, Assumptions::share)
                + " of their contacts outside their own region."
            : "Nobody travels between regions.")
        + (factors.stream().allMatch(factor -> factor == 1)
            ? ""
            : " A region's cases infect " + span(factors, factor -> Numbers.significant(factor, 3))
                + " times as much as the table below says.")
        + (measures == 0
            ? ""
            : " Contacts change locally in " + Numbers.count(measures, "region") + ".")
        + (capacities == 0
            ? ""
            : " The doses a day are also limited in " + Numbers.count(capacities, "region") + ".");
  }

  private static String describe(HealthOutcome outcome, Scenario scenario) {
    return "Of the infections, " + span(outcome.risk().values(), Assumptions::share) + " lead to "
        + Prose.name(outcome.name())
        + (outcome.delayDays() > 0
            ? ", on average on day " + Numbers.significant(outcome.delayDays(), 3)
                + " after the infection"
            : "")
        + (outcome.severe()
            ? ". A vaccine lowers a case's risk as it lowers its fatality."
            : ". A vaccinated case has the same risk.")
        + (outcome.stayDays() > 1
            ? " The mean stay is " + Numbers.significant(outcome.stayDays(), 3) + " days."
            : "")
        + (outcome.beds().isPresent()
            ? " Beds: " + Labels.number(outcome.beds().getAsDouble()) + "."
            : "")
        + (outcome.cost().isZero()
            ? ""
            : " Each costs " + span(outcome.cost().values(), cost -> money(cost, scenario)) + ".")
        + (outcome.qalys().isZero()
            ? ""
            : " Each loses " + span(outcome.qalys().values(), lost -> Numbers.significant(lost, 3))
                + " quality-adjusted life-years.");
  }
}
