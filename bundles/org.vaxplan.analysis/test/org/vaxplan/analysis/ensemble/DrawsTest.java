package org.vaxplan.analysis.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaxplan.model.CapacityChange;
import org.vaxplan.model.Distribution;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Uncertainty.Input;
import org.vaxplan.model.Uncertainty.Parameter;
import org.vaxplan.model.Vaccination;

class DrawsTest {
  private static final Input UNIT = Input.value(Parameter.EFFICACY, Distribution.uniform(0, 1));

  private static Ensemble ensemble(int draws, long seed, Input... inputs) {
    return new Ensemble(Fixtures.town(inputs), List.of("any"), draws, seed);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 63, 64, 65, 1000})
  void eachStratumOfEachInputIsDrawnOnce(int draws) {
    Ensemble ensemble = ensemble(draws, -3, UNIT.withPerGroup(true));
    for (int varied : new int[] {0, 1}) {
      assertThat(IntStream.range(0, draws)
              .map(i -> (int) (ensemble.numbers(i).get(varied) * draws))
              .sorted())
          .isEqualTo(IntStream.range(0, draws).boxed().toList());
    }
  }

  @Test
  void inputsAreIndependentOfEachOtherAndOfTheIndex() {
    int draws = 400;
    double squares = 0;
    double trends = 0;
    for (long seed = 0; seed < 200; seed++) {
      Ensemble ensemble = ensemble(draws, seed, UNIT.withPerGroup(true));
      double across = 0;
      double along = 0;
      for (int i = 0; i < draws; i++) {
        List<Double> numbers = ensemble.numbers(i);
        across += 12 * (numbers.get(0) - 0.5) * (numbers.get(1) - 0.5) / draws;
        along += 12 * (numbers.get(0) - 0.5) * ((i + 0.5) / draws - 0.5) / draws;
      }
      squares += across * across / 200;
      trends += along * along / 200;
    }
    // A correlation between independent shuffles has the variance 1 / draws.
    assertThat(squares * draws).isBetween(0.7, 1.3);
    assertThat(trends * draws).isBetween(0.7, 1.3);
  }

  /** Stored folders can be resumed and merged only while these stay as they are. */
  @Test
  void theDrawsOfASeedAreFixedForEver() {
    Input bell = Input.factor(Parameter.R0, Distribution.lognormal(1, 0.1));
    assertThat(ensemble(1000, 42, UNIT, bell).numbers(17))
        .containsExactly(0.21689830037066712, 0.8610408950961695);
  }

  @Test
  void anotherInputLeavesTheDrawsOfTheOthersAlone() {
    Input more = Input.factor(Parameter.INFECTED, Distribution.uniform(0, 2));
    assertThat(ensemble(50, 1, more, UNIT).numbers(9).get(1))
        .isEqualTo(ensemble(50, 1, UNIT).numbers(9).get(0));
    assertThat(ensemble(50, 2, UNIT).numbers(9))
        .isNotEqualTo(ensemble(50, 1, UNIT).numbers(9));
  }

  @Test
  void r0IsReachedWhateverElseChanges() {
    Scenario town = Fixtures.town();
    Variant variant = new Variant(
        town,
        List.of(VariedParameter.parse("r0Factor"), VariedParameter.parse("recoveryRate[65+]")),
        List.of(1.5, 0.6));
    assertThat(Epidemic.of(variant.scenario()).basicReproduction())
        .isCloseTo(1.5 * Epidemic.of(town).basicReproduction(), within(1e-12));
    assertThat(variant.scenario().groups())
        .extracting(Group::recoveryRate)
        .containsExactly(0.3, 0.6);
    assertThat(variant.warnings()).isEmpty();
  }

  @Test
  void valuesBeyondTheirRangeAreCappedWithAWarning() {
    Variant variant = new Variant(
        Fixtures.town(),
        Stream.of("efficacyFactor", "recoveryRateFactor", "infected", "startDay")
            .map(VariedParameter::parse)
            .toList(),
        List.of(1.2, 10.0, 50_000.0, 99.0));
    Group old = variant.scenario().groups().get(1);
    assertThat(List.of(old.efficacy(), old.removalRate(), old.infected()))
        .containsExactly(1.0, 1.0, 20_000.0);
    assertThat(variant.scenario().vaccination().startDay()).isEqualTo(40);
    assertThat(variant.warnings()).hasSize(4).contains("The varied efficacy was capped at 1.");
  }

  @Test
  void laterCapacitiesChangeInProportion() {
    Scenario town = Fixtures.town().toBuilder()
        .vaccination(
            Vaccination.of(5, 1000).withCapacityChanges(List.of(new CapacityChange(20, 3000))))
        .build();
    Vaccination halved = new Variant(
            town, List.of(VariedParameter.parse("dailyCapacity")), List.of(500.0))
        .scenario()
        .vaccination();
    assertThat(List.of(halved.capacityOn(5), halved.capacityOn(20))).containsExactly(500.0, 1500.0);
  }

  @Test
  void whereTheFirstCapacityIsZeroTheValueSetsTheLargest() {
    Scenario town = Fixtures.town().toBuilder()
        .vaccination(Vaccination.of(5, 0)
            .withCapacityChanges(
                List.of(new CapacityChange(8, 1000), new CapacityChange(20, 4000))))
        .build();
    Vaccination halved = new Variant(
            town, List.of(VariedParameter.parse("dailyCapacity")), List.of(2000.0))
        .scenario()
        .vaccination();
    assertThat(IntStream.of(5, 8, 20).mapToObj(halved::capacityOn))
        .containsExactly(0.0, 500.0, 2000.0);
  }
}
