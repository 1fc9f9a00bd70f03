package org.vaxplan.workbench.session;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vaxplan.model.Scenario;

/**
 * A pinned scenario with results of its own, to set against those of the scenario as edited since.
 * A strategy that is added later runs on both, so every row has a before and an after.
 */
public final class WhatIf {
  /**
   * What was pinned.
   *
   * @param source where it came from, which may be another open scenario
   * @param results the session's strategies, run on that scenario
   * @param keyFigures those of each analysis that was up to date then, by the analysis's title
   */
  public record Pin(
      Scenario scenario,
      Session source,
      Results results,
      Map<String, Map<String, Double>> keyFigures) {}

  private final Session session;
  private final Signal changed = new Signal();
  private Optional<Pin> pin = Optional.empty();

  WhatIf(Session session) {
    this.session = session;
  }

  /** Fires when the pin, its results or an analysis changes. */
  public Signal changed() {
    return changed;
  }

  /** What is pinned. */
  public Optional<Pin> pin() {
    return pin;
  }

  /** Pins a scenario as it is now: this session's own, or another that is open. */
  public void pin(Session source) {
    source.document().finishEditing();
    close();
    Scenario scenario = source.document().scenario();
    Results results = new Results(
        new ScenarioDocument(scenario, Optional.empty()), session.selection(), session.workspace());
    results.adopt(source.results());
    Map<String, Map<String, Double>> figures = new LinkedHashMap<>();
    source.analyses().stream()
        .filter(analysis -> !analysis.keyFigures().isEmpty())
        .forEach(analysis -> figures.put(analysis.title(), analysis.keyFigures()));
    pin = Optional.of(new Pin(scenario, source, results, figures));
    results.changed().listen(changed::fire);
    results.follow(Duration.ZERO);
  }

  /** Forgets the pin. */
  public void unpin() {
    close();
    changed.fire();
  }

  /** The analyses that were pinned, and have no result for the scenario as it is now. */
  public List<Analysis<?, ?>> behind() {
    return session.analyses().stream()
        .filter(analysis -> pin.filter(pinned -> pinned.keyFigures().containsKey(analysis.title()))
                .isPresent()
            && analysis.keyFigures().isEmpty())
        .toList();
  }

  void close() {
    pin.ifPresent(old -> old.results().close());
    pin = Optional.empty();
  }
}
