package org.vaxplan.report;

import java.util.List;
import org.vaxplan.analysis.ensemble.Dial;
import org.vaxplan.analysis.ensemble.Sweep;
import org.vaxplan.io.ensemble.SweepOutput;
import org.vaxplan.report.figure.Palette;
import org.vaxplan.report.figure.SweepFigures;

/** The report on a whole sweep. */
public final class SweepReport {
  private SweepReport() {}

  /** The page. */
  public static String html(SweepOutput output, Palette palette, Provenance provenance) {
    Sweep sweep = output.experiment();
    SweepFigures figures = new SweepFigures(output, palette);
    Page page = new Page("Vaccination strategies over a range of values", sweep.scenario())
        .findings(SweepFindings.of(output));
    figures.bestRule().ifPresent(page::figure);
    figures.gain().ifPresent(page::figure);
    List<String> arguments = ExperimentParts.arguments(output, output.objective());
    sweep.axes().forEach(axis -> arguments.addAll(List.of("--vary", axis.text())));
    output
        .summary()
        .optimisers()
        .forEach(strategy -> arguments.addAll(List.of("--optimiser", strategy)));
    return page.section("Results")
        .table(ExperimentParts.plain(output.rows()))
        .note(output.legend())
        .warnings(ExperimentParts.warnings(output))
        .assumptions(List.of(
            "The sweep starts from these values and varies "
                + Prose.list(sweep.dials().stream().map(Dial::title).toList())
                + ". The strategies are "
                + Prose.names(sweep.strategies()) + ".",
            RunText.CERTAINTY))
        .reproduction(provenance, "sweep", arguments)
        .html();
  }
}
