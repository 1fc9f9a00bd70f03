package org.vaxplan.store.fit;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.vaxplan.analysis.calibration.Estimate;
import org.vaxplan.io.AtomicFiles;
import org.vaxplan.io.JsonText;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Message;

/**
 * A fit's parameters and remarks, as a JSON file. A remark comes back as plain text.
 *
 * @param estimates the fitted parameters
 * @param notes what was assumed or left out
 * @param warnings why the fit may mislead, the most harmful first
 */
public record FitDetails(List<Estimate> estimates, List<Message> notes, List<Message> warnings) {
  /** Writes the file atomically. */
  public void write(Path file) {
    JsonArray parameters = new JsonArray();
    for (Estimate estimate : estimates) {
      JsonObject json = new JsonObject();
      json.addProperty("parameter", estimate.name());
      json.add("start", JsonText.number(estimate.start()));
      json.add("fitted", JsonText.number(estimate.value()));
      json.add("low", JsonText.number(estimate.low()));
      json.add("high", JsonText.number(estimate.high()));
      parameters.add(json);
    }
    JsonObject root = new JsonObject();
    root.add("parameters", parameters);
    root.add("notes", JsonText.strings(notes.stream().map(Message::toString).toList()));
    root.add(
        "warnings", JsonText.strings(warnings.stream().map(Message::toString).toList()));
    AtomicFiles.write(file, JsonText.pretty(root));
  }

  /**
   * Reads the file; there are no details if it does not exist.
   *
   * @throws InvalidInputException if it is damaged
   */
  public static FitDetails read(Path file) {
    if (!Files.exists(file)) {
      return new FitDetails(List.of(), List.of(), List.of());
    }
    try {
      JsonObject root = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
      return new FitDetails(
          list(root, "parameters", item -> estimate(item.getAsJsonObject())),
          list(root, "notes", item -> Message.of(item.getAsString())),
          list(root, "warnings", item -> Message.of(item.getAsString())));
    } catch (IOException
        | JsonParseException
        | IllegalStateException
        | UnsupportedOperationException
        | NumberFormatException damaged) {
      throw new InvalidInputException(
              "",
              "it does not hold a fit's parameters and remarks. Delete it to open the fit without them, or fit again.")
          .in(file.toString());
    }
  }

  private static Estimate estimate(JsonObject json) {
    // JSON has no infinity, which ends the interval of a parameter that is not determined.
    ToDoubleFunction<String> number = key -> member(json, key).isJsonNull()
        ? Double.POSITIVE_INFINITY
        : member(json, key).getAsDouble();
    return new Estimate(
        member(json, "parameter").getAsString(),
        number.applyAsDouble("start"),
        number.applyAsDouble("fitted"),
        number.applyAsDouble("low"),
        number.applyAsDouble("high"));
  }

  private static <T> List<T> list(JsonObject json, String key, Function<JsonElement, T> item) {
    return member(json, key).getAsJsonArray().asList().stream().map(item).toList();
  }

  private static JsonElement member(JsonObject json, String key) {
    if (!json.has(key)) {
      throw new JsonParseException("No key " + key);
    }
    return json.get(key);
  }
}
