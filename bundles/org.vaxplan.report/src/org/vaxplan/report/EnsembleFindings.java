package org.vaxplan.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.vaxplan.analysis.ensemble.CostEffectiveness;
import org.vaxplan.analysis.ensemble.EnsembleSummary;
import org.vaxplan.analysis.ensemble.EnsembleSummary.Gain;
import org.vaxplan.analysis.ensemble.EnsembleSummary.Standing;
import org.vaxplan.analysis.ensemble.Quantiles;
import org.vaxplan.analysis.ensemble.Sensitivity;
import org.vaxplan.model.Economics;
import org.vaxplan.model.Uncertainty;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.store.ensemble.EnsembleOutput;
import org.vaxplan.store.ensemble.Measures;
import org.vaxplan.store.results.ComparisonOutput;
import org.vaxplan.store.results.Measure;

/** What an ensemble shows, in a few plain sentences. */
public final class EnsembleFindings {
  private static final int MOST_INPUTS = 3;
  private static final int FEW_DRAWS = 100;

  private final EnsembleOutput output;
  private final EnsembleSummary summary;
  private final String noun;

  private EnsembleFindings(EnsembleOutput output) {
    this.output = output;
    this.summary = output.summary();
    this.noun = Measures.noun(output.objective());
  }

  /** The sentences, the main one first. */
  public static List<String> of(EnsembleOutput output) {
    return new EnsembleFindings(output).sentences();
  }

  private List<String> sentences() {
    Standing leader = summary.leader();
    if (leader.winShare() == 0) {
      return List.of(
          "Every run failed, so there is nothing to compare. The warnings below say why.");
    }
    List<String> sentences = new ArrayList<>();
    if (summary.standings().size() > 1) {
      sentences.add(wins(leader));
    }
    if (!output.misses(leader.strategy()).isEmpty()) {
      sentences.add("But " + Prose.name(leader.strategy()) + " "
          + ComparisonOutput.missed(output.misses(leader.strategy())) + " in some draws.");
    }
    if (summary.tiedDraws() > 0) {
      sentences.add("In " + Numbers.count(summary.tiedDraws(), "draw")
          + " the best strategies tie, and share the win evenly.");
    }
    Quantiles own = leader.figure(summary.objective());
    sentences.add("With " + Prose.name(leader.strategy()) + " the median is " + amount(own.median())
        + range(own) + ".");
    summary.challenger().map(this::gain).ifPresent(sentences::add);
    summary
        .costEffectiveness()
        .filter(any -> summary.standings().size() > 1)
        .map(this::value)
        .ifPresent(sentences::add);
    List<String> inputs = leader.influences().stream()
        .filter(Sensitivity::significant)
        .limit(MOST_INPUTS)
        .map(influence -> influence.varied().title())
        .toList();
    if (!inputs.isEmpty()) {
      sentences.add("Of the uncertain inputs, the " + noun
          + (Measures.best(output.objective()).startsWith("the fewest") ? " depend" : " depends")
          + " most on " + Prose.list(inputs) + ".");
    }
    if (summary.ensemble().scenario().uncertainty().equals(Uncertainty.NONE)) {
      sentences.add("The scenario has no uncertainty, so all draws are the same.");
    } else if (summary.draws() < FEW_DRAWS) {
      sentences.add("With so few draws, the shares and the intervals are rough.");
    }
    if (summary.failedDraws() > 0) {
      sentences.add("A run failed in " + Numbers.count(summary.failedDraws(), "draw")
          + ". It cannot be best there, and its medians and gains leave those draws out.");
    }
    if (!summary.remarks().isEmpty()) {
      sentences.add("Read the warnings below before choosing a strategy.");
    }
    return sentences;
  }

  private String wins(Standing leader) {
    List<String> level = summary.standings().stream()
        .filter(standing -> Math.abs(standing.winShare() - leader.winShare()) < 1e-9)
        .map(Standing::strategy)
        .toList();
    String draws = Numbers.count(summary.contestedDraws(), "draw")
        + (summary.contestedDraws() < summary.draws() ? " that could be run" : "");
    if (level.size() > 1) {
      return Prose.names(level) + " give " + Measures.best(output.objective())
          + " equally often, over " + draws + ".";
    }
    return Prose.name(leader.strategy()) + " gives " + Measures.best(output.objective()) + " in "
        + Measures.share(leader.winShare()) + " of " + draws
        + summary.standings().stream()
            .filter(standing -> !standing.equals(leader) && standing.winShare() > 0)
            .max(Comparator.comparingDouble(Standing::winShare))
            .map(next ->
                ", and " + Prose.name(next.strategy()) + " in " + Measures.share(next.winShare()))
            .orElse("")
        + ".";
  }

  private String value(CostEffectiveness draws) {
    List<Double> shares = draws.acceptability().stream()
        .map(curve -> curve.get(CostEffectiveness.OWN_VALUE))
        .toList();
    double most = Collections.max(shares);
    Economics economics = summary.ensemble().scenario().economics().orElseThrow();
    return "At " + (Numbers.grouped(economics.qalyValue(), 0) + " " + economics.currency()).strip()
        + " for a quality-adjusted life-year, "
        + Prose.name(summary.standings().get(shares.indexOf(most)).strategy())
        + " is the best value for money in " + Measures.share(most) + " of the draws.";
  }

  private String gain(Standing rival) {
    Gain gain = rival.gain().orElseThrow();
    String opening = "Against " + Prose.name(summary.baseline()) + " in the same draw, "
        + Prose.name(rival.strategy());
    if (gain.betterShare() + gain.worseShare() == 0) {
      return opening + " makes no difference.";
    }
    double median = gain.averted().median();
    return opening
        + (output.objective().isMoreBetter()
            ? median >= 0 ? " gains" : " loses"
            : median >= 0 ? " averts" : " adds")
        + " a median of " + amount(Math.abs(median))
        + (gain.percent().count() > 0
            ? " (" + Prose.percent(Math.abs(gain.percent().median())) + ")"
            : "")
        + ". It does better in " + Measures.share(gain.betterShare())
        + " of the draws, and worse in "
        + Measures.share(gain.worseShare()) + ".";
  }

  private String amount(double figure) {
    boolean money = List.of(Measure.COST, Measure.NET_BENEFIT).contains(output.objective());
    return text(figure) + " "
        + (money ? summary.ensemble().scenario().economics().orElseThrow().currency() + " of " : "")
        + noun;
  }

  private String range(Quantiles spread) {
    return spread.low() < spread.high()
        ? "; 95% of the draws lie between " + text(spread.low()) + " and " + text(spread.high())
        : "";
  }

  private String text(double figure) {
    return Measures.text(output.objective(), figure);
  }
}
