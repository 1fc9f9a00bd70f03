package org.vaxplan.workbench.session;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.vaxplan.model.text.Message;
import org.vaxplan.store.results.ComparisonOutput;
import org.vaxplan.store.results.Measure;
import org.vaxplan.store.results.StrategyNames;
import org.vaxplan.strategy.run.Run;

/** The comparison as rows of text, in the order that the user has chosen. Its figures are the command line's. */
public final class ComparisonTable {
  /** The rows that the usual layout has room for on a small screen. */
  public static final int ROWS_IN_SIGHT = 5;

  private static final String STRATEGY = "Strategy";
  private static final String FAILED = "failed";
  private static final String GAIN = "Deaths averted";

  /**
   * @param title the heading
   * @param help what it holds, in a sentence
   */
  public record Column(String title, String help) {}

  /**
   * @param text as shown
   * @param rank sorts the column, the best first; empty where there is no figure
   * @param best whether no row is better, and some row is worse
   */
  public record Figure(String text, OptionalDouble rank, boolean best) {}

  /**
   * @param strategy as typed
   * @param figures one for each column after the first
   * @param current whether the figures are for the scenario as it is now
   * @param status a word or two on the run; empty if there is nothing to say
   * @param warnings whole sentences; for a run that failed, why it did
   */
  public record Line(
      String strategy,
      List<Figure> figures,
      boolean current,
      String status,
      List<Message> warnings) {
    /** Whether its warnings tell of a failure. */
    public boolean failed() {
      return status.equals(FAILED);
    }

    /** The text of each column. */
    public List<String> cells() {
      return Stream.concat(
              Stream.of(named(strategy) + (status.isEmpty() ? "" : " (" + status + ")")),
              figures.stream().map(Figure::text))
          .toList();
    }
  }

  /**
   * @param column the title of the column to sort by; any other text leaves the selection's order
   * @param reversed whether the worst comes first
   */
  public record Order(String column, boolean reversed) {
    /** The selection's order. */
    public static final Order NONE = new Order("", false);

    /** After a click on a heading: best first, then worst first, then unsorted. */
    public Order next(String clicked) {
      if (!clicked.equals(column)) {
        return new Order(clicked, false);
      }
      return reversed ? NONE : new Order(column, true);
    }
  }

  private final ComparisonOutput output;
  private final List<Results.Row> rows;
  private final List<Measure> measures;

  /** The results as they are now. */
  public ComparisonTable(Results results) {
    output = results.output();
    rows = results.rows();
    measures = output.columns();
  }

  /** A strategy as typed, with its plain name if that says more. */
  public static String named(String strategy) {
    return strategy
        + StrategyNames.plain(strategy)
            .filter(name ->
                !strategy.contains(":") && !name.replace(' ', '-').equalsIgnoreCase(strategy))
            .map(name -> " \u00b7 " + name)
            .orElse("");
  }

  /** All headings, the strategy's first. */
  public List<Column> columns() {
    List<Column> columns = new ArrayList<>(List.of(new Column(
        STRATEGY, "The strategy and its options, as on the command line, and its name.")));
    for (Measure measure : measures) {
      columns.add(new Column(
          output.title(measure),
          measure.equals(Measure.ALL_DEATHS)
              ? ComparisonOutput.deathsLegend(output.comparison().scenario())
              : measure.meaning()));
      if (measure.equals(Measure.ALL_DEATHS)) {
        columns.add(new Column(GAIN, "All the baseline's deaths less this strategy's."));
      }
    }
    return columns;
  }

  /**
   * A line for each strategy that is compared; those without a figure come last. More than {@link
   * #ROWS_IN_SIGHT} are ranked by the objective unless another order is chosen, so that the winner is seen.
   */
  public List<Line> lines(Order order) {
    List<Line> lines = rows.stream().map(this::line).toList();
    int column = columns().stream().map(Column::title).toList().indexOf(order.column());
    if (column < 0) {
      return lines.size() > ROWS_IN_SIGHT
          ? lines(new Order(output.title(measures.get(0)), false))
          : lines;
    }
    double sign = order.reversed() ? -1 : 1;
    Comparator<Line> byName = Comparator.comparing(Line::strategy);
    Comparator<Line> byFigure =
        Comparator.comparingDouble(line -> line.figures().get(column - 1).rank().stream()
            .map(rank -> sign * rank)
            .findFirst()
            .orElse(Double.POSITIVE_INFINITY));
    return lines.stream()
        .sorted(column > 0 ? byFigure : order.reversed() ? byName.reversed() : byName)
        .toList();
  }

  /** The headings and the lines, for the clipboard. */
  public List<List<String>> cells() {
    return Stream.concat(
            Stream.of(columns().stream().map(Column::title).toList()),
            lines(Order.NONE).stream().map(Line::cells))
        .toList();
  }

  /** Each warning once, with the strategies that it concerns. */
  public static Map<String, List<String>> warnings(List<Run.Completed> runs) {
    Map<String, List<String>> warnings = new LinkedHashMap<>();
    for (Run.Completed run : runs) {
      run.warnings()
          .forEach(text ->
              warnings.computeIfAbsent(text, first -> new ArrayList<>()).add(run.strategy()));
    }
    return warnings;
  }

  private Line line(Results.Row row) {
    List<Figure> figures = new ArrayList<>();
    for (Measure measure : measures) {
      Figure figure = figure(row, measure);
      figures.add(figure);
      if (measure.equals(Measure.ALL_DEATHS)) {
        figures.add(gain(row, figure.best()));
      }
    }
    return new Line(row.strategy(), figures, row.current(), status(row), warnings(row));
  }

  /** Advice about a setting is left out: that is the time limit, for which the window has no field. */
  private static List<Message> warnings(Results.Row row) {
    return row.run()
        .filter(run -> row.needs().isEmpty())
        .map(run -> run instanceof Run.Failed failed
            ? List.of(
                failed.advice().settings().isEmpty()
                    ? failed.message()
                    : Message.of(failed.error()))
            : ((Run.Completed) run).rankedWarnings())
        .orElse(List.of());
  }

  private Figure figure(Results.Row row, Measure measure) {
    Optional<Run> run = row.run().filter(Run.Completed.class::isInstance);
    if (run.isEmpty()) {
      return new Figure("", OptionalDouble.empty(), false);
    }
    String text = measure.text(run.get());
    List<Run.Completed> rivals = output.comparison().completed();
    // Ties are judged on what is shown, or one of two equal figures would be marked.
    boolean best = measure.isRanked()
        && isCompared(run.get())
        && rivals.stream().min(measure.bestFirst()).map(measure::text).equals(Optional.of(text))
        && rivals.stream().anyMatch(rival -> !measure.text(rival).equals(text));
    return new Figure(
        text,
        measure.of(run.get()).stream()
            .map(value -> measure.isMoreBetter() ? -value : value)
            .findFirst(),
        best);
  }

  /** A gain means something only between runs on one scenario. */
  private Figure gain(Results.Row row, boolean best) {
    Optional<Run> run = row.run().filter(this::isCompared);
    return run.flatMap(output::gain)
        .map(gain -> new Figure(
            output.gainText(run.orElseThrow()), OptionalDouble.of(-gain.deathsAverted()), best))
        .orElse(new Figure("", OptionalDouble.empty(), false));
  }

  private boolean isCompared(Run run) {
    return output.comparison().runs().stream().anyMatch(shown -> shown == run);
  }

  private static String status(Results.Row row) {
    if (row.task().isPresent()) {
      return Math.round(100 * row.task().get().done()) + "%";
    }
    if (!row.current()) {
      return row.run().isPresent() ? "out of date" : "not run";
    }
    if (row.run().orElseThrow() instanceof Run.Completed run) {
      return ComparisonOutput.missed(run.misses());
    }
    return row.needs().isEmpty() ? FAILED : "needs " + String.join(", ", row.needs());
  }
}
