package org.vaxplan.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.model.IntensiveCare;
import org.vaxplan.model.Scenario;
import org.vaxplan.store.results.ComparisonOutput;

class ComparisonFindingsTest {
  private static List<String> findings(Scenario scenario, String baseline, String... names) {
    Comparison comparison = Runs.compare(scenario, names);
    return ComparisonReport.findings(new ComparisonOutput(comparison, comparison.find(baseline)))
        .stream()
        .map(text -> text.replaceAll("[\u201C\u201D]", "'"))
        .toList();
  }

  @Test
  void theWinnerIsSetAgainstTheBaselineAndTheWorst() {
    List<String> findings = findings(Runs.WALLONIA, "young", "idle", "young", "old");
    assertThat(findings.get(0))
        .isEqualTo(
            "'old' saves the most lives, with 2,185 deaths in all, from day 0 until the epidemic is over.");
    assertThat(findings.get(1))
        .contains(
            "than with the baseline, 'young', and 13,407 fewer (86.0%) than with the worst, 'idle'.");
    assertThat(findings.get(2))
        .contains(
            "soonest with 'young'",
            "'old' takes 57 days",
            "With 'idle' it has not come by day 140.");
  }

  @Test
  void aBaselineThatWinsIsSetAgainstTheNextBest() {
    assertThat(findings(Runs.WALLONIA, "old", "idle", "young", "old").get(1))
        .contains("the next best, 'young'");
  }

  @Test
  void aTieHasNoSingleWinner() {
    assertThat(findings(Runs.WALLONIA, "old", "old", "twin", "idle"))
        .startsWith(
            "'old' and 'twin' tie for the most lives saved, with 2,185 deaths in all, from day 0 until the epidemic is over.",
            "That is 13,407 fewer (86.0%) than with 'idle'.");
    assertThat(findings(Runs.WALLONIA, "old", "old", "twin"))
        .containsExactly(
            "The strategies tie: each gives 2,185 deaths in all, from day 0 until the epidemic is over.",
            "The disease is eradicated 57 days after vaccination starts, under each of them.");
  }

  @Test
  void aSingleStrategyIsComparedWithNothing() {
    assertThat(findings(Runs.WALLONIA, "idle", "idle"))
        .containsExactly(
            "With 'idle', the model gives 15,592 deaths in all, from day 0 until the epidemic is over.",
            "The disease is not eradicated by day 140.");
  }

  @Test
  void failedRunsAreNamedAndNotRanked() {
    assertThat(findings(Runs.WALLONIA, "broken", "broken", "old", "twin"))
        .anyMatch(text -> text.startsWith("The strategies that ran to the end tie"))
        .endsWith("'broken' failed and is left out.");
    assertThat(findings(Runs.WALLONIA, "broken", "broken").get(0))
        .startsWith("No strategy ran to the end");
  }

  @Test
  void withNoDeathsNobodySavesLives() {
    Scenario harmless = Runs.WALLONIA.toBuilder()
        .eachGroup(group -> group.withRates(group.removalRate(), 0))
        .build();
    List<String> findings = findings(harmless, "old", "idle", "old");
    assertThat(findings.get(0)).startsWith("The strategies tie: each gives no deaths");
    assertThat(findings).noneMatch(text -> text.contains("%") || text.contains("NaN"));
  }

  @Test
  void onlyABoundThatHeldIsReported() {
    assertThat(findings(Runs.WALLONIA, "", "bound=1000"))
        .anyMatch(text -> text.contains("a bound of 1,000"));
    assertThat(findings(Runs.WALLONIA, "", "bound=900"))
        .noneMatch(text -> text.contains("a bound of"))
        .endsWith("Read the warnings below on 'bound=900'.");
  }

  @Test
  void fullWardsAreReported() {
    Scenario wards = Runs.WALLONIA.toBuilder()
        .eachGroup(group -> group.withIcuRisk(0.01))
        .icu(Optional.of(new IntensiveCare(600, 10)))
        .build();
    assertThat(findings(wards, "old", "idle", "old"))
        .contains("Intensive care needs more beds than it has with 'idle'.");
  }

  @Test
  void roundingNeverMakesNothingOrAllOfSomething() {
    assertThat(Prose.deaths(0.01)).isEqualTo("under one death");
    assertThat(Prose.percent(0.01)).isEqualTo("under 0.1%");
    assertThat(Prose.percent(99.99)).isEqualTo("over 99.9%");
  }
}
