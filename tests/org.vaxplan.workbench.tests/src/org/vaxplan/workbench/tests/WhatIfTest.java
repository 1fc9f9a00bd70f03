package org.vaxplan.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.vaxplan.workbench.tests.Widgets.all;
import static org.vaxplan.workbench.tests.Widgets.click;
import static org.vaxplan.workbench.tests.Widgets.field;
import static org.vaxplan.workbench.tests.Widgets.panels;
import static org.vaxplan.workbench.tests.Widgets.rows;
import static org.vaxplan.workbench.tests.Widgets.words;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vaxplan.model.Vaccination;
import org.vaxplan.report.figure.Line;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.strategy.run.StrategySpec;
import org.vaxplan.workbench.inputs.ScenarioView;
import org.vaxplan.workbench.results.WhatIfView;
import org.vaxplan.workbench.session.Session;

class WhatIfTest {
  @TempDir
  Path folder;

  @Test
  void aPinnedResultStandsBesideTheEditedOneEvenForAStrategyAddedLater() {
    try (Window window = Window.of(folder, "none")) {
      Composite form = window.add(ScenarioView::new);
      Composite view =
          window.add((parent, session) -> new WhatIfView(parent, session, window.prompts));
      click(view, "Pin These");
      field(form, "Doses a day").setText("0");
      window.session.selection().add(StrategySpec.parse("oldest-first"));
      window.await(() ->
          words(view).contains("Doses a day: 55,191 \u2192 0") && lines(view).size() == 4);
      assertEquals(
          List.of(
              List.of("none", "15,592", "15,592", "0"),
              List.of("oldest-first", "2,185", "15,592", "+13,407")),
          rows(all(view, Table.class).get(0)));
      Map<String, Double> deaths = lines(view).stream()
          .collect(Collectors.toMap(Line::label, line -> line.curve().at(140)));
      assertEquals(2184.9, deaths.get("oldest-first, before"), 0.1);
      assertEquals(deaths.get("none"), deaths.get("oldest-first"), 1e-6);
    }
  }

  @Test
  void aSlowResultFromBeforeTheEditIsNeverShownAsAfter() {
    try (Window window = new Window(
        folder, ScenarioFiles.builtIn("wallonia"), Duration.ZERO, List.of(), "oldest-first")) {
      Composite view =
          window.add((parent, session) -> new WhatIfView(parent, session, window.prompts));
      window.settle();
      click(view, "Pin These");
      window
          .session
          .document()
          .edit(scenario ->
              scenario.toBuilder().vaccination(Vaccination.of(60, 0)).build());
      window.settle();
      Table table = all(view, Table.class).get(0);
      assertEquals(List.of("oldest-first", "2,185", "\u2026", ""), rows(table).get(0));
      click(view, "Run");
      window.settle();
      assertEquals("15,592", rows(table).get(0).get(2));
    }
  }

  private static List<Line> lines(Composite view) {
    return panels(view).figures().stream()
        .flatMap(figure -> figure.layers(Line.class).stream())
        .toList();
  }

  @Test
  void twoScenariosGoByTheirNames() {
    try (Window window = Window.of(folder, "none")) {
      Session wallonia = window.session;
      window.files.startNew();
      Composite view =
          window.add((parent, session) -> new WhatIfView(parent, session, window.prompts));
      window.session.whatIf().pin(wallonia);
      window.await(() -> lines(view).size() == 2);

      assertEquals("Deaths: Wallonia 2020 against New scenario", panels(view).title());
      assertEquals(
          "Wallonia 2020", all(view, Table.class).get(0).getColumn(1).getText().replace('\n', ' '));
    }
  }
}
