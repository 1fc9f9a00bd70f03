package org.vaxplan.workbench.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.workbench.editing.ScenarioField;
import org.vaxplan.workbench.editing.ScenarioForm;

class ScenarioDocumentTest {
  private static final Scenario START = ScenarioFiles.builtIn("wallonia-uncertain");

  private final ScenarioDocument document = new ScenarioDocument(START, Optional.empty());

  @Test
  void keystrokesInOneFieldAreOneStep() {
    type(ScenarioForm.field("dailyCapacity"), "8", "80", "800");
    type(ScenarioForm.field("name"), "A", "AB");
    document.undo();
    assertThat(document.scenario().name()).isEqualTo(START.name());
    assertThat(document.scenario().vaccination().dailyCapacity()).isEqualTo(800);
    document.undo();
    assertThat(document.isDirty()).isFalse();
    assertThat(document.canUndo()).isFalse();
    document.redo();
    document.redo();
    assertThat(document.scenario().name()).isEqualTo("AB");
  }

  @Test
  void refusedTextLeavesTheValueFromBeforeTheTyping() {
    type(ScenarioForm.field("dailyCapacity"), "8", "8x");
    assertThat(document.scenario()).isEqualTo(START);
    assertThat(document.faults()).containsEntry("Doses a day", "\"8x\" is not a number.");
    document.undo();
    assertThat(document.faults()).isEmpty();
  }

  @Test
  void refusedTextIsTakenOnceAnotherEditMakesItValid() {
    type(ScenarioForm.field("startDay"), "200");
    type(ScenarioForm.field("days"), "3", "30", "300");
    document.endTyping();
    assertThat(document.scenario().vaccination().startDay()).isEqualTo(200);
    assertThat(document.faults()).isEmpty();
  }

  @Test
  void refusesWhatCouldNotBeOpenedAgain() {
    assertThatThrownBy(() -> document.edit(ScenarioField.R0.edit("500")))
        .isInstanceOf(InvalidInputException.class);
    assertThat(document.scenario()).isEqualTo(START);
  }

  @Test
  void savingKeepsTheKeysThatHaveNoEditor(@TempDir Path folder) {
    type(ScenarioForm.field("days"), "150");
    document.saveAs(folder.resolve("a.json"));
    assertThat(document.isDirty()).isFalse();
    assertThat(ScenarioFiles.read(folder.resolve("a.json")))
        .isEqualTo(START.toBuilder().days(150).build());
    document.undo();
    assertThat(document.isDirty()).isTrue();
  }

  private void type(ScenarioField field, String... texts) {
    for (String text : texts) {
      document.type(field.label(), field.edit(text));
    }
  }
}
