package org.vaxplan.cli;

import java.util.ArrayList;
import java.util.List;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.strategy.run.Candidate;
import org.vaxplan.strategy.run.Catalog;
import picocli.CommandLine.Option;

/** The repeatable flag {@code -s}. */
final class StrategiesOption {
  @Option(
      names = {"-s", "--strategy"},
      paramLabel = "STRATEGY",
      description =
          "A strategy to run, as id or id:option=value,option=value. Repeat it for each (default: none, oldest-first, mpc).")
  private List<String> typed = new ArrayList<>();

  List<Candidate> candidates() {
    Catalog catalog = Catalog.installed();
    return (typed.isEmpty() ? Comparison.DEFAULT_STRATEGIES : typed)
        .stream().map(catalog::candidate).toList();
  }
}
