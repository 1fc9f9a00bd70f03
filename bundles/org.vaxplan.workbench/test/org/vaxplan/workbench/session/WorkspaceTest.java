package org.vaxplan.workbench.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Setting;
import org.vaxplan.report.Provenance;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.strategy.run.Catalog;
import org.vaxplan.strategy.run.StrategySpec;
import org.vaxplan.workbench.editing.ScenarioForm;

/** What one start leaves for the next. No job reports here, so no results are looked at. */
class WorkspaceTest {
  private static final Scenario WALLONIA = ScenarioFiles.builtIn("wallonia");

  @TempDir
  Path folder;

  private final List<Workspace> started = new ArrayList<>();

  @AfterEach
  void quit() {
    started.forEach(workspace -> workspace.quit(true));
  }

  @Test
  void editsThatWereNeverGivenUpComeBackUntilTheyAre() {
    Workspace first = start();
    first.open(file("a.json"));
    first.active().document().edit(ScenarioForm.field("days").edit("150"));
    first.active().selection().add(StrategySpec.parse("proportional"));
    first.open(
        ScenarioDocument.unsaved(WALLONIA.toBuilder().name("Imported").build(), Optional.empty()));
    first.quit(false);
    start().quit(false);

    Workspace third = start();
    assertThat(third.sessions())
        .extracting(Session::title)
        .containsExactlyInAnyOrder("*Wallonia 2020 (a.json)", "*Imported");
    Session edited = third.find(folder.resolve("a.json")).orElseThrow();
    assertThat(edited.document().scenario().days()).isEqualTo(150);
    assertThat(edited.selection().included()).contains("proportional");
    assertThat(ScenarioFiles.read(folder.resolve("a.json"))).isEqualTo(WALLONIA);

    third.quit(true);
    assertThat(start().sessions())
        .extracting(Session::title)
        .containsExactly("Wallonia 2020 (a.json)");
    assertThat(folder.resolve("unsaved")).isEmptyDirectory();
  }

  @Test
  void quittingLetsAnExportFinish() {
    Workspace workspace = start();
    CompletableFuture<Void> quitting = new CompletableFuture<>();
    Path export = folder.resolve("export.json");
    workspace
        .jobs()
        .write(new Jobs.Request<Path>(
            "Writing",
            monitor -> {
              quitting.join();
              ScenarioFiles.write(export, WALLONIA);
              return export;
            },
            done -> {},
            failed -> {},
            () -> {}));
    // The delay only gives a quit that does not wait the time to be caught.
    quitting.completeOnTimeout(null, 300, TimeUnit.MILLISECONDS);
    workspace.quit(true);
    assertThat(export).exists();
  }

  @Test
  void theEditsOfAWindowThatIsStillOpenAreLeftAlone() {
    UnsavedEdits open = new UnsavedEdits(folder.resolve("unsaved"));
    open.replace(List.of(new UnsavedEdits.Copy(WALLONIA, Optional.empty(), List.of())));
    assertThat(start().active().document().isDirty()).isFalse();
    open.close(false);
    assertThat(start().active().document().isDirty()).isTrue();
  }

  @Test
  void eachFileComesBackWithItsOwnStrategies() {
    Workspace first = start();
    first.open(file("a.json"));
    first.active().selection().remove(0);
    first.open(file("b.json"));
    first.active().selection().remove(0);
    first.activate(first.sessions().get(1));
    first.quit(true);
    Workspace second = start();
    assertThat(second.sessions())
        .extracting(session -> session.selection().included())
        .containsExactly(List.of("oldest-first", "mpc"), List.of("mpc"));
    assertThat(second.active().title()).contains("a.json");
  }

  @Test
  void theFirstReleasesSettingsOpenAndABadEntryCostsOnlyItself() throws IOException {
    Path last = file("a.json").file().orElseThrow();
    Path older = file("b.json").file().orElseThrow();
    Files.writeString(
        folder.resolve("settings"),
        "strategies=-none\\n+mpc\\:x\\n+old\\uZZ\\nnonsense\\n+mpc\\:horizon\\=20\nlastFile=%s\nrecent=%1$s\\n%s\n"
            .formatted(last.toString().replace('\\', '/'), older.toString().replace('\\', '/')));
    Workspace workspace = start();
    assertThat(workspace.active().document().file()).contains(last);
    assertThat(workspace.active().selection().entries())
        .containsExactly(
            new StrategySelection.Entry(StrategySpec.parse("none"), false),
            new StrategySelection.Entry(StrategySpec.parse("mpc:horizon=20"), true));
    workspace.quit(true);
    assertThat(start().savedSettings().recentFiles()).containsExactly(last, older);
  }

  @Test
  void aLastFileThatNoLongerReadsMeansWallonia() throws IOException {
    new SavedSettings(folder.resolve("settings"))
        .put(
            "lastFile", List.of(Files.writeString(folder.resolve("a.json"), "{").toString()));
    assertThat(start().active().document().scenario()).isEqualTo(WALLONIA);
  }

  @Test
  void removingAStrategyIsAStepAmongTheEdits() {
    Session session = start().active();
    session.document().edit(ScenarioForm.field("days").edit("150"));
    session.selection().remove(1);
    session.document().type("Days", ScenarioForm.field("days").edit("160"));
    session.document().undo();
    assertThat(session.selection().included()).containsExactly("none", "mpc");
    session.document().undo();
    assertThat(session.selection().included()).containsExactly("none", "oldest-first", "mpc");
    assertThat(session.document().scenario().days()).isEqualTo(150);
    session.document().redo();
    assertThat(session.selection().included()).containsExactly("none", "mpc");
  }

  private ScenarioDocument file(String name) {
    ScenarioFiles.write(folder.resolve(name), WALLONIA);
    return new ScenarioDocument(WALLONIA, Optional.of(folder.resolve(name)));
  }

  private Workspace start() {
    Workspace workspace = new Workspace(
        Optional.empty(),
        Catalog::installed,
        new SavedSettings(folder.resolve("settings")),
        report -> {},
        Workspace.QUICK,
        new Provenance("1.2.3", Setting::key, List.of()));
    workspace.jobs().cancelAll();
    started.add(workspace);
    return workspace;
  }
}
