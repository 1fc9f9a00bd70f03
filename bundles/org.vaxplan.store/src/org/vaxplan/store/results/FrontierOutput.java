package org.vaxplan.store.results;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.vaxplan.analysis.Frontier;
import org.vaxplan.io.JsonText;
import org.vaxplan.io.RowWriter;
import org.vaxplan.io.TextTable;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.strategy.run.Run;

/**
 * A frontier as text and files. The last row, with no deadline, is the unconstrained plan.
 *
 * @param frontier the deadlines and their plans
 */
public record FrontierOutput(Frontier frontier) implements Sheets.Storable {
  private static final List<Measure> COLUMNS = List.of(
      Measure.INFECTED_DAYS,
      Measure.PEAK_ICU,
      Measure.DOSES,
      Measure.ERADICATION_DAYS,
      Measure.FINAL_REFF);

  /** The columns of a table after the deaths. */
  public List<Measure> afterDeaths() {
    return COLUMNS.stream()
        .filter(measure -> measure.appliesTo(frontier.scenario()))
        .toList();
  }

  @Override
  public String table() {
    List<Measure> measures = afterDeaths();
    TextTable table = new TextTable(Stream.concat(
            Stream.of("Deadline", Measure.ALL_DEATHS.title(), "Extra deaths"),
            measures.stream().map(Measure::title))
        .toList());
    eachRow((deadline, run) -> table.row(Stream.concat(
            Stream.of(
                deadline.isPresent() ? Numbers.count(deadline.getAsInt(), "day") : "none",
                Numbers.grouped(run.outcomes().allDeaths(), 2),
                Numbers.grouped(
                    run.outcomes().allDeaths()
                        - frontier.unconstrained().outcomes().allDeaths(),
                    2)),
            measures.stream().map(measure -> measure.text(run)))
        .toList()));
    return ComparisonOutput.heading(frontier.scenario()) + table;
  }

  @Override
  public String json() {
    JsonArray points = new JsonArray();
    eachRow((deadline, run) -> {
      JsonObject json = new JsonObject();
      json.add("within", JsonText.number(deadline.stream().asDoubleStream().findFirst()));
      RunFields.json(run).asMap().forEach(json::add);
      points.add(json);
    });
    JsonObject root = new JsonObject();
    root.addProperty("scenario", frontier.scenario().name());
    root.add("points", points);
    return JsonText.pretty(root);
  }

  @Override
  public void rows(RowWriter out) {
    List<Measure> further = Measure.further(frontier.scenario());
    out.row(Stream.of(
            List.of("within"),
            RunFields.csvHeader(),
            RunFields.addedHeader(),
            further.stream().map(Measure::key).toList())
        .flatMap(List::stream)
        .toList());
    eachRow((deadline, run) -> {
      List<Object> row = new ArrayList<>(List.of(deadline));
      row.addAll(RunFields.csvRow(run));
      row.addAll(RunFields.addedRow(run));
      further.forEach(measure -> row.add(measure.of(run)));
      out.row(row);
    });
  }

  /** Each plan once, from the earliest deadline to none. */
  public List<Run.Completed> plans() {
    return Stream.concat(
            frontier.points().stream().map(Frontier.Point::run),
            Stream.of(frontier.unconstrained()))
        .distinct()
        .toList();
  }

  @Override
  public Sheets sheets() {
    return RunFiles.sheets(this, frontier.scenario(), plans());
  }

  private void eachRow(BiConsumer<OptionalInt, Run.Completed> action) {
    frontier
        .points()
        .forEach(point -> action.accept(OptionalInt.of(point.withinDays()), point.run()));
    action.accept(OptionalInt.empty(), frontier.unconstrained());
  }
}
