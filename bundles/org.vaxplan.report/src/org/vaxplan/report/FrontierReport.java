package org.vaxplan.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.analysis.Frontier;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Setting;
import org.vaxplan.report.figure.ComparisonFigures;
import org.vaxplan.report.figure.FrontierFigure;
import org.vaxplan.report.figure.Palette;
import org.vaxplan.report.figure.StrategyPanels;
import org.vaxplan.store.results.ComparisonOutput;
import org.vaxplan.store.results.FrontierOutput;
import org.vaxplan.store.results.Measure;
import org.vaxplan.strategy.run.Run;

/** The report on a frontier. */
public final class FrontierReport {
  /** Half the last digit that the findings print: a smaller difference in deaths is a tie. */
  private static final double TIE = 0.05;

  /** The share of more deaths below which a deadline is called cheap. */
  private static final double CHEAP = 0.01;

  private final Frontier frontier;
  private final Run.Completed free;
  private final List<Measure> measures;

  private FrontierReport(Frontier frontier) {
    this.frontier = frontier;
    free = frontier.unconstrained();
    measures = new FrontierOutput(frontier).afterDeaths();
  }

  /**
   * The page.
   *
   * @param mostPoints as given to {@link Frontier#compute}
   */
  public static String html(Frontier frontier, int mostPoints, Provenance provenance) {
    return new FrontierReport(frontier)
        .page()
        .reproduction(
            provenance, "frontier", List.of(Setting.of("points").to(Integer.toString(mostPoints))))
        .html();
  }

  private Page page() {
    Page page = new Page("Deaths against the deadline for eradication", frontier.scenario())
        .findings(findings());
    page.panels(FrontierFigure.of(frontier));
    Comparison shown = new Comparison(
        frontier.scenario(),
        Stream.concat(
                Stream.concat(frontier.points().stream().limit(1), cheap().stream())
                    .<Run>map(Frontier.Point::run),
                Stream.of(free))
            .distinct()
            .toList());
    return page.section("Results")
        .table(table())
        .note(ComparisonOutput.allDeaths(frontier.scenario())
            + ". The other figures count from the start of vaccination. Extra deaths: against the plan with no deadline. "
            + RunText.glossary(measures))
        .warnings(RunText.warnings(new FrontierOutput(frontier).plans()))
        .section("The plans named in the findings")
        .panels(new StrategyPanels(shown).doses())
        .panels(new ComparisonFigures(shown, Palette.EMPTY).closeUp())
        .assumptions(List.of(
            RunText.CERTAINTY,
            "Each plan is the best that the solver found; a better one may exist."));
  }

  private List<String> findings() {
    OptionalInt days = free.outcomes().eradicationDays();
    String without = "With no deadline, the best plan found gives "
        + Prose.deaths(free.outcomes().allDeaths())
        + (days.isPresent()
            ? " and eradicates the disease in " + Numbers.count(days.getAsInt(), "day") + "."
            : " and does not eradicate the disease by day "
                + frontier.scenario().days() + ".");
    List<String> sentences = new ArrayList<>();
    if (frontier.points().isEmpty()) {
      sentences.add("No plan was found that eradicates the disease by day "
          + frontier.scenario().days() + ".");
      sentences.add(without);
    } else {
      Frontier.Point fastest = frontier.points().get(0);
      sentences.add("The fastest plan found eradicates the disease within "
          + Numbers.count(fastest.withinDays(), "day") + " of the start of vaccination, "
          + cost(fastest) + ".");
      sentences.add(without);
      cheap()
          .filter(point -> !point.equals(fastest))
          .ifPresent(point -> sentences.add(
              "Of the deadlines tried, the earliest that adds at most 1% to the deaths is "
                  + Numbers.count(point.withinDays(), "day") + ", " + cost(point) + "."));
    }
    if (!RunText.warnings(new FrontierOutput(frontier).plans()).isEmpty()) {
      sentences.add("Read the warnings below before choosing a plan.");
    }
    return sentences;
  }

  private Optional<Frontier.Point> cheap() {
    return frontier.points().stream()
        .filter(point -> extra(point.run()) <= CHEAP * free.outcomes().allDeaths())
        .findFirst();
  }

  private String cost(Frontier.Point point) {
    double extra = extra(point.run());
    double reference = free.outcomes().allDeaths();
    if (Math.abs(extra) < TIE) {
      return "with the same deaths as with no deadline";
    }
    return "with " + Numbers.grouped(Math.abs(extra), 1) + (extra > 0 ? " more" : " fewer")
        + " deaths"
        + (reference > 0 ? " (" + Prose.percent(100 * Math.abs(extra) / reference) + ")" : "")
        + " than with no deadline";
  }

  private HtmlTable table() {
    List<String> header =
        new ArrayList<>(List.of("Deadline", Measure.ALL_DEATHS.title(), "Extra deaths"));
    measures.forEach(measure -> header.add(measure.title()));
    List<List<HtmlTable.Cell>> rows = new ArrayList<>();
    frontier
        .points()
        .forEach(point -> rows.add(row(Numbers.count(point.withinDays(), "day"), point.run())));
    rows.add(row("none", free));
    return new HtmlTable(header, rows);
  }

  private List<HtmlTable.Cell> row(String deadline, Run.Completed run) {
    return Stream.concat(
            Stream.of(
                deadline,
                Numbers.grouped(run.outcomes().allDeaths(), 2),
                Numbers.grouped(extra(run), 2)),
            measures.stream().map(measure -> measure.text(run)))
        .map(HtmlTable.Cell::of)
        .toList();
  }

  private double extra(Run.Completed run) {
    return run.outcomes().allDeaths() - free.outcomes().allDeaths();
  }
}
