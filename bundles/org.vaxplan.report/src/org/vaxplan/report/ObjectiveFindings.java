package org.vaxplan.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.store.results.ComparisonOutput;
import org.vaxplan.store.results.Measure;
import org.vaxplan.store.results.ValueForMoney;
import org.vaxplan.strategy.run.Run;

/**
 * What a comparison shows of an objective other than deaths, and of what is worth its cost.
 *
 * @param output a comparison in which some run has completed
 */
record ObjectiveFindings(ComparisonOutput output) {
  /** None where the objective is deaths and nothing has a cost. */
  List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    Measure objective = output.objective();
    ValueForMoney value = new ValueForMoney(output.comparison());
    if (!objective.equals(Measure.ALL_DEATHS) && !objective.equals(Measure.NET_BENEFIT)) {
      Run.Completed best = best(objective);
      sentences.add(Prose.name(best.strategy()) + " has the fewest " + objective.noun() + ": "
          + objective.text(best) + "." + ComparisonFindings.misses(best));
    }
    if (!value.rows().isEmpty()) {
      Run.Completed best = best(Measure.NET_BENEFIT);
      sentences.add(verdict(best, value));
      against(best, value).ifPresent(sentences::add);
    }
    return sentences;
  }

  private String verdict(Run.Completed best, ValueForMoney value) {
    double benefit = best.outcomes().netBenefit().orElseThrow();
    String terms = " when a QALY, a year in full health, is worth "
        + value.money(output.comparison().scenario().economics().orElseThrow().qalyValue());
    return benefit <= 0
        ? "No strategy that gives doses is worth its cost" + terms + "."
        : Prose.name(best.strategy()) + " is the best value for money" + terms
            + ". Its net benefit is " + value.money(benefit) + "."
            + ComparisonFindings.misses(best);
  }

  /** Against the baseline or, if that is the best, against the runner-up. */
  private Optional<String> against(Run.Completed best, ValueForMoney value) {
    return output
        .baseline()
        .filter(run -> run != best)
        .or(() -> output.comparison().completed().stream()
            .filter(run -> run != best)
            .min(Measure.NET_BENEFIT.bestFirst()))
        .filter(other -> best.outcomes().netBenefit().orElseThrow()
            > Math.max(0, other.outcomes().netBenefit().orElseThrow()))
        .map(other -> {
          double cost =
              best.outcomes().cost().orElseThrow() - other.outcomes().cost().orElseThrow();
          double qalys = other.outcomes().qalysLost().orElseThrow()
              - best.outcomes().qalysLost().orElseThrow();
          return "Against " + Prose.name(other.strategy()) + ", it "
              + (qalys < 0 ? "loses " : "gains ")
              + Numbers.grouped(Math.abs(qalys), 0) + " QALYs and costs "
              + value.money(Math.abs(cost))
              + (cost < 0 ? " less" : " more")
              + (cost * qalys > 0 ? ": " + value.money(cost / qalys) + " for each QALY." : ".");
        });
  }

  private Run.Completed best(Measure measure) {
    return output.comparison().completed().stream().min(measure.bestFirst()).orElseThrow();
  }
}
