package org.vaxplan.analysis.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaxplan.model.Compartment;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.Uncertainty;
import org.vaxplan.strategy.run.Observer;
import org.vaxplan.strategy.run.RunSetup;

class NoisyObserverTest {
  private static Trajectory course(Scenario scenario) {
    Epidemic epidemic = Epidemic.of(scenario);
    return epidemic.simulate(epidemic.initialState(), state -> new double[] {500, 1000});
  }

  @Test
  void aLateReportKnowsTheDosesSince() {
    Scenario town = Fixtures.town(Uncertainty.NONE.withDelayDays(3)).toBuilder()
        .eachGroup(group -> group.withEfficacy(0.8))
        .build();
    Trajectory course = course(town);
    NoisyObserver observer = new NoisyObserver(town, 1);
    List<State> seen = IntStream.rangeClosed(0, 12)
        .mapToObj(day -> observer.observe(course.state(day)))
        .toList();
    State report = course.state(9);
    assertThat(seen.get(2).infected(1)).isEqualTo(50);
    assertThat(seen.get(12).day()).isEqualTo(12);
    assertThat(seen.get(12).infected(1)).isEqualTo(report.infected(1));
    assertThat(seen.get(12).dosesGiven(1)).isEqualTo(7000);
    assertThat(seen.get(12).susceptible(1)).isEqualTo(report.susceptible(1) - 3000);
    assertThat(seen.get(12).get(Compartment.VACCINATED, 1))
        .isCloseTo(report.get(Compartment.VACCINATED, 1) + 600, within(1e-9));
  }

  @Test
  void wildNoiseKeepsEachGroupsSize() {
    Scenario town = Fixtures.town(Uncertainty.NONE.withNoise(2).withDelayDays(6));
    Trajectory course = course(town);
    for (long seed = 0; seed < 50; seed++) {
      NoisyObserver observer = new NoisyObserver(town, seed);
      for (int day = 0; day < 40; day++) {
        State seen = observer.observe(course.state(day));
        assertThat(Arrays.stream(Compartment.values())
                .mapToDouble(part -> seen.get(part, 1))
                .sum())
            .isCloseTo(20_000, within(1e-6));
      }
    }
  }

  @Test
  void noiseHasItsSizeAndIsTheSameWhateverTheStrategyDoes() {
    Scenario town = Fixtures.town(Uncertainty.NONE.withNoise(0.2));
    Ensemble ensemble = new Ensemble(town, List.of("any"), 50, 1);
    Trajectory dosed = course(town);
    Trajectory idle = Epidemic.of(town).withoutVaccination();
    double squares = 0;
    for (int draw = 0; draw < 50; draw++) {
      RunSetup setting = ensemble.setting(draw, town);
      Observer one = setting.observers().get();
      Observer other = setting.observers().get();
      for (int day = 0; day < 40; day++) {
        double error =
            one.observe(dosed.state(day)).infected(0) / dosed.state(day).infected(0);
        assertThat(other.observe(idle.state(day)).infected(0) / idle.state(day).infected(0))
            .isCloseTo(error, within(1e-12));
        squares += Math.pow(Math.log(error), 2) / 2000;
      }
    }
    assertThat(Math.sqrt(squares)).isCloseTo(0.2, within(0.01));
  }
}
