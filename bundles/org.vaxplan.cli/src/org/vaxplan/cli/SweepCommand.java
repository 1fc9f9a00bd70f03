package org.vaxplan.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.vaxplan.analysis.ensemble.Sweep;
import org.vaxplan.analysis.ensemble.SweepAxis;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Uncertainty;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code sweep}. */
@Command(
    name = "sweep",
    description = "Find the best rule, and the gain from optimising, over a grid of values.")
final class SweepCommand extends ExperimentCommand {
  @Option(
      names = "--vary",
      required = true,
      paramLabel = "NAME=NUMBERS",
      completionCandidates = ParameterNames.class,
      description = {
        "A parameter with FROM:TO:COUNT or a list, as in r0=1.1:1.3:5 or dailyCapacity=20000,60000. Give it once or twice.",
        "NAME is one of ${COMPLETION-CANDIDATES}.",
        "Add Factor to multiply the scenario's value, [GROUP,GROUP] for some groups only, and @VACCINE or @VACCINE:DOSE for some doses only: deathRateFactor[85+]=0.5,1,2 or afterDays@mRNA=21,42."
      })
  private List<String> vary = new ArrayList<>();

  @Option(
      names = {"-s", "--strategy"},
      paramLabel = "STRATEGY",
      description =
          "A strategy to run, as id or id:option=value,option=value. Repeat it for each (default: oldest-first, proportional, most-contacts-first, optimal).")
  private List<String> strategies = new ArrayList<>();

  @Option(names = "--optimiser", paramLabel = "STRATEGY", description = OPTIMISER_HELP)
  private List<String> optimisers = new ArrayList<>();

  @Override
  public Integer call() {
    Scenario scenario = scenario();
    List<String> labels = strategies.isEmpty() ? Sweep.DEFAULT_STRATEGIES : strategies;
    Sweep sweep =
        new Sweep(scenario, labels, vary.stream().map(SweepCommand::axis).toList());
    if (!scenario.uncertainty().equals(Uncertainty.NONE)) {
      console()
          .note("A sweep varies the nominal values; the scenario's uncertainty plays no part.");
    }
    return run(sweep, summary(Optional.empty(), optimisers));
  }

  private static SweepAxis axis(String text) {
    try {
      return SweepAxis.parse(text);
    } catch (InvalidInputException invalid) {
      throw invalid.in("--vary " + text);
    }
  }

  /** Lists the parameters in the help, so that a new one appears there by itself. */
  static final class ParameterNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Uncertainty.Parameter.values())
          .map(Uncertainty.Parameter::key)
          .iterator();
    }
  }
}
