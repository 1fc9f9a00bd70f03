package org.vaxplan.store.results;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vaxplan.io.CsvWriter;
import org.vaxplan.io.JsonText;
import org.vaxplan.io.RowWriter;

/** Writes rows whose cells have names, so that JSON and CSV have the same keys. */
final class Fields {
  private Fields() {}

  /** A cell of a CSV file as JSON, in which an empty one is null. */
  static JsonElement json(Object cell) {
    Object value = CsvWriter.value(cell);
    return value instanceof Number number
        ? JsonText.number(number.doubleValue())
        : JsonText.text(Optional.of(value.toString()).filter(text -> !text.isEmpty()));
  }

  /** An object for each row. */
  static JsonArray objects(List<Map<String, Object>> rows) {
    JsonArray array = new JsonArray();
    for (Map<String, Object> row : rows) {
      JsonObject object = new JsonObject();
      row.forEach((key, cell) -> object.add(key, json(cell)));
      array.add(object);
    }
    return array;
  }

  /** Writes the first row's keys as the header, and then all rows. */
  static void rows(RowWriter out, List<Map<String, Object>> rows) {
    rows.stream().limit(1).forEach(first -> out.row(List.copyOf(first.keySet())));
    rows.forEach(row -> out.row(List.copyOf(row.values())));
  }
}
