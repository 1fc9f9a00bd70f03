package org.vaxplan.analysis.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.vaxplan.analysis.ensemble.Fixtures.DEATHS;
import static org.vaxplan.analysis.ensemble.Fixtures.candidate;
import static org.vaxplan.analysis.ensemble.Fixtures.sharing;
import static org.vaxplan.analysis.ensemble.Fixtures.summary;
import static org.vaxplan.analysis.ensemble.Fixtures.town;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaxplan.analysis.ensemble.EnsembleSummary.Standing;
import org.vaxplan.model.Compartment;
import org.vaxplan.model.Distribution;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.Uncertainty;
import org.vaxplan.model.Uncertainty.Input;
import org.vaxplan.model.Uncertainty.Parameter;
import org.vaxplan.model.text.Message;
import org.vaxplan.strategy.Decision;
import org.vaxplan.strategy.run.Candidate;

class EnsembleTallyTest {
  private static final Input R0 = Input.factor(Parameter.R0, Distribution.uniform(0.9, 1.1));
  private static final Candidate IDLE = sharing("idle", 0, 0);
  private static final Candidate OLD = sharing("old", 0, 1);

  @Test
  void strategiesPlanWithTheNominalScenarioAndKeepNoBoundFromIt() {
    Set<Scenario> planned = ConcurrentHashMap.newKeySet();
    Candidate bold = candidate("bold", context -> {
      planned.add(context.scenario());
      return today -> Decision.of(new double[2]).withDeathBound(1e6);
    });
    List<Trial> trials = Fixtures.trials(town(R0), 5, bold);
    assertThat(planned).containsExactly(town(R0));
    assertThat(trials.stream().map(trial -> trial.results().get(0).figures()))
        .doesNotHaveDuplicates()
        .allMatch(figures -> figures.keySet().equals(Set.of(DEATHS)));
    assertThat(Fixtures.trials(town(Uncertainty.NONE.withNoise(0.1)), 1, bold)
            .get(0)
            .results()
            .get(0)
            .figure("bound"))
        .isEmpty();
    assertThat(Fixtures.trials(town(), 1, bold).get(0).results().get(0).figure("bound"))
        .hasValue(1e6);
  }

  @Test
  void aTieIsSplitWhateverTheOrder() {
    Candidate nearly =
        candidate("nearly", context -> today -> Decision.of(0, today.capacity() * (1 - 1e-9)));
    EnsembleSummary summary = summary(town(R0), 20, OLD, IDLE, nearly);
    assertThat(summary.standings()).extracting(Standing::winShare).containsExactly(0.5, 0.0, 0.5);
    assertThat(summary.tiedDraws()).isEqualTo(20);
    EnsembleSummary.Gain twin = summary.standings().get(2).gain().orElseThrow();
    assertThat(twin.betterShare() + twin.worseShare()).isZero();
    assertThat(twin.influences()).isEmpty();
    assertThat(summary.standings().get(1).gain().orElseThrow().worseShare()).isEqualTo(1);
  }

  @Test
  void gainsArePairedByDraw() {
    double[] averted = Fixtures.trials(town(R0), 21, IDLE, OLD).stream()
        .mapToDouble(trial -> trial.results().get(0).figure(DEATHS).orElseThrow()
            - trial.results().get(1).figure(DEATHS).orElseThrow())
        .sorted()
        .toArray();
    Quantiles spread =
        summary(town(R0), 21, IDLE, OLD).standings().get(1).gain().orElseThrow().averted();
    assertThat(spread.median()).isEqualTo(averted[10]);
    assertThat(spread.upperQuartile()).isEqualTo(averted[15]);
    assertThat(spread.low()).isCloseTo((averted[0] + averted[1]) / 2, within(1e-9));
  }

  @Test
  void aFailedRunIsCountedAndCannotWin() {
    Candidate fragile = candidate("fragile", context -> today -> {
      if (today.capacity() > 1500) {
        throw new IllegalStateException(today.capacity() + " is too many");
      }
      return Decision.of(today.share(new double[] {0, 1}));
    });
    EnsembleSummary summary = summary(
        town(Input.factor(Parameter.DAILY_CAPACITY, Distribution.uniform(0.7, 1.1))),
        20,
        IDLE,
        fragile);
    Standing standing = summary.standings().get(1);
    assertThat(summary.failedDraws()).isEqualTo(5);
    assertThat(standing.failed()).isEqualTo(5);
    assertThat(standing.winShare()).isEqualTo(0.75);
    assertThat(standing.figure(DEATHS).count()).isEqualTo(15);
    assertThat(summary.remarks())
        .filteredOn(RecurringWarning::failure)
        .extracting(RecurringWarning::count)
        .containsExactly(5);
  }

  @Test
  void influenceFindsTheInputsThatMatterWithTheirSigns() {
    Scenario town = town(
        Input.value(Parameter.STOCK, Distribution.uniform(1e6, 2e6)),
        Input.value(Parameter.EFFICACY, Distribution.uniform(0.6, 1)),
        Input.factor(Parameter.INFECTED, Distribution.fixed(2)),
        R0);
    List<Sensitivity> influences = summary(town, 100, OLD).leader().influences();
    assertThat(influences)
        .extracting(influence -> influence.varied().name())
        .containsExactly("r0Factor", "efficacy", "stock");
    assertThat(influences.get(0).correlation()).isGreaterThan(0.9);
    assertThat(influences.get(1).correlation()).isLessThan(-0.5);
    assertThat(influences).extracting(Sensitivity::significant).containsExactly(true, true, false);
    assertThat(summary(town(R0), 30, OLD).leader().influences().get(0).correlation())
        .isCloseTo(1, within(1e-6));
  }

  @Test
  void withNoUncertaintyABandIsTheCurve() {
    Trajectory course = Epidemic.of(town()).withoutVaccination();
    Quantiles day = summary(town(), 3, IDLE).leader().band(DailySeries.INFECTED).get(25);
    assertThat(day.low())
        .isEqualTo(day.high())
        .isCloseTo(course.state(25).total(Compartment.INFECTED), withinPercentage(1e-4));
  }

  @Test
  void runsWithoutAFigureCountAsTheWorst() {
    double never = Double.POSITIVE_INFINITY;
    Quantiles spread = Quantiles.of(new double[] {never, 30, Double.NaN, 10, 20, never});
    assertThat(List.of(spread.lowerQuartile(), spread.median(), spread.high()))
        .containsExactly(20.0, 30.0, never);
  }

  @Test
  void columnsComeBackWholeFromTheirFile() {
    try (SampleTable columns = new SampleTable(3)) {
      IntStream.range(0, 2500).forEach(row -> columns.add(new double[] {-row, row, 0.5}));
      assertThat(columns.read(1))
          .isEqualTo(IntStream.range(0, 2500).asDoubleStream().toArray());
    }
  }

  @Test
  void endlesslyVariedWarningsAreCountedInBoundedKinds() {
    WarningTally tally = new WarningTally();
    for (int i = 0; i < 100; i++) {
      tally.add(new Trial(
          i,
          List.of(),
          List.of(new Trial.Result(
              "a", Map.of(), List.of(Message.of("x".repeat(i + 1))), Optional.empty(), Map.of()))));
    }
    assertThat(tally.remarks())
        .hasSize(21)
        .last()
        .extracting(RecurringWarning::count)
        .isEqualTo(80);
  }
}
