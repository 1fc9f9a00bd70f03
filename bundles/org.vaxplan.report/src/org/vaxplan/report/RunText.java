package org.vaxplan.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.vaxplan.store.results.Measure;
import org.vaxplan.strategy.run.Run;

/** What the reports on runs have in common. */
final class RunText {
  /** The last of their assumptions. */
  static final String CERTAINTY =
      "Every input is taken as exactly right, and strategies see the true state of the epidemic. These are results of a model, not forecasts.";

  private RunText() {}

  /** Each failure, and each warning once, after the strategies that it concerns. */
  static List<String> warnings(List<? extends Run> runs) {
    List<String> sentences = new ArrayList<>();
    Map<String, Set<String>> concerned = new LinkedHashMap<>();
    for (Run run : runs) {
      if (run instanceof Run.Completed completed) {
        completed
            .warnings()
            .forEach(text ->
                concerned.computeIfAbsent(text, key -> new LinkedHashSet<>()).add(run.strategy()));
      } else if (run instanceof Run.Failed failed) {
        sentences.add(Prose.name(run.strategy()) + ": " + failed.error());
      }
    }
    concerned.forEach(
        (text, strategies) -> sentences.add(Prose.names(List.copyOf(strategies)) + ": " + text));
    return sentences;
  }

  /** What the columns of these measures mean, where their titles do not say. */
  static String glossary(List<Measure> measures) {
    return measures.stream()
        .filter(measure -> !measure.meaning().isEmpty())
        .map(measure -> measure.title() + ": " + measure.meaning())
        .collect(Collectors.joining(" "));
  }
}
