package org.vaxplan.workbench.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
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

  @Test
  void everyChoiceThatIsOfferedCanBeSweptOverItsSuggestedRange() {
    Scenario wallonia = ScenarioFiles.builtIn("wallonia");
    Scenario vaccines = ScenarioFiles.builtIn("wallonia-two-vaccines");
    for (Scenario scenario : List.of(
        wallonia, wallonia.toBuilder().vaccination(Vaccination.of(0, 0)).build(), vaccines)) {
      assertThat(SweepChoice.offered(scenario)).allSatisfy(choice -> {
        List<String> range = choice.range(scenario);
        SweepAxis axis = choice.axis(range.get(0), range.get(1), SweepChoice.STEPS);
        assertThat(new Sweep(scenario, List.of("none"), List.of(axis)).size())
            .isEqualTo(SweepChoice.STEPS);
      });
    }
    assertThat(SweepChoice.offered(vaccines))
        .extracting(choice -> choice.varied().name())
        .contains("deliveriesFactor", "afterDays@vector", "immunityDays");
    assertThat(SweepChoice.offered(wallonia))
        .noneMatch(choice -> choice.varied().parameter() == Uncertainty.Parameter.DELIVERIES);
  }
}
