package org.vaxplan.workbench.session;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One open scenario with its strategies and all their results. Each view belongs to one session. */
public final class Session {
  private final Workspace workspace;
  private final ScenarioDocument document;
  private final StrategySelection selection;
  private final Results results;
  private final StoredExperiment.Runner ensembles = new StoredExperiment.Runner();
  private final StoredExperiment.Runner sweeps = new StoredExperiment.Runner();
  private final WhatIf whatIf = new WhatIf(this);
  private final Map<String, Analysis<?, ?>> analyses = new LinkedHashMap<>();

  Session(Workspace workspace, ScenarioDocument document, List<StrategySelection.Entry> entries) {
    this.workspace = workspace;
    this.document = document;
    this.selection = new StrategySelection(entries, document);
    this.results = new Results(document, selection, workspace);
    document.changed().listen(() -> tell(""));
  }

  /** The scenario being edited. */
  public ScenarioDocument document() {
    return document;
  }

  /** The strategies being compared. */
  public StrategySelection selection() {
    return selection;
  }

  /** The comparison. */
  public Results results() {
    return results;
  }

  /**
   * The analysis with this title, made when it is first asked for. It lasts as long as the session,
   * so closing its view loses nothing. One title must always be used with the same types.
   */
  @SuppressWarnings("unchecked")
  public <Q, T> Analysis<Q, T> analysis(String title) {
    return (Analysis<Q, T>) analyses.computeIfAbsent(title, first -> {
      Analysis<Q, T> analysis = new Analysis<>(this, title);
      analysis.changed().listen(whatIf.changed()::fire);
      return analysis;
    });
  }

  /** The analyses that have been asked for. */
  public List<Analysis<?, ?>> analyses() {
    return List.copyOf(analyses.values());
  }

  /** Keeps the draws of a stopped ensemble. */
  public StoredExperiment.Runner ensembles() {
    return ensembles;
  }

  /** Keeps the cells of a stopped sweep. */
  public StoredExperiment.Runner sweeps() {
    return sweeps;
  }

  /** The pinned result. */
  public WhatIf whatIf() {
    return whatIf;
  }

  /** All open scenarios. */
  public Workspace workspace() {
    return workspace;
  }

  /** What is remembered between starts. */
  public SavedSettings savedSettings() {
    return workspace.savedSettings();
  }

  /** The installed strategies. */
  public Strategies strategies() {
    return workspace.strategies();
  }

  /** The work under way, for all open scenarios. */
  public Jobs jobs() {
    return workspace.jobs();
  }

  /** How long work may take and still follow edits by itself. */
  public Duration quick() {
    return workspace.quick();
  }

  /** Gives a word in the status line on something that went well. */
  public void tell(String text) {
    workspace.tell(text);
  }

  /** The scenario's name and file, with a star if there are edits to save. */
  public String title() {
    return (document.isDirty() ? "*" : "")
        + document.scenario().name()
        + document.file().map(file -> " (" + file.getFileName() + ")").orElse("");
  }

  void close() {
    results.close();
    whatIf.close();
    analyses.values().forEach(Analysis::close);
  }
}
