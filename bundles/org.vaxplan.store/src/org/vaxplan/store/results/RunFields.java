package org.vaxplan.store.results;

import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vaxplan.io.JsonText;
import org.vaxplan.model.Outcomes;
import org.vaxplan.strategy.Announcement;
import org.vaxplan.strategy.run.Run;

/** One run's figures, as the JSON and CSV of every command give them. */
final class RunFields {
  private RunFields() {}

  static JsonObject json(Run run) {
    JsonObject json = new JsonObject();
    json.addProperty("strategy", run.strategy());
    for (Measure measure : Measure.values()) {
      json.add(measure.key(), JsonText.number(measure.of(run)));
    }
    for (Measure measure : List.of(
        Measure.EARLIER_DEATHS,
        Measure.OVERDUE,
        Measure.COST,
        Measure.QALYS_LOST,
        Measure.NET_BENEFIT,
        Measure.LEAST_SHARE)) {
      json.add(measure.key(), JsonText.number(measure.of(run)));
    }
    json.add(
        "outcomes",
        run instanceof Run.Completed done ? outcomes(done.outcomes()) : JsonNull.INSTANCE);
    json.add(
        "regions",
        run instanceof Run.Completed done
            ? Fields.objects(RegionTables.fields(done))
            : JsonNull.INSTANCE);
    json.addProperty("seconds", run.seconds());
    json.add("warnings", JsonText.strings(warnings(run)));
    json.add("error", JsonText.text(error(run)));
    json.add("asRule", JsonText.text(asRule(run)));
    json.add(
        "calendar",
        run instanceof Run.Completed completed ? PhaseCalendar.json(completed) : JsonNull.INSTANCE);
    return json;
  }

  private static JsonArray outcomes(Outcomes outcomes) {
    JsonArray array = new JsonArray();
    for (int o = 0; o < outcomes.names().size(); o++) {
      JsonObject json = new JsonObject();
      json.addProperty("name", outcomes.names().get(o));
      json.add("total", JsonText.number(outcomes.total(o)));
      json.add("peak", JsonText.number(outcomes.peak(o)));
      json.add("overflow", JsonText.number(outcomes.overflow(o)));
      array.add(json);
    }
    return array;
  }

  static List<String> csvHeader() {
    List<String> header = new ArrayList<>(List.of("strategy"));
    Measure.FIRST.stream().map(Measure::key).forEach(header::add);
    header.addAll(List.of("seconds", "warnings", "error"));
    return header;
  }

  static List<Object> csvRow(Run run) {
    List<Object> row = new ArrayList<>(List.of(run.strategy()));
    Measure.FIRST.stream().map(measure -> measure.of(run)).forEach(row::add);
    row.addAll(List.of(run.seconds(), String.join(" | ", warnings(run)), error(run)));
    return row;
  }

  /** The columns that come after all those of release 1.0. */
  static List<String> addedHeader() {
    return Stream.concat(Measure.ADDED.stream().map(Measure::key), Stream.of("asRule"))
        .toList();
  }

  static List<Object> addedRow(Run run) {
    List<Object> row = new ArrayList<>();
    Measure.ADDED.forEach(measure -> row.add(measure.of(run)));
    row.add(asRule(run));
    return row;
  }

  private static Optional<String> asRule(Run run) {
    return run instanceof Run.Completed completed
        ? completed.announcement().map(Announcement::asRule)
        : Optional.empty();
  }

  static List<String> warnings(Run run) {
    return run instanceof Run.Completed completed ? completed.warnings() : List.of();
  }

  private static Optional<String> error(Run run) {
    return run instanceof Run.Failed failed ? Optional.of(failed.error()) : Optional.empty();
  }
}
