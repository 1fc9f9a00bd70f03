package org.vaxplan.app.fit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.vaxplan.analysis.calibration.Calibration;
import org.vaxplan.analysis.calibration.Reproduction;
import org.vaxplan.analysis.calibration.SeriesFit;
import org.vaxplan.analysis.calibration.StreamFit;
import org.vaxplan.analysis.streams.StreamKind;
import org.vaxplan.io.CsvWriter;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.store.fit.FitDetails;
import org.vaxplan.store.results.CalibrationOutput;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.guessing.Guesser;

/**
 * A fit as files: the fitted scenario, the table of each day's observed and fitted counts, and beside that table
 * the estimates, notes and warnings as JSON.
 *
 * @param scenario the scenario's file
 * @param table the table's file, a CSV
 */
public record SavedFit(Path scenario, Path table) {
  /** Writes the files, each atomically. */
  public void save(Calibration fit) {
    ScenarioFiles.write(scenario, fit.scenario());
    CalibrationOutput.write(table, fit);
    new FitDetails(fit.estimates(), fit.notes(), fit.warnings()).write(details());
  }

  /**
   * Reads the fit back. One that release 1.1 saved has no estimates, notes and warnings.
   *
   * @throws InvalidInputException if a file is not that of a fit
   */
  public Calibration open() {
    Scenario fitted = ScenarioFiles.read(scenario);
    Table days = Guesser.open(TableSource.of(table), "fit");
    Map<StreamKind, Map<String, List<Row>>> byStream = byStreamAndGroup(days);
    List<Row> first = byStream.values().iterator().next().values().iterator().next();
    int day = column(days, "day");
    int firstDay = (int) days.amount(first.get(0), day);
    List<StreamFit> streams = new ArrayList<>();
    byStream.forEach((kind, byGroup) -> {
      List<SeriesFit> bands = new ArrayList<>();
      byGroup.forEach((name, rows) -> {
        if (rows.size() != first.size()
            || IntStream.range(0, rows.size())
                .anyMatch(t -> days.amount(rows.get(t), day) != firstDay + t)) {
          throw days.fault("the rows of " + name
              + " do not cover each day of the fit once, in order. Fit again.");
        }
        bands.add(
            new SeriesFit(name, numbers(days, rows, "observed"), numbers(days, rows, "fitted")));
      });
      streams.add(new StreamFit(
          kind,
          bands,
          days.find("stream").isEmpty()
              ? List.of()
              : numbers(days, byGroup.values().iterator().next(), "perInfection")));
    });
    int lastDay = firstDay + first.size() - 1;
    if (fitted.uncertainty().fit().filter(fit -> fit.lastDay() != lastDay).isPresent()) {
      throw days.fault("it belongs to another fit than " + scenario.getFileName()
          + ". Choose the two files that were saved together.");
    }
    FitDetails details = FitDetails.read(details());
    return new Calibration(
        fitted,
        firstDay,
        streams,
        details.estimates(),
        reproduction(days, first),
        details.notes(),
        details.warnings());
  }

  /** The file of the estimates, notes and warnings. */
  public Path details() {
    return table.resolveSibling(table.getFileName() + ".json");
  }

  /** A table without the column {@code stream} is of deaths. */
  private static Map<StreamKind, Map<String, List<Row>>> byStreamAndGroup(Table days) {
    column(days, "day");
    int group = column(days, "group");
    Map<StreamKind, Map<String, List<Row>>> byStream = new EnumMap<>(StreamKind.class);
    for (Row row : days.rows()) {
      String key = days.find("stream").map(row::get).orElse(StreamKind.DEATHS.key());
      StreamKind kind = Arrays.stream(StreamKind.values())
          .filter(one -> one.key().equals(key))
          .findFirst()
          .orElseThrow(() -> days.fault("\"" + key + "\" is no stream of a fit. Fit again."));
      Map<String, List<Row>> byGroup =
          Objects.requireNonNull(byStream.computeIfAbsent(kind, any -> new LinkedHashMap<>()));
      Objects.requireNonNull(
              byGroup.computeIfAbsent(CsvWriter.unguard(row.get(group)), any -> new ArrayList<>()))
          .add(row);
    }
    return byStream;
  }

  /** Only a fit with a smooth contact factor has these columns. */
  private static List<Reproduction> reproduction(Table days, List<Row> rows) {
    if (days.find("reff").isEmpty()) {
      return List.of();
    }
    return rows.stream()
        .map(row -> new Reproduction(
            days.amount(row, column(days, "r0")),
            days.amount(row, column(days, "reff")),
            days.amount(row, column(days, "reffLow")),
            days.amount(row, column(days, "reffHigh"))))
        .toList();
  }

  private static List<Double> numbers(Table days, List<Row> rows, String name) {
    int column = column(days, name);
    return rows.stream()
        .mapToDouble(row -> name.equals("observed") && row.get(column).isEmpty()
            ? Double.NaN
            : days.amount(row, column))
        .boxed()
        .toList();
  }

  private static int column(Table days, String name) {
    return days.find(name.toLowerCase(Locale.ROOT))
        .orElseThrow(() -> days.fault(
            "it has no column \"" + name + "\". Choose the table that was saved with the fit."));
  }
}
