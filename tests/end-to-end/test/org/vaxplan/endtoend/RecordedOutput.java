package org.vaxplan.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * JSON or CSV that a release printed. Later output keeps every key, every column in its place, and
 * every number to nine digits. In a file named planners-*, a plan may differ as long as it has at
 * most 0.01% more deaths. In one named forecast-*, whose numbers come from sampling, they may move by 5%.
 */
record RecordedOutput(Path file) {
  /** Clock times, and prose for people. */
  private static final Set<String> FREE = Set.of("seconds", "warnings", "description", "allowed");

  void assertKeptBy(String today) throws IOException {
    String recorded = Files.readString(file);
    if (file.toString().endsWith(".csv")) {
      assertThat(cells(today.lines().findFirst().orElseThrow()))
          .startsWith(cells(recorded.lines().findFirst().orElseThrow()));
      JsonArray rows = rows(today);
      // An ensemble's summary has a row for each measure, and there are new measures.
      rows.asList()
          .removeIf(row -> row.getAsJsonObject().has("measure")
              && !recorded.contains(
                  "," + row.getAsJsonObject().get("measure").getAsString() + ","));
      compare("", rows(recorded), rows);
    } else {
      compare("", JsonParser.parseString(recorded), JsonParser.parseString(today));
    }
  }

  private void compare(String key, JsonElement recorded, JsonElement today) {
    String place = file.getFileName() + ": " + key;
    assertThat(today).as(place).isNotNull();
    if (FREE.contains(key) || (isNamed("planners") && key.equals("phases"))) {
      return;
    }
    if (key.equals("findings")) {
      assertThat(today.getAsJsonObject().keySet())
          .as(place)
          .containsAll(recorded.getAsJsonObject().keySet());
    } else if (key.equals("required")) {
      // An option may stop being required, but not begin to be.
      assertThat(today.getAsBoolean()).as(place).isIn(false, recorded.getAsBoolean());
    } else if (recorded instanceof JsonObject object) {
      object
          .asMap()
          .forEach((name, value) -> compare(name, value, today.getAsJsonObject().get(name)));
    } else if (recorded instanceof JsonArray list) {
      // A new strategy takes its place among the released ones, and a new option comes after them.
      if (isNamed("strategies")) {
        List<JsonElement> ids = list.asList().stream().map(RecordedOutput::id).toList();
        today.getAsJsonArray().asList().removeIf(entry -> !ids.contains(id(entry)));
      }
      assertThat(today.getAsJsonArray().size())
          .as(place)
          .isBetween(list.size(), isNamed("strategies") ? Integer.MAX_VALUE : list.size());
      for (int i = 0; i < list.size(); i++) {
        compare(key, list.get(i), today.getAsJsonArray().get(i));
      }
    } else if (recorded instanceof JsonPrimitive value && value.isNumber()) {
      compareNumbers(key, value.getAsDouble(), today.getAsDouble());
    } else if (key.equals("options")) {
      assertThat(today.getAsString()).as(place).startsWith(recorded.getAsString());
    } else if (!isNamed("planners") || !Set.of("strategy", "baseline").contains(key)) {
      assertThat(today).as(place).isEqualTo(recorded);
    }
  }

  private void compareNumbers(String key, double recorded, double today) {
    String place = file.getFileName() + ": " + key;
    if (isNamed("forecast")) {
      assertThat(today)
          .as(place)
          .isCloseTo(
              recorded, within(0.05 * Math.abs(recorded) + (key.endsWith("rror") ? 0.15 : 1)));
    } else if (!isNamed("planners")) {
      // A fit ends where its steps become small, so rounding moves its last digits.
      double digits = isNamed("calibrate") ? 1e-5 : 1e-9;
      assertThat(today).as(place).isCloseTo(recorded, within(digits * (1 + Math.abs(recorded))));
    } else if (key.equals(file.toString().contains("release-1.0") ? "deaths" : "allDeaths")) {
      assertThat(today).as(place).isLessThanOrEqualTo(recorded * 1.0001);
    }
  }

  private static JsonElement id(JsonElement entry) {
    return entry instanceof JsonObject object ? object.get("id") : null;
  }

  private boolean isNamed(String start) {
    return file.getFileName().toString().startsWith(start);
  }

  private static JsonArray rows(String csv) {
    List<String[]> lines = csv.lines().map(RecordedOutput::cells).toList();
    JsonArray rows = new JsonArray();
    for (String[] line : lines.subList(1, lines.size())) {
      JsonObject row = new JsonObject();
      for (int i = 0; i < line.length; i++) {
        row.add(
            lines.get(0)[i],
            line[i].matches("-?\\d+(\\.\\d+)?(E-?\\d+)?")
                ? new JsonPrimitive(Double.valueOf(line[i]))
                : new JsonPrimitive(line[i]));
      }
      rows.add(row);
    }
    return rows;
  }

  private static String[] cells(String line) {
    return line.split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)", -1);
  }
}
