package org.vaxplan.workbench.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vaxplan.analysis.ensemble.Ensemble;
import org.vaxplan.analysis.ensemble.Sweep;
import org.vaxplan.analysis.ensemble.SweepAxis;
import org.vaxplan.model.Distribution;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Uncertainty;
import org.vaxplan.model.Vaccination;
import org.vaxplan.store.scenario.ScenarioFiles;

class AnalysisSettingsTest {
  @Test
  void everyInputReadsBackFromItsDraft() {
    List<Uncertainty.Input> inputs = new ArrayList<>(
        ScenarioFiles.builtIn("wallonia-uncertain").uncertainty().inputs());
    inputs.addAll(Ensemble.SUGGESTED.inputs());
    inputs.add(Uncertainty.Input.value(
            Uncertainty.Parameter.UPTAKE, Distribution.normal(0.8, 0.1).within(0.5, 1))
        .withGroups(List.of("75-84", "85+")));
    inputs.add(Uncertainty.Input.value(Uncertainty.Parameter.STOCK, Distribution.fixed(1500)));
    assertThat(inputs)
        .allSatisfy(input -> assertThat(InputDraft.of(input).toInput()).isEqualTo(input));
  }

  @ParameterizedTest
  @EnumSource(SweepChoice.class)
  void everySuggestedRangeCanBeSweptEvenWithoutDoses(SweepChoice choice) {
    Scenario wallonia = ScenarioFiles.builtIn("wallonia");
    for (Scenario scenario :
        List.of(wallonia, wallonia.toBuilder().vaccination(Vaccination.of(0, 0)).build())) {
      List<String> range = choice.range(scenario);
      SweepAxis axis = choice.axis(range.get(0), range.get(1), SweepChoice.STEPS);
      assertThat(new Sweep(scenario, List.of("none"), List.of(axis)).size())
          .isEqualTo(SweepChoice.STEPS);
    }
  }
}
