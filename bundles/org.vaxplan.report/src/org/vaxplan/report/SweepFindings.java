package org.vaxplan.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vaxplan.analysis.ensemble.FairnessPrice;
import org.vaxplan.analysis.ensemble.SweepSummary.Cell;
import org.vaxplan.analysis.ensemble.VariedParameter;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.store.ensemble.FairnessTables;
import org.vaxplan.store.ensemble.Measures;
import org.vaxplan.store.ensemble.SweepOutput;

/** What a sweep shows, in a few plain sentences. */
public final class SweepFindings {
  private SweepFindings() {}

  /** The sentences, the main one first. */
  public static List<String> of(SweepOutput output) {
    List<String> sentences = new ArrayList<>();
    fairness(output.fairness()).ifPresent(sentences::add);
    gain(output).ifPresent(sentences::add);
    rules(output).ifPresent(sentences::add);
    if (sentences.isEmpty()) {
      sentences.add(
          "No simple rule completed, so there is no best rule and no gain from optimising to tell.");
    }
    if (!output.remarks().isEmpty()) {
      sentences.add("Read the warnings below before choosing a strategy.");
    }
    return sentences;
  }

  private static Optional<String> fairness(FairnessTables fairness) {
    return fairness.prices().stream()
        .max(Comparator.comparingDouble(FairnessPrice::livesLost))
        .map(dearest -> dearest.livesLost() < 0.5
            ? "With " + Prose.name(dearest.strategy())
                + ", none of these promises to the regions costs a life."
            : "The dearest promise to the regions, " + fairness.place(dearest) + ", costs "
                + Numbers.count(Math.round(dearest.livesLost()), "death")
                + " more than the weakest, with "
                + Prose.name(dearest.strategy()) + ".");
  }

  private static Optional<String> gain(SweepOutput output) {
    List<Cell> cells = output.summary().cells().stream()
        .filter(cell -> cell.gainPercent().isPresent())
        .sorted(Comparator.comparingDouble(cell -> cell.gainPercent().orElseThrow()))
        .toList();
    if (cells.isEmpty()) {
      return Optional.empty();
    }
    String least = Measures.signedPercent(cells.get(0).gainPercent().orElseThrow());
    Cell last = cells.get(cells.size() - 1);
    String most = Measures.signedPercent(last.gainPercent().orElseThrow());
    String opening = "The gain from optimising, in " + Measures.gained(output.objective())
        + " against the best rule, ";
    return Optional.of(
        least.equals(most)
            ? opening + "is " + most + "."
            : opening + "ranges from " + least + " (" + place(output, cells.get(0)) + ") to " + most
                + " (" + place(output, last) + ").");
  }

  private static Optional<String> rules(SweepOutput output) {
    Map<List<String>, Integer> counts = new LinkedHashMap<>();
    output
        .summary()
        .cells()
        .forEach(cell -> cell.rule()
            .ifPresent(best ->
                counts.put(best.strategies(), counts.getOrDefault(best.strategies(), 0) + 1)));
    List<String> parts = counts.entrySet().stream()
        .sorted(Comparator.comparingInt(count -> -count.getValue()))
        .map(count ->
            (count.getKey().size() > 1 ? "a tie of " : "") + Prose.names(count.getKey()) + " in "
                + (count.getValue() == output.variants()
                    ? "all"
                    : Numbers.grouped(count.getValue(), 0)))
        .toList();
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of("Of " + output.extent() + ", the best rule is " + Prose.list(parts) + ".");
  }

  private static String place(SweepOutput output, Cell cell) {
    List<VariedParameter> parameters = output.experiment().parameters();
    return IntStream.range(0, parameters.size())
        .mapToObj(i -> parameters.get(i).title()
            + (parameters.get(i).isFactor() ? " times " : " ")
            + SweepOutput.label(cell.trial().numbers().get(i)))
        .collect(Collectors.joining(", "));
  }
}
