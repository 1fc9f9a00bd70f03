package org.vaxplan.workbench.session;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.report.Provenance;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.strategy.run.Catalog;

/** The scenarios that are open in one window, and what they share. One of them is active. */
public final class Workspace {
  /** An analysis that takes longer than this no longer follows edits by itself. */
  public static final Duration QUICK = Duration.ofSeconds(5);

  private final SavedSettings savedSettings;
  private final Duration quick;
  private final Provenance provenance;
  private final Strategies strategies;
  private final Jobs jobs;
  private final Autosave autosave;
  private final List<Session> sessions = new ArrayList<>();
  private final Signal switched = new Signal();
  private final Signal edited = new Signal();
  private final Signal told = new Signal();
  private final ReadFiles readFiles = new ReadFiles(this);
  private int active;
  private String news = "";

  /**
   * Opens any edits that a crash left unsaved, and starts comparing at once.
   *
   * @param named the scenario to show; without one, the files that were open last time, or Wallonia
   * @param sessionThread runs code later on the one thread that uses the workspace
   * @param quick see {@link #QUICK}
   * @param provenance what reports say of their making
   */
  public Workspace(
      Optional<ScenarioDocument> named,
      Supplier<Catalog> installed,
      SavedSettings savedSettings,
      Executor sessionThread,
      Duration quick,
      Provenance provenance) {
    this.provenance = provenance;
    this.savedSettings = savedSettings;
    this.quick = quick;
    this.strategies = new Strategies(installed);
    this.jobs = new Jobs(sessionThread);
    this.autosave = new Autosave(savedSettings, strategies);
    List<Autosave.Recovered> recovered = autosave.recover();
    recovered.forEach(work -> add(work.document(), work.strategies()));
    for (ScenarioDocument document : named.map(List::of).orElseGet(autosave::lastDocuments)) {
      active = sessions.indexOf(document
          .file()
          .flatMap(this::find)
          .orElseGet(() -> add(document, autosave.strategiesFor(document, List.of()))));
    }
    if (named.isEmpty() && !recovered.isEmpty()) {
      active = 0;
    }
    if (sessions.isEmpty()) {
      add(example(), autosave.strategiesFor(example(), List.of()));
    }
    switched.listen(edited::fire);
    edited.listen(this::keep);
    activate(active());
    if (!recovered.isEmpty()) {
      tell("Recovered unsaved edits of " + Numbers.count(recovered.size(), "scenario") + ".");
    }
  }

  /** Fires when a scenario is opened, closed or made active. */
  public Signal switched() {
    return switched;
  }

  /** Fires after {@link #switched}, and after any change of an open scenario. */
  public Signal edited() {
    return edited;
  }

  /** In the order of their opening; there is always one. */
  public List<Session> sessions() {
    return List.copyOf(sessions);
  }

  /** The one that the views show. */
  public Session active() {
    return sessions.get(active);
  }

  /** The session in which a file is open. */
  public Optional<Session> find(Path file) {
    Optional<Path> wanted = Optional.of(file.toAbsolutePath().normalize());
    return sessions.stream()
        .filter(session -> session.document().file().map(Path::normalize).equals(wanted))
        .findFirst();
  }

  /** Opens a scenario beside the others, with the strategies that its file last had or else the active ones. */
  public void open(ScenarioDocument document) {
    activate(add(document, autosave.strategiesFor(document, active().selection().entries())));
  }

  /** Shows another open scenario. Its comparison runs from now on. */
  public void activate(Session session) {
    active().document().finishEditing();
    active = sessions.indexOf(session);
    session.results().follow(Duration.ZERO);
    tell("");
    switched.fire();
  }

  /** Closes a scenario and gives up its unsaved edits. Wallonia takes the place of the last one. */
  public void close(Session session) {
    if (sessions.size() == 1) {
      open(example());
    } else if (session == active()) {
      activate(sessions.get(active == 0 ? 1 : active - 1));
    }
    Session staying = active();
    sessions.remove(session);
    active = sessions.indexOf(staying);
    session.close();
    switched.fire();
  }

  /**
   * Stops all work, and waits until exports are written and the open files are remembered.
   *
   * @param agreed whether the user has given up the unsaved edits; if not, the next start has them
   */
  public void quit(boolean agreed) {
    sessions.forEach(Session::close);
    jobs.close();
    keep();
    autosave.close(agreed);
  }

  /** What is remembered between starts. */
  public SavedSettings savedSettings() {
    return savedSettings;
  }

  /** The installed strategies. */
  public Strategies strategies() {
    return strategies;
  }

  /** What must not be written over. */
  public ReadFiles readFiles() {
    return readFiles;
  }

  /** The work under way. */
  public Jobs jobs() {
    return jobs;
  }

  /** How long work may take and still follow edits by itself. */
  public Duration quick() {
    return quick;
  }

  /** What reports say of their making. */
  public Provenance provenance() {
    return provenance;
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

  private Session add(ScenarioDocument document, List<StrategySelection.Entry> entries) {
    Session session = new Session(this, document, entries);
    sessions.add(session);
    document.changed().listen(edited::fire);
    session.selection().changed().listen(edited::fire);
    return session;
  }

  private void keep() {
    autosave.keep(sessions, active());
  }

  private static ScenarioDocument example() {
    return new ScenarioDocument(ScenarioFiles.builtIn("wallonia"), Optional.empty());
  }
}
