package org.vaxplan.workbench.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Setting;
import org.vaxplan.report.Provenance;
import org.vaxplan.report.figure.Colour;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.strategy.Decision;
import org.vaxplan.strategy.run.Catalog;
import org.vaxplan.strategy.run.InstalledStrategy;
import org.vaxplan.strategy.run.Run;
import org.vaxplan.strategy.run.StrategySpec;
import org.vaxplan.workbench.editing.ScenarioField;
import org.vaxplan.workbench.editing.ScenarioForm;

/** The test's thread stands in for the display's, and takes the jobs' reports from a queue. */
class ResultsTest {
  private static final Duration ALL_QUICK = Duration.ofDays(1);
  private static final Scenario WALLONIA = ScenarioFiles.builtIn("wallonia");

  private final BlockingQueue<Runnable> reports = new LinkedBlockingQueue<>();
  private final CountDownLatch gate = new CountDownLatch(1);
  private final AtomicInteger starts = new AtomicInteger();
  private final ScenarioDocument document = new ScenarioDocument(WALLONIA, Optional.empty());

  @TempDir
  Path folder;

  private Session session;
  private Results results;

  @AfterEach
  void close() {
    session.workspace().quit(true);
  }

  @Test
  void quickRunsFollowAnEdit() {
    start(ALL_QUICK, "oldest-first");
    await(() -> !results.isRunning());
    document.edit(ScenarioForm.field("dailyCapacity").edit("1000"));
    assertThat(results.rows().get(0).current()).isFalse();
    await(() -> !results.isRunning());
    assertThat(results.comparison().completed().get(0).outcomes().doses()).isEqualTo(80 * 1000);
  }

  @Test
  void slowRunsAreMarkedAndWaitToBeAsked() {
    start(Duration.ZERO, "oldest-first");
    await(() -> !results.isRunning());
    document.edit(ScenarioForm.field("dailyCapacity").edit("1000"));
    assertThat(results.waiting()).containsExactly("oldest-first");
    assertThat(lines(ComparisonTable.Order.NONE).get(0).status()).isEqualTo("out of date");
    assertThat(results.comparison().scenario()).isEqualTo(WALLONIA);
    document.undo();
    assertThat(results.waiting()).isEmpty();
    document.redo();
    results.run();
    await(() -> results.rows().get(0).current());
  }

  @Test
  void renamingRunsNothingAgain() {
    start(ALL_QUICK, "none");
    await(() -> !results.isRunning());
    document.edit(ScenarioForm.field("name").edit("Other"));
    assertThat(results.isRunning()).isFalse();
    assertThat(results.comparison().scenario().name()).isEqualTo("Other");
  }

  @Test
  void resultsAppearAsEachEndsAndAddingOneRestartsNoOther() {
    start(ALL_QUICK, "held", "none");
    await(() -> results.comparison().runs().size() == 1);
    session.selection().add(StrategySpec.parse("oldest-first"));
    await(() -> results.comparison().runs().size() == 2);
    gate.countDown();
    await(() -> !results.isRunning());
    assertThat(results.comparison().runs())
        .extracting(Run::strategy)
        .containsExactly("held", "none", "oldest-first");
    assertThat(starts).hasValue(1);
  }

  @Test
  void theChartsDoNotWaitForAStrategyThatWasSlowLastTime() {
    start(ALL_QUICK, "slow");
    await(() -> !results.isRunning());
    document.edit(ScenarioForm.field("dailyCapacity").edit("1000"));
    assertThat(results.isRunning()).isTrue();
    assertThat(results.endsSoon()).isFalse();
    session.selection().add(StrategySpec.parse("none"));
    assertThat(results.endsSoon()).isTrue();
  }

  @Test
  void aStrategyKeepsItsColourWhenAnOptionChanges() {
    start(ALL_QUICK, "none", "mpc");
    Colour before = session.selection().palette().colour("mpc");
    session
        .selection()
        .set(1, new StrategySelection.Entry(StrategySpec.parse("mpc:horizon=20"), true));
    assertThat(session.selection().palette().colour("mpc:horizon=20")).isEqualTo(before);
  }

  @Test
  void runsOnDifferentScenariosAreNeverCompared() {
    start(ALL_QUICK, "none", "oldest-first");
    await(() -> !results.isRunning());
    document.edit(ScenarioField.R0.edit("1.1"));
    results.rows().get(0).task().orElseThrow().cancel();
    await(() -> !results.isRunning());
    assertThat(results.comparison().runs())
        .extracting(Run::strategy)
        .containsExactly("oldest-first");
    assertThat(lines(ComparisonTable.Order.NONE).get(0).figures().get(1).text()).isEmpty();
  }

  @Test
  void theTableMarksTheBestAndSortsNeverLast() {
    start(ALL_QUICK, "none", "oldest-first", "mpc:bogus=1");
    document.edit(ScenarioForm.field("days").edit("120"));
    await(() -> !results.isRunning());
    List<ComparisonTable.Line> lines = lines(ComparisonTable.Order.NONE);
    assertThat(lines)
        .extracting(line -> line.figures().get(0).best())
        .containsExactly(false, true, false);
    assertThat(lines.get(2).status()).isEqualTo("failed");
    assertThat(lines.get(2).warnings())
        .singleElement()
        .asString()
        .contains("bogus", "no such option");
    ComparisonTable.Order deaths = ComparisonTable.Order.NONE.next("Deaths");
    assertThat(lines(deaths))
        .extracting(ComparisonTable.Line::strategy)
        .startsWith("oldest-first", "none");
    assertThat(lines(deaths.next("Deaths")))
        .extracting(ComparisonTable.Line::strategy)
        .startsWith("none", "oldest-first");
    assertThat(lines(deaths.next("Days to end")))
        .extracting(ComparisonTable.Line::strategy)
        .startsWith("oldest-first");
  }

  @Test
  void theNextStartHasTheSameStrategiesLessThoseThatAreGone() {
    start(ALL_QUICK, "proportional");
    session.selection().add(StrategySpec.parse("uninstalled"));
    session.workspace().quit(true);
    session = new Workspace(
            Optional.empty(),
            Catalog::installed,
            session.savedSettings(),
            reports::add,
            ALL_QUICK,
            session.workspace().provenance())
        .active();
    assertThat(session.selection().included()).containsExactly("proportional");
  }

  @Test
  void theWinnerLeadsATableThatIsTooLongToSeeWhole() {
    start(
        ALL_QUICK,
        "none",
        "proportional",
        "most-contacts-first",
        "priority:ages=0-24",
        "priority:ages=25-44",
        "oldest-first");
    await(() -> !results.isRunning());
    assertThat(lines(ComparisonTable.Order.NONE).get(0).strategy()).isEqualTo("oldest-first");
  }

  @Test
  void aPluginsSlowResultsAreMadeAgainAfterAnUpgradeAndNoOthers() {
    gate.countDown();
    start(Duration.ZERO, "held", "none");
    Analysis<String, String> ensemble = session.analysis("Ensemble");
    ensemble.start("question", (question, monitor) -> "answer");
    await(() -> session.jobs().active().isEmpty());
    Optional<Run> builtIn = results.rows().get(1).run();
    session.selection().add(StrategySpec.parse("proportional"));
    session.strategies().reload();
    await(() -> !results.isRunning());
    assertThat(starts).hasValue(2);
    assertThat(results.rows().get(1).run()).containsSame(builtIn.orElseThrow());
    assertThat(ensemble.answers("question")).isFalse();
  }

  private List<ComparisonTable.Line> lines(ComparisonTable.Order order) {
    return new ComparisonTable(results).lines(order);
  }

  private void start(Duration quick, String... strategies) {
    List<InstalledStrategy> installed = new ArrayList<>(Catalog.installed().all());
    installed.add(new InstalledStrategy("held", "Held", "Waits for the test.", "test", () -> {
      starts.incrementAndGet();
      gate.await();
      return context -> today -> Decision.of(new double[today.state().size()]);
    }));
    installed.add(new InstalledStrategy(
        "slow", "Slow", "Takes most of a second.", "test", () -> context -> {
          new CompletableFuture<>()
              .completeOnTimeout("late", 600, TimeUnit.MILLISECONDS)
              .join();
          return today -> Decision.of(new double[today.state().size()]);
        }));
    SavedSettings savedSettings = new SavedSettings(folder.resolve("settings"));
    savedSettings.put("strategies", Stream.of(strategies).map(id -> "+" + id).toList());
    session = new Workspace(
            Optional.of(document),
            () -> new Catalog(installed),
            savedSettings,
            reports::add,
            quick,
            new Provenance("1.2.3", Setting::key, List.of()))
        .active();
    results = session.results();
  }

  private void await(BooleanSupplier condition) {
    while (!condition.getAsBoolean()) {
      try {
        Objects.requireNonNull(reports.poll(1, TimeUnit.MINUTES), "no job reported")
            .run();
      } catch (InterruptedException interrupted) {
        throw new IllegalStateException(interrupted);
      }
    }
  }
}
