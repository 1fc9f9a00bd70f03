package org.vaxplan.cli;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.vaxplan.analysis.ensemble.Shard;
import org.vaxplan.app.experiment.SummaryRequest;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.report.EnsembleReport;
import org.vaxplan.report.SweepReport;
import org.vaxplan.report.figure.Palette;
import org.vaxplan.store.ensemble.EnsembleOutput;
import org.vaxplan.store.ensemble.ExperimentOutput;
import org.vaxplan.store.ensemble.ResultFolder;
import org.vaxplan.store.ensemble.SweepOutput;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command that ends with the summary of an ensemble or a sweep. */
abstract class SummaryCommand extends Subcommand {
  static final String BASELINE_HELP =
      "The strategy that an ensemble's gains are measured against (default: oldest-first if it is run, or else the first).";
  static final String OPTIMISER_HELP =
      "A strategy that a sweep counts as an optimiser and not as a rule. Repeat it for each (default: mpc, optimal and phases).";

  @Option(
      names = "--rank-by",
      paramLabel = "MEASURE",
      description =
          "What the best strategy has least of: allDeaths (default), deaths, totalDeaths, infections, infectedDays, peakInfected, yearsOfLifeLost, peakIcu, icuOverflow, an outcome's name, cost or qalysLost; or most of: netBenefit.")
  private Optional<String> rankBy = Optional.empty();

  @Mixin
  private FormatOption format = new FormatOption();

  @Mixin
  private ReportOption report = new ReportOption();

  @Spec
  private @Nullable CommandSpec command;

  final SummaryRequest summary(Optional<String> baseline, List<String> optimisers) {
    return new SummaryRequest(rankBy, baseline, optimisers);
  }

  /** Call it before the long work, so that a bad path loses none. */
  final void prepareReport(Shard shard) {
    if (!shard.equals(Shard.WHOLE)
        && Objects.requireNonNull(command)
            .commandLine()
            .getParseResult()
            .hasMatchedOption("--report")) {
      throw new InvalidInputException(
          "--report", "a shard is only part of the results. Give --report to merge.");
    }
    report.prepare();
  }

  /** Prints the summary and writes the report. Failed runs fail the command only if a strategy has no other. */
  final int present(ExperimentOutput output) {
    console().result(format.render(output));
    output.warnings().forEach(console()::warning);
    int status = Vaxplan.DONE;
    for (String strategy : output.experiment().strategies()) {
      if (output.failures(strategy) == output.variants()) {
        console().error(strategy + " failed in every " + output.experiment().noun() + ".");
        status = Vaxplan.FAILED;
      }
    }
    report.write(provenance -> output instanceof EnsembleOutput ensemble
        ? EnsembleReport.html(ensemble, Palette.EMPTY, provenance)
        : SweepReport.html((SweepOutput) output, Palette.EMPTY, provenance));
    return status;
  }

  @Override
  List<String> folderFiles() {
    return ResultFolder.FILES;
  }
}
