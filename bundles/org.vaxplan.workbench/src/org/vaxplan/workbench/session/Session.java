package org.vaxplan.workbench.session;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.report.Provenance;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.strategy.run.Catalog;
import org.vaxplan.strategy.run.StrategySpec;

/** Everything that the views of one window share. */
public final class Session {
  /** A run that takes longer than this no longer follows edits by itself. */
  public static final Duration QUICK = Duration.ofSeconds(5);

  private static final String LAST_FILE = "lastFile";
  private static final String LINEUP = "strategies";

  private final ScenarioDocument document;
  private final SavedSettings memory;
  private final Duration quick;
  private final Provenance provenance;
  private final StrategySelection lineup = new StrategySelection();
  private final Strategies strategies;
  private final Jobs jobs;
  private final Results results;
  private final Signal told = new Signal();
  private String news = "";

  /**
   * Starts comparing at once, with the strategies of the last time that are still installed.
   *
   * @param home runs code later on the one thread that uses the session
   * @param quick see {@link #QUICK}
   * @param provenance what reports say of their making
   */
  public Session(
      ScenarioDocument document,
      Supplier<Catalog> installed,
      SavedSettings memory,
      Executor home,
      Duration quick,
      Provenance provenance) {
    this.provenance = provenance;
    this.document = document;
    this.memory = memory;
    this.quick = quick;
    this.strategies = new Strategies(installed);
    this.jobs = new Jobs(home);
    lineup.reset(rememberedLineup());
    this.results = new Results(document, lineup, strategies, jobs, quick);
    document.changed().listen(() -> tell(""));
    results.run();
  }

  /** What reports say of their making. */
  public Provenance provenance() {
    return provenance;
  }

  /** The file that was open at the last close if it can still be read, or else Wallonia. */
  public static ScenarioDocument lastDocument(SavedSettings memory) {
    for (Path file : memory.files(LAST_FILE)) {
      try {
        return new ScenarioDocument(ScenarioFiles.read(file), Optional.of(file));
      } catch (InvalidInputException invalid) {
        System.err.println(
            "Warning: the scenario last open was not reopened. " + invalid.getMessage());
      }
    }
    return new ScenarioDocument(ScenarioFiles.builtIn("wallonia"), Optional.empty());
  }

  /** The scenario being edited. */
  public ScenarioDocument document() {
    return document;
  }

  /** What is remembered between starts. */
  public SavedSettings memory() {
    return memory;
  }

  /** The strategies being compared. */
  public StrategySelection lineup() {
    return lineup;
  }

  /** The installed strategies. */
  public Strategies strategies() {
    return strategies;
  }

  /** The work under way. */
  public Jobs jobs() {
    return jobs;
  }

  /** The comparison. */
  public Results results() {
    return results;
  }

  /** How long work may take and still follow edits by itself. */
  public Duration quick() {
    return quick;
  }

  /** Fires when there is news. */
  public Signal told() {
    return told;
  }

  /** The last thing worth a word in the status line, until the next edit. */
  public String news() {
    return news;
  }

  /** Gives a word on something that went well. */
  public void tell(String text) {
    news = text;
    told.fire();
  }

  /** Stops all work, and remembers the file and the strategies for the next start. */
  public void close() {
    jobs.cancelAll();
    memory.put(LAST_FILE, document.file().map(Path::toString).stream().toList());
    memory.put(
        LINEUP,
        lineup.entries().stream()
            .map(entry -> (entry.included() ? "+" : "-") + entry.spec())
            .toList());
  }

  private List<StrategySelection.Entry> rememberedLineup() {
    List<StrategySelection.Entry> entries = installedAmong(memory.get(LINEUP));
    return entries.stream().anyMatch(StrategySelection.Entry::included)
        ? entries
        : installedAmong(
            Comparison.DEFAULT_STRATEGIES.stream().map(id -> "+" + id).toList());
  }

  private List<StrategySelection.Entry> installedAmong(List<String> lines) {
    try {
      return lines.stream()
          .filter(line -> line.matches("[+-].+"))
          .map(line -> new StrategySelection.Entry(
              StrategySpec.parse(line.substring(1)), line.startsWith("+")))
          .filter(entry -> strategies.find(entry.spec().id()).isPresent())
          .toList();
    } catch (InvalidInputException damaged) {
      return List.of();
    }
  }
}
