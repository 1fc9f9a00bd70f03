package org.vaxplan.store.scenario;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.vaxplan.io.AtomicFiles;
import org.vaxplan.io.InputFiles;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Spelling;

/** Scenarios from and to files, and the built-in ones. */
public final class ScenarioFiles {
  /** The format that is written, and the newest that is read. */
  public static final int FORMAT = 1;

  /** The built-in scenarios' names. */
  public static final List<String> BUILT_IN = List.of(
      "wallonia",
      "wallonia-hospital",
      "wallonia-limits",
      "wallonia-ramp",
      "wallonia-two-vaccines",
      "wallonia-uncertain",
      "autumn-booster",
      "influenza-season",
      "eight-regions");

  private ScenarioFiles() {}

  /**
   * The file of that name or, where there is none, the built-in scenario.
   *
   * @throws InvalidInputException if there is neither, or the file is at fault
   */
  public static Scenario load(String fileOrName) {
    Path file;
    try {
      file = Path.of(fileOrName);
    } catch (InvalidPathException malformed) {
      throw new InvalidInputException(
              "", "this is not a valid path here (" + malformed.getReason() + "). Rename the file.")
          .in(fileOrName);
    }
    String name = fileOrName.toLowerCase(Locale.ROOT);
    if (BUILT_IN.contains(name) && !Files.isRegularFile(file)) {
      return builtIn(name);
    }
    if (Files.notExists(file) && file.getParent() == null) {
      throw new InvalidInputException(
              "", "there is no such file or built-in scenario. " + Spelling.hint(name, BUILT_IN))
          .in(fileOrName);
    }
    return read(file);
  }

  /** One of {@link #BUILT_IN}, whatever files there are. */
  public static Scenario builtIn(String name) {
    return ScenarioReader.read(resource(name + ".json"));
  }

  /** Reads a file; a fault names it. */
  public static Scenario read(Path file) {
    try {
      return parse(InputFiles.text(file));
    } catch (InvalidInputException invalid) {
      throw invalid.in(file.toString());
    }
  }

  /** Reads JSON text, and checks that the epidemic without doses takes only valid steps. */
  public static Scenario parse(String json) {
    Scenario scenario = ScenarioReader.read(json);
    MemoryCheck.of(scenario);
    Epidemic.of(scenario).withoutVaccination();
    return scenario;
  }

  /** JSON text that reads back as an equal scenario. */
  public static String toJson(Scenario scenario) {
    return ScenarioWriter.write(scenario);
  }

  /** Saves atomically. */
  public static void write(Path file, Scenario scenario) {
    AtomicFiles.write(file, toJson(scenario));
  }

  /** The JSON Schema of the format. */
  public static String schema() {
    return ScenarioWriter.schema(resource("uncertainty.schema.json"));
  }

  private static String resource(String name) {
    try (InputStream in =
        Objects.requireNonNull(ScenarioFiles.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
