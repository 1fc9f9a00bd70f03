package org.vaxplan.report;

import java.util.ArrayList;
import java.util.List;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.model.text.Setting;
import org.vaxplan.report.figure.ComparisonFigures;
import org.vaxplan.report.figure.Palette;
import org.vaxplan.report.figure.PhaseFigure;
import org.vaxplan.report.figure.RegionFigures;
import org.vaxplan.report.figure.StrategyPanels;
import org.vaxplan.report.figure.VaccinePanels;
import org.vaxplan.store.results.ComparisonOutput;
import org.vaxplan.store.results.Measure;
import org.vaxplan.store.results.PhaseCalendar;
import org.vaxplan.store.results.RegionTables;
import org.vaxplan.store.results.ValueForMoney;
import org.vaxplan.store.results.WorthChanging;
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
    measures = output.columns();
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
      page.figure(figures.bars(output.objective()).withNote(output.objective().meaning()));
    }
    ValueForMoney value = new ValueForMoney(comparison);
    value
        .evaluation()
        .ifPresent(table -> page.section("Value for money")
            .table(HtmlTable.of(table))
            .note(value.evaluationNote())
            .figure(figures.costAndHealth(value)));
    value
        .yields()
        .ifPresent(table ->
            page.section(ValueForMoney.YIELDS).table(HtmlTable.of(table)).note(value.yieldsNote()));
    for (Run.Completed run : comparison.completed()) {
      new WorthChanging(run)
          .table()
          .ifPresent(table -> page.section("What is worth changing for " + run.strategy())
              .table(HtmlTable.of(table))
              .note(WorthChanging.NOTE));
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
    if (comparison.scenario().regionCount() > 1) {
      page.section("The regions");
      for (RegionFigures.Quantity quantity : RegionFigures.Quantity.values()) {
        page.panels(RegionFigures.of(output, quantity));
      }
      comparison
          .completed()
          .forEach(run -> page.foldedTable(
              "Each region under " + run.strategy(), HtmlTable.of(RegionTables.of(run))));
    }
    page.section("Each strategy in turn");
    page.panels(all.doses());
    new VaccinePanels(comparison).all().values().forEach(panels -> page.panels(panels.get()));
    page.panels(all.bounds());
    all.compartments().forEach(compartment -> page.panels(all.byAge(compartment)));
  }

  private HtmlTable table() {
    int gain = measures.indexOf(Measure.ALL_DEATHS) + 2;
    List<String> header = new ArrayList<>(List.of("Strategy"));
    measures.forEach(measure -> header.add(output.title(measure)));
    header.add(gain, "Gain");
    List<List<HtmlTable.Cell>> rows = new ArrayList<>();
    for (Run run : comparison.runs()) {
      List<HtmlTable.Cell> row = new ArrayList<>(List.of(HtmlTable.Cell.named(
          ComparisonOutput.label(run), figures.palette().colour(run.strategy()))));
      if (run instanceof Run.Failed) {
        row.add(HtmlTable.Cell.of("failed: see the warnings"));
      } else {
        measures.forEach(measure -> row.add(cell(measure, run)));
        row.add(gain, HtmlTable.Cell.of(output.gainText(run)));
      }
      rows.add(row);
    }
    return new HtmlTable(header, rows);
  }

  private HtmlTable.Cell cell(Measure measure, Run run) {
    boolean marked = measure.isRanked()
        && (measure != Measure.ERADICATION_DAYS || Measure.DOSES.of(run).orElse(0) > 0)
        && isBest(measure, run)
        && !comparison.completed().stream().allMatch(other -> isBest(measure, other));
    return HtmlTable.Cell.of(measure.text(run)).marked(marked);
  }

  /** Figures that print alike are equal. */
  private boolean isBest(Measure measure, Run run) {
    return measure
        .text(run)
        .equals(measure.text(
            comparison.completed().stream().min(measure.bestFirst()).orElseThrow()));
  }

  private String tableNote() {
    return String.join(" ", output.legend())
        + (comparison.completed().size() > 1 ? " The best outcomes are marked." : "");
  }
}
