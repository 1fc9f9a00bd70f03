package org.vaxplan.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vaxplan.workbench.tests.Widgets.all;
import static org.vaxplan.workbench.tests.Widgets.button;
import static org.vaxplan.workbench.tests.Widgets.click;
import static org.vaxplan.workbench.tests.Widgets.field;
import static org.vaxplan.workbench.tests.Widgets.panels;
import static org.vaxplan.workbench.tests.Widgets.rows;
import static org.vaxplan.workbench.tests.Widgets.words;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vaxplan.app.importing.Additions;
import org.vaxplan.model.Scenario;
import org.vaxplan.report.figure.Axis;
import org.vaxplan.store.results.RegionTables;
import org.vaxplan.store.results.ValueForMoney;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.tables.TableSource;
import org.vaxplan.workbench.inputs.GroupsView;
import org.vaxplan.workbench.results.ComparisonView;
import org.vaxplan.workbench.results.MapView;
import org.vaxplan.workbench.results.ValueView;

class RegionsAndCostsTest {
  @TempDir
  Path folder;

  @Test
  void theMapLeadsToOneRegionAndToTheTableOfAll() {
    Scenario country = ScenarioFiles.builtIn("eight-regions");
    try (Window window =
        new Window(folder, country, Duration.ofDays(1), List.of(), "oldest-first")) {
      Composite view = window.add(MapView::new);
      window.await(() -> panels(view).title().contains("Doses"));
      assertEquals(Axis.Kind.MAP, panels(view).figures().get(0).x().kind());

      click(view, "Table");
      window.await(() -> !all(view, Table.class).isEmpty());
      assertEquals(
          RegionTables.of(window.session.results().comparison().completed().get(0))
              .rows(),
          rows(all(view, Table.class).get(0)));

      String name = country.regions().get(2).name();
      click(view, "Doses");
      window.await(() -> !panels(view).figures().isEmpty());
      Widgets.clickPoint(view, name);
      window.await(() -> panels(view).title().contains(name));
    }
  }

  @Test
  void aScenarioWithCostsLeadsWithItsNetBenefitAndHasTheEconomicTable() {
    try (Window window = new Window(
        folder,
        ScenarioFiles.builtIn("influenza-season"),
        Duration.ofDays(1),
        List.of(),
        "none",
        "oldest-first")) {
      Composite table =
          window.add((parent, session) -> new ComparisonView(parent, session, window.prompts));
      Composite value = window.add(ValueView::new);
      window.settle();
      window.await(
          () -> all(value, Table.class).stream().anyMatch(rows -> rows.getItemCount() == 2));

      assertTrue(all(table, Table.class).get(0).getColumn(2).getText().startsWith("Net"));
      assertEquals(
          new ValueForMoney(window.session.results().comparison())
              .evaluation()
              .orElseThrow()
              .rows(),
          rows(all(value, Table.class).get(0)));
    }
  }

  @Test
  void riskGroupsAreImportedAsTheCommandLineDoes() throws IOException {
    Path file = Files.writeString(
        folder.resolve("risk.csv"), "age,share at risk,relative fatality\n0-64,0.1,5\n65+,0.4,2\n");
    try (Window window = Window.of(folder, "none")) {
      Scenario before = window.scenario();
      Composite view =
          window.add((parent, session) -> new GroupsView(parent, session, window.prompts));
      window.inDialog(() -> click(view, "Import Risk Groups"), dialog -> {
        field(dialog, "File").setText(file.toString());
        window.await(() -> button(dialog, "Import").isEnabled());
        assertFalse(words(dialog).contains("To mend"), words(dialog));
        click(dialog, "Import");
      });

      assertEquals(
          new Additions()
              .riskGroups(TableSource.of(file), Optional.empty())
              .applyTo(before)
              .scenario(),
          window.scenario());
      assertEquals(12, window.scenario().size());
    }
  }
}
