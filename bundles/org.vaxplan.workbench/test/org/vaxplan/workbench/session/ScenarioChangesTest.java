package org.vaxplan.workbench.session;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import org.junit.jupiter.api.Test;
import org.vaxplan.model.Scenario;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.workbench.editing.ScenarioForm;

class ScenarioChangesTest {
  private static final Scenario WALLONIA = ScenarioFiles.builtIn("wallonia");
  private static final Scenario VACCINES = ScenarioFiles.builtIn("wallonia-two-vaccines");

  @Test
  void aValueIsNamedAsItsField() {
    assertThat(ScenarioChanges.between(WALLONIA, WALLONIA)).isEmpty();
    assertThat(ScenarioChanges.between(
            WALLONIA, ScenarioForm.field("dailyCapacity").edit("27000").apply(WALLONIA)))
        .containsExactly("Doses a day: 55,191 \u2192 27,000");
  }

  @Test
  void oneChangeInEveryGroupIsOneLine() {
    Scenario faster = WALLONIA.toBuilder()
        .eachGroup(group -> group.withTransmission(1.5 * group.transmission()))
        .build();
    assertThat(ScenarioChanges.between(WALLONIA, faster))
        .containsExactly("R0: 1.12 \u2192 1.68", "Transmission: 6 values multiplied by 1.5");
  }

  @Test
  void aVaccinesChangesGoByItsName() {
    JsonObject json = JsonParser.parseString(ScenarioFiles.toJson(VACCINES)).getAsJsonObject();
    JsonArray vaccines = json.getAsJsonObject("vaccination").getAsJsonArray("vaccines");
    vaccines.remove(0);
    vaccines
        .get(0)
        .getAsJsonObject()
        .getAsJsonArray("deliveries")
        .get(1)
        .getAsJsonObject()
        .addProperty("doses", 1000);
    assertThat(ScenarioChanges.between(VACCINES, ScenarioFiles.parse(json.toString())))
        .containsExactly(
            "mRNA: removed",
            "vector \u203a Deliveries \u203a day 90 \u203a Doses: 300,000 \u2192 1,000");
  }
}
