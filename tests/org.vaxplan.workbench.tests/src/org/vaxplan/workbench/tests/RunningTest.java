package org.vaxplan.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vaxplan.workbench.tests.Widgets.after;
import static org.vaxplan.workbench.tests.Widgets.all;
import static org.vaxplan.workbench.tests.Widgets.assertSays;
import static org.vaxplan.workbench.tests.Widgets.choose;
import static org.vaxplan.workbench.tests.Widgets.click;
import static org.vaxplan.workbench.tests.Widgets.field;
import static org.vaxplan.workbench.tests.Widgets.panels;
import static org.vaxplan.workbench.tests.Widgets.rows;
import static org.vaxplan.workbench.tests.Widgets.words;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.charts.FigureView;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.IntensiveCare;
import org.vaxplan.model.Scenario;
import org.vaxplan.report.figure.Curve;
import org.vaxplan.report.figure.Line;
import org.vaxplan.store.results.ComparisonOutput;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.strategy.Controller;
import org.vaxplan.strategy.Decision;
import org.vaxplan.strategy.Option;
import org.vaxplan.strategy.RunContext;
import org.vaxplan.strategy.Strategy;
import org.vaxplan.strategy.run.Catalog;
import org.vaxplan.strategy.run.InstalledStrategy;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.strategy.run.Run;
import org.vaxplan.strategy.run.RunSetup;
import org.vaxplan.strategy.run.StrategySpec;
import org.vaxplan.workbench.StatusLine;
import org.vaxplan.workbench.actions.Exports;
import org.vaxplan.workbench.inputs.ScenarioView;
import org.vaxplan.workbench.inputs.StrategiesView;
import org.vaxplan.workbench.results.AgesView;
import org.vaxplan.workbench.results.ComparisonView;
import org.vaxplan.workbench.results.CurvesView;
import org.vaxplan.workbench.results.DosesView;
import org.vaxplan.workbench.results.PluginView;
import org.vaxplan.workbench.views.ComparisonResults;
import org.vaxplan.workbench.views.ResultsView;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.Theme;
import org.vaxplan.workbench.widgets.VirtualTable;

class RunningTest {
  private static final Scenario WALLONIA = ScenarioFiles.builtIn("wallonia");
  private static final Duration ALL_QUICK = Duration.ofDays(1);

  @TempDir
  Path folder;

  @Test
  void theTableHasTheCommandLinesNumbers() {
    List<String> strategies = List.of("none", "oldest-first", "proportional");
    Scenario scenario = WALLONIA.toBuilder()
        .eachGroup(group -> group.withIcuRisk(0.01).withLifeExpectancy(20))
        .icu(Optional.of(new IntensiveCare(100, 8)))
        .build();
    Comparison comparison = Comparison.run(
        RunSetup.of(scenario),
        strategies.stream().map(Catalog.installed()::candidate).toList(),
        1,
        Monitor.NONE,
        run -> {});
    try (Window window =
        new Window(folder, scenario, ALL_QUICK, List.of(), strategies.toArray(String[]::new))) {
      Composite view = comparison(window);
      Table table = all(view, Table.class).get(0);
      window.settle();
      for (String baseline : strategies) {
        choose(after(view, "Baseline", Combo.class), baseline);
        window.settle();
        List<List<String>> printed = new ComparisonOutput(comparison, comparison.find(baseline))
            .table()
            .lines()
            .map(line -> List.of(line.strip().split(" {2,}")))
            .filter(cells -> strategies.contains(cells.get(0).split(" ")[0]))
            .limit(strategies.size())
            .map(cells -> cells.stream()
                .skip(1)
                .filter(cell -> !cell.matches("[A-Z][a-z ]+"))
                .toList())
            .toList();
        assertEquals(
            printed,
            figures(table).stream().map(row -> row.subList(1, row.size())).toList());
      }
      table.select(0);
      window.inDialog(() -> table.notifyListeners(SWT.DefaultSelection, new Event()), dialog -> {
        comparison.completed().get(0).warnings().forEach(warning -> assertSays(dialog, warning));
        assertSays(dialog, "Intensive care");
        click(dialog, "Close");
      });
      table.getColumn(2).notifyListeners(SWT.Selection, new Event());
      assertEquals("none \u00b7 No vaccination (misses beds)", table.getItem(2).getText());
      assertEquals(Theme.bold(), table.getItem(0).getFont(2));
      assertNotEquals(Theme.bold(), table.getItem(2).getFont(2));
    }
  }

  @Test
  void anEditReachesTheChartsByItself() {
    try (Window window = Window.of(folder, "oldest-first")) {
      Composite form = window.add(ScenarioView::new);
      Composite curves = window.add(CurvesView::new);
      window.await(() -> !panels(curves).figures().isEmpty());
      click(curves, "Deaths");
      window.await(() -> panels(curves).title().equals("Deaths"));
      double before = lastPoint(curves);
      field(form, "Doses a day").setText("0");
      window.await(() -> lastPoint(curves) != before);
      assertEquals(
          Epidemic.of(WALLONIA).withoutVaccination().outcomes().totalDeaths(),
          lastPoint(curves),
          1e-6);
    }
  }

  @Test
  void slowResultsAreMarkedUntilTheyAreRunAgain() {
    try (Window window = new Window(folder, WALLONIA, Duration.ZERO, List.of(), "oldest-first")) {
      Composite form = window.add(ScenarioView::new);
      Table table = all(comparison(window), Table.class).get(0);
      Composite doses = window.add(DosesView::new);
      window.settle();
      field(form, "Doses a day").setText("1000");
      window.settle();
      assertEquals(
          List.of("oldest-first (out of date)", "2,185"), figures(table).get(0).subList(0, 2));
      assertSays(doses, "out of date");
      click(doses, "Run");
      window.settle();
      assertTrue(rows(table).get(0).contains("80,000"));
      assertFalse(words(doses).contains("out of date"));
    }
  }

  @Test
  void stoppingEndsTheStrategysWorkAndKeepsTheOtherResults() throws InterruptedException {
    CountDownLatch began = new CountDownLatch(1);
    CountDownLatch ended = new CountDownLatch(1);
    Strategy endless = context -> today -> {
      began.countDown();
      try {
        while (true) {
          context.checkCancelled();
          Thread.yield();
        }
      } finally {
        ended.countDown();
      }
    };
    try (Window window = new Window(
        folder,
        WALLONIA,
        ALL_QUICK,
        List.of(plugin("endless", () -> endless)),
        "endless",
        "none")) {
      Table table = all(comparison(window), Table.class).get(0);
      Composite status = window.add((parent, session) -> new StatusLine(parent, window.workspace));
      window.await(() -> began.getCount() == 0 && window.session.jobs().active().size() == 1);
      assertSays(status, "Running endless");
      window.await(
          () -> table.getItemCount() == 2 && table.getItem(0).getText().equals("endless (43%)"));
      window.session.jobs().cancelAll();
      window.await(() -> ended.getCount() == 0);
      window.settle();
      assertEquals("endless (not run)", rows(table).get(0).get(0));
      assertEquals("15,592", figures(table).get(1).get(1));
      assertEquals(List.of(), all(status, ProgressBar.class));
    }
  }

  @Test
  void aFailingPluginFailsOnlyItself() {
    List<InstalledStrategy> plugins = List.of(
        plugin("throws", () -> context -> today -> Decision.of(new double[-1])),
        plugin("broken", () -> {
          throw new NoClassDefFoundError("Missing");
        }));
    try (Window window =
        new Window(folder, WALLONIA, ALL_QUICK, plugins, "throws", "none", "broken")) {
      Composite view = comparison(window);
      Composite strategies =
          window.add((parent, session) -> new StrategiesView(parent, session, window.prompts));
      Composite ages = window.add(AgesView::new);
      window.settle();
      assertEquals(
          List.of("throws (failed)", "none \u00b7 No vaccination", "broken (failed)"),
          rows(all(view, Table.class).get(0)).stream().map(row -> row.get(0)).toList());
      window.inDialog(() -> click(view, "2 Failures"), dialog -> {
        assertSays(
            dialog,
            "Strategy throws (from org.example) failed on day 60: it threw NegativeArraySizeException");
        click(dialog, "Close");
      });
      assertSays(
          strategies, "Its options could not be read. It threw NoClassDefFoundError: Missing");
      window.await(() -> panels(ages).figures().size() == 1);
    }
  }

  @Test
  void aStrategyIsAddedTwiceWithOptionsFromItsGeneratedForm() {
    Option<Double> share =
        Option.number("share", "The part of the capacity to use.", 0, 1).withDefault(1.0);
    Strategy youngest = new Strategy() {
      @Override
      public List<Option<?>> options() {
        return List.of(share, Option.choice("mood", "Unused.", List.of("calm", "eager")));
      }

      @Override
      public Controller start(RunContext context) {
        return today -> Decision.of(context.get(share) * 1000, 0, 0, 0, 0, 0);
      }
    };
    try (Window window = new Window(
        folder, WALLONIA, ALL_QUICK, List.of(plugin("youngest", () -> youngest)), "youngest")) {
      Composite view =
          window.add((parent, session) -> new StrategiesView(parent, session, window.prompts));
      MenuItem[] installed = Widgets.button(view, "Add").getMenu().getItems();
      installed[installed.length - 1].notifyListeners(SWT.Selection, new Event());
      window.settle();
      assertSays(view, "The part of the capacity to use.");
      field(view, "share").setText("7");
      assertSays(view, "Give a number from 0 to 1.");
      field(view, "share").setText("0.5");
      choose(after(view, "mood", Combo.class), "eager");
      window.settle();
      assertEquals(
          Map.of("youngest", 80000.0, "youngest:share=0.5,mood=eager", 40000.0),
          window.session.results().comparison().completed().stream()
              .collect(Collectors.toMap(Run::strategy, run -> run.outcomes().doses())));
      click(view, "Remove");
      assertEquals(List.of("youngest"), window.session.selection().included());
    }
  }

  @Test
  void exportsAreTheCommandLinesFiles() throws IOException {
    try (Window window = Window.of(folder, "none", "oldest-first")) {
      Composite curves = window.add(CurvesView::new);
      window.settle();
      window.await(() -> !panels(curves).figures().isEmpty());
      Stream.of("report.html", "table.csv", "table.xlsx", "days.csv", "chart.svg")
          .map(folder::resolve)
          .forEach(window.prompts.files::add);
      window.prompts.answers.add("Drawing (SVG) for a page");
      Exports exports = new Exports(window.session, window.prompts);
      exports.report();
      exports.table();
      exports.table();
      exports.days();
      exports.chart(all(curves, FigureView.class).get(0));
      window.settle();
      assertTrue(Files.readString(folder.resolve("report.html")).contains("913"));
      assertEquals(
          window.session.results().output().csv(), Files.readString(folder.resolve("table.csv")));
      assertEquals(
          1 + 2 * 141 * 6, Files.readAllLines(folder.resolve("days.csv")).size());
      try (ZipFile workbook = new ZipFile(folder.resolve("table.xlsx").toFile())) {
        assertTrue(workbook.stream().anyMatch(entry -> entry.getName().endsWith("sheet3.xml")));
      }
      assertTrue(Files.readString(folder.resolve("chart.svg")).contains("oldest-first"));
    }
  }

  @Test
  void aNewPriorityAsksForItsAges() {
    try (Window window = Window.of(folder, "none")) {
      Composite view = comparison(window);
      Composite strategies =
          window.add((parent, session) -> new StrategiesView(parent, session, window.prompts));
      Stream.of(Widgets.button(strategies, "Add").getMenu().getItems())
          .filter(item -> item.getText().endsWith("(priority)"))
          .forEach(item -> item.notifyListeners(SWT.Selection, new Event()));
      window.settle();
      Table table = all(view, Table.class).get(0);
      assertEquals(
          "priority \u00b7 Priority ages (needs ages, groups)", table.getItem(1).getText());
      assertSays(view, "give its ages or groups under Strategies");
      field(strategies, "ages").setText("65+");
      window.settle();
      assertEquals("priority:ages=65+", table.getItem(1).getText());
    }
  }

  @Test
  void aPluginsViewFollowsTheResultsAndItsFaultStaysInItsTab() {
    try (Window window = Window.of(folder, "none")) {
      ResultsView doses = new ResultsView() {
        private Label label;

        @Override
        public void create(Composite parent) {
          label = new Label(parent, SWT.NONE);
        }

        @Override
        public void show(ComparisonResults results) {
          label.setText("Second: " + results.runs().get(1).strategy());
        }
      };
      Composite view = window.add(
          (parent, session) -> new PluginView(parent, session, "org.example", () -> doses));
      window.settle();
      assertSays(view, "from the plugin org.example, failed");
      window.session.selection().add(StrategySpec.parse("proportional"));
      window.settle();
      assertEquals("Second: proportional", words(view));
    }
  }

  /** The rows without the column of marks. */
  private static List<List<String>> figures(Table table) {
    return rows(table).stream()
        .map(row -> Stream.concat(row.stream().limit(1), row.stream().skip(2)).toList())
        .toList();
  }

  private static double lastPoint(Composite chart) {
    Curve curve = panels(chart).figures().get(0).layers(Line.class).get(0).curve();
    return curve.y(curve.size() - 1);
  }

  private static InstalledStrategy plugin(String id, Callable<Strategy> factory) {
    return new InstalledStrategy(id, id, "Made for a test.", "org.example", factory);
  }

  @Test
  void resultsNameTheirScenarioAndSayWhenAFieldIsNotValid() {
    try (Window window = Window.of(folder, "none")) {
      Composite form = window.add(ScenarioView::new);
      Composite view = comparison(window);
      Composite curves = window.add(CurvesView::new);
      window.settle();
      assertSays(view, "Wallonia 2020");

      field(form, "Days").setText("many");
      window.settle();

      assertSays(view, "\u201cDays\u201d is not valid");
      assertSays(curves, "\u201cDays\u201d is not valid");
      assertEquals(Theme.muted(), all(view, Table.class).get(0).getItem(0).getForeground(2));
    }
  }

  @Test
  void onlyTheRowsInSightOfALongTableAreMade() {
    try (Window window = Window.of(folder, "none")) {
      Set<Integer> made = new HashSet<>();
      VirtualTable table = new VirtualTable(Controls.page(new Composite(window.shell, SWT.NONE)));
      window.shell.layout(true, true);
      table.setStyle((row, cell) -> made.add(row));
      table.show(
          List.of("Stratum"),
          IntStream.range(0, 5000).mapToObj(row -> List.of("row " + row)).toList());
      table.control().setTopIndex(4000);
      window.await(() -> made.contains(4001));

      assertEquals("row 4001", table.control().getItem(4001).getText());
      assertTrue(made.size() < 300, made.size() + " rows were made");
    }
  }

  private static Composite comparison(Window window) {
    return window.add((parent, session) -> new ComparisonView(parent, session, window.prompts));
  }
}
