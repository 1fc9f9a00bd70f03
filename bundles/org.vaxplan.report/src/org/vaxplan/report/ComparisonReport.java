package org.vaxplan.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.model.text.Setting;
import org.vaxplan.report.figure.ComparisonFigures;
import org.vaxplan.report.figure.Palette;
import org.vaxplan.report.figure.PhaseFigure;
import org.vaxplan.report.figure.StrategyPanels;
import org.vaxplan.report.figure.VaccinePanels;
import org.vaxplan.store.results.ComparisonOutput;
import org.vaxplan.store.results.Measure;
import org.vaxplan.store.results.PhaseCalendar;
import org.vaxplan.strategy.run.Run;

/** The report on a comparison. It can take seconds with many groups: call it off the UI thread. */
public final class ComparisonReport {
  private final ComparisonOutput output;
  private final Comparison comparison;
  private final ComparisonFigures figures;
  private final List<Measure> measures;

  private ComparisonReport(ComparisonOutput output, Palette palette) {
    this.output = output;
    comparison = output.comparison();
    figures = new ComparisonFigures(comparison, palette);
    measures = ComparisonOutput.afterGain(comparison.scenario()).stream()
        .filter(measure -> measure != Measure.DEATH_BOUND
            || comparison.runs().stream().anyMatch(run -> measure.of(run).isPresent()))
        .toList();
  }

  /** The page, with the strategies in the palette's colours. */
  public static String html(ComparisonOutput output, Palette palette, Provenance provenance) {
    return new ComparisonReport(output, palette).page(provenance).html();
  }

  /** The findings as the page has them: the verdict first, then the gains if there are any. */
  public static List<String> findings(ComparisonOutput output) {
    return new ComparisonFindings(output).sentences();
  }

  private Page page(Provenance provenance) {
    Page page = new Page("Vaccination strategies compared", comparison.scenario())
        .findings(findings(output))
        .section("Results")
        .table(table())
        .note(tableNote());
    if (comparison.completed().size() > 1) {
      page.figure(figures
          .bars(Measure.ALL_DEATHS)
          .withNote("From day 0, with the deaths after the last day."));
    }
    for (Run.Completed run : comparison.completed()) {
      if (run.announcement().isPresent()) {
        page.section("The calendar of " + run.strategy())
            .table(HtmlTable.plain(PhaseCalendar.rows(run)))
            .note(PhaseCalendar.summary(run, comparison));
      }
    }
    page.panels(PhaseFigure.of(comparison, figures.palette()))
        .warnings(RunText.warnings(comparison.runs()))
        .strategies(comparison.runs().stream().map(Run::strategy).toList());
    if (!comparison.completed().isEmpty()) {
      addCharts(page);
    }
    List<Setting> arguments = new ArrayList<>();
    comparison.runs().forEach(run -> arguments.add(Setting.of("strategy").to(run.strategy())));
    output.baseline().ifPresent(run -> arguments.add(Setting.of("baseline").to(run.strategy())));
    return page.assumptions(List.of(RunText.CERTAINTY))
        .reproduction(provenance, "compare", arguments);
  }

  private void addCharts(Page page) {
    page.section("The course of the epidemic").panels(figures.overview());
    List<Run.Completed> dosing = comparison.completed().stream()
        .filter(run -> run.outcomes().doses() > 0)
        .toList();
    StrategyPanels all = new StrategyPanels(comparison);
    if (dosing.size() > 1 && dosing.size() < comparison.completed().size()) {
      page.panels(new ComparisonFigures(
              new Comparison(comparison.scenario(), List.copyOf(dosing)), figures.palette())
          .closeUp());
    }
    page.section("Each strategy in turn");
    page.panels(all.doses());
    new VaccinePanels(comparison).all().values().forEach(panels -> page.panels(panels.get()));
    page.panels(all.bounds());
    all.compartments().forEach(compartment -> page.panels(all.byAge(compartment)));
  }

  private HtmlTable table() {
    List<String> header =
        new ArrayList<>(List.of("Strategy", Measure.ALL_DEATHS.title(), "Deaths averted"));
    measures.forEach(measure -> header.add(measure.title()));
    List<List<HtmlTable.Cell>> rows = new ArrayList<>();
    for (Run run : comparison.runs()) {
      List<HtmlTable.Cell> row = new ArrayList<>(List.of(HtmlTable.Cell.named(
          ComparisonOutput.label(run), figures.palette().colour(run.strategy()))));
      if (run instanceof Run.Failed) {
        row.add(HtmlTable.Cell.of("failed: see the warnings"));
      } else {
        row.add(cell(Measure.ALL_DEATHS, run));
        row.add(HtmlTable.Cell.of(
            output.baseline().filter(run::equals).isPresent()
                ? "baseline"
                : output.gain(run).map(ComparisonOutput::gainText).orElse("-")));
        measures.forEach(measure -> row.add(cell(measure, run)));
      }
      rows.add(row);
    }
    return new HtmlTable(header, rows);
  }

  private HtmlTable.Cell cell(Measure measure, Run run) {
    boolean marked = measure.isRanked()
        && isBest(measure, run)
        && !comparison.completed().stream().allMatch(other -> isBest(measure, other));
    return HtmlTable.Cell.of(measure.text(run)).marked(marked);
  }

  /** Figures that print alike are equal, and so are deaths that the findings call a tie. */
  private boolean isBest(Measure measure, Run run) {
    Run least = comparison.completed().stream()
        .min(
            Comparator.comparingDouble(other -> measure.of(other).orElse(Double.POSITIVE_INFINITY)))
        .orElseThrow();
    return measure == Measure.ALL_DEATHS
        ? measure.of(run).orElseThrow() - measure.of(least).orElseThrow() < ComparisonFindings.TIE
        : measure.text(run).equals(measure.text(least));
  }

  private String tableNote() {
    return ComparisonOutput.deathsLegend(comparison.scenario())
        + " The other figures count from the start of vaccination. "
        + (comparison.completed().size() > 1 ? "The best outcomes are marked. " : "")
        + output
            .baseline()
            .map(run -> "Deaths averted: against " + Prose.name(run.strategy()) + ". ")
            .orElse("")
        + RunText.glossary(measures);
  }
}
