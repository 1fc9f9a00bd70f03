package org.vaxplan.store.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.analysis.EconomicEvaluation;
import org.vaxplan.model.Economics;
import org.vaxplan.model.Outcomes;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.strategy.run.Run;

/** What the doses of a comparison's strategies buy: the economic evaluation, and the doses needed to avert a case. */
public final class ValueForMoney {
  /** The heading of the {@link #yields}. */
  public static final String YIELDS = "Doses needed to avert one case";

  private final Comparison comparison;
  private final Scenario scenario;
  private final List<EconomicEvaluation.Row> rows;

  /** The outcomes with no doses; absent in a scenario that counts neither outcomes nor costs. */
  private final Optional<Outcomes> unvaccinated;

  /** Simulates the scenario without doses, unless one of the runs has none. */
  public ValueForMoney(Comparison comparison) {
    this.comparison = comparison;
    scenario = comparison.scenario();
    List<Run.Completed> runs = comparison.completed();
    rows = EconomicEvaluation.of(runs.stream()
        .filter(run -> run.outcomes().cost().isPresent())
        .map(run -> new EconomicEvaluation.Option(
            run.strategy(),
            run.outcomes().cost().orElseThrow(),
            run.outcomes().qalysLost().orElseThrow()))
        .toList());
    unvaccinated = runs.stream()
        .filter(run -> scenario.economics().isPresent() || !scenario.outcomes().isEmpty())
        .min(Comparator.comparingDouble(run -> run.outcomes().doses()))
        .map(run -> run.outcomes().doses() == 0
            ? run.outcomes()
            : run.course().epidemic().withoutVaccination().outcomes());
  }

  /** The strategies in order of cost; none without economics. */
  public List<EconomicEvaluation.Row> rows() {
    return rows;
  }

  /** The table of an economic evaluation, if the scenario has economics. */
  public Optional<ResultTable> evaluation() {
    List<List<String>> lines = new ArrayList<>();
    for (EconomicEvaluation.Row row : rows) {
      lines.add(List.of(
          row.option().name(),
          verdict(row),
          Numbers.grouped(row.option().cost(), 0),
          Numbers.grouped(row.option().qalysLost(), 0),
          text(row.extraCost(), 0),
          text(row.qalysGained(), 0),
          text(row.costPerQaly(), 0)));
    }
    return scenario
        .economics()
        .filter(any -> !rows.isEmpty())
        .map(economics -> new ResultTable(
            List.of(
                "Strategy",
                "Standing",
                "Cost, " + economics.currency(),
                "QALYs lost",
                "Extra cost",
                "QALYs gained",
                "Cost per QALY"),
            lines,
            2));
  }

  /** How to read the {@link #evaluation}. */
  public String evaluationNote() {
    Economics economics = scenario.economics().orElseThrow();
    return "In order of cost, each against the next best strategy before it. It is worth its extra cost if that is under "
        + money(economics.qalyValue())
        + " per QALY (a year in full health). Dominated: another saves as much health for less money. Extendedly dominated: a dearer one buys health more cheaply."
        + (economics.discountRate() > 0
            ? " Money and QALYs are discounted by "
                + Numbers.significant(100 * economics.discountRate(), 3) + "% a year."
            : "");
  }

  /** The doses needed to avert a death and each outcome, and the highest price, if any strategy gives doses. */
  public Optional<ResultTable> yields() {
    List<String> header = new ArrayList<>(List.of("Strategy", "Deaths"));
    scenario
        .outcomes()
        .forEach(outcome -> header.add(Measure.total(outcome.name()).title()));
    scenario
        .economics()
        .ifPresent(economics -> header.add("Highest price, " + economics.currency()));
    List<List<String>> lines = new ArrayList<>();
    for (Run.Completed run : comparison.completed()) {
      List<String> line = new ArrayList<>(List.of(run.strategy(), doses(dosesPerDeath(run))));
      IntStream.range(0, scenario.outcomes().size())
          .forEach(o -> line.add(doses(dosesPerCase(run, o))));
      scenario.economics().ifPresent(any -> line.add(text(highestPrice(run), 2)));
      if (unvaccinated.isPresent() && run.outcomes().doses() >= 1) {
        lines.add(line);
      }
    }
    return lines.isEmpty() ? Optional.empty() : Optional.of(new ResultTable(header, lines, 1));
  }

  /** How to read the {@link #yields}. */
  public String yieldsNote() {
    return "The doses given for each death or case that is averted, against no vaccination."
        + (scenario.economics().isPresent()
            ? " Highest price: what a dose may cost, with its administration, before the net benefit falls to 0."
            : "");
  }

  /** The doses for each death that the run averts against no vaccination; absent if it averts none. */
  public OptionalDouble dosesPerDeath(Run run) {
    return dosesPer(run, Outcomes::allDeaths);
  }

  /** The same for the cases of an outcome, by its index. */
  public OptionalDouble dosesPerCase(Run run, int outcome) {
    return dosesPer(run, outcomes -> outcomes.total(outcome));
  }

  /** The cost of a dose, alike for all vaccines, at which the run's doses would have no net benefit. */
  public OptionalDouble highestPrice(Run run) {
    if (!(run instanceof Run.Completed completed) || scenario.economics().isEmpty()) {
      return OptionalDouble.empty();
    }
    Trajectory course = completed.course();
    double doses = IntStream.range(course.firstDay(), course.lastDay())
        .mapToDouble(day -> scenario.economics().orElseThrow().discount(day)
            * course.dosesOn(day).total())
        .sum();
    Outcomes outcomes = completed.outcomes();
    return doses < 1
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            (outcomes.netBenefit().orElseThrow() + outcomes.doseCost().orElseThrow()) / doses);
  }

  /** An amount in the scenario's currency, as a sentence holds it: {@code GBP 20,000} or {@code GBP 1.4 million}. */
  public String money(double amount) {
    return scenario.economics().orElseThrow().currency() + " "
        + (amount < 1e6
            ? Numbers.grouped(amount, 0)
            : Numbers.grouped(amount / 1e6, amount < 1e8 ? 1 : 0) + " million");
  }

  /** A run's figures by their keys in JSON and CSV; none in a scenario that counts neither outcomes nor costs. */
  Map<String, Object> fields(Run run) {
    Map<String, Object> fields = new LinkedHashMap<>();
    if (scenario.economics().isPresent() || !scenario.outcomes().isEmpty()) {
      fields.put("dosesPerDeathAverted", dosesPerDeath(run));
    }
    IntStream.range(0, scenario.outcomes().size())
        .forEach(o -> fields.put(
            "dosesPerCaseAverted:" + scenario.outcomes().get(o).name(), dosesPerCase(run, o)));
    if (scenario.economics().isPresent()) {
      Optional<EconomicEvaluation.Row> row = rows.stream()
          .filter(each -> each.option().name().equals(run.strategy()))
          .findFirst();
      fields.put("highestPrice", highestPrice(run));
      fields.put(
          "standing",
          row.map(each -> each.status().name().toLowerCase(Locale.ROOT).replace('_', '-')));
      fields.put(
          "against",
          row.flatMap(EconomicEvaluation.Row::against).map(EconomicEvaluation.Option::name));
      fields.put("extraCost", row.map(EconomicEvaluation.Row::extraCost));
      fields.put("qalysGained", row.map(EconomicEvaluation.Row::qalysGained));
      fields.put("costPerQaly", row.map(EconomicEvaluation.Row::costPerQaly));
    }
    return fields;
  }

  private OptionalDouble dosesPer(Run run, ToDoubleFunction<Outcomes> cases) {
    if (!(run instanceof Run.Completed completed) || unvaccinated.isEmpty()) {
      return OptionalDouble.empty();
    }
    double averted =
        cases.applyAsDouble(unvaccinated.get()) - cases.applyAsDouble(completed.outcomes());
    return averted > 0
        ? OptionalDouble.of(completed.outcomes().doses() / averted)
        : OptionalDouble.empty();
  }

  private String verdict(EconomicEvaluation.Row row) {
    double value = scenario.economics().orElseThrow().qalyValue();
    return switch (row.status()) {
      case EFFICIENT ->
        row.costPerQaly().isEmpty()
            ? "the cheapest"
            : row.costPerQaly().getAsDouble() <= value ? "worth its cost" : "too dear";
      case DOMINATED -> "dominated";
      case EXTENDEDLY_DOMINATED -> "extendedly dominated";
      case SAME -> "the same as " + row.against().orElseThrow().name();
    };
  }

  private static String doses(OptionalDouble doses) {
    return text(doses, doses.orElse(0) < 100 ? 1 : 0);
  }

  private static String text(OptionalDouble figure, int decimals) {
    return figure.isPresent() ? Numbers.grouped(figure.getAsDouble(), decimals) : "-";
  }
}
