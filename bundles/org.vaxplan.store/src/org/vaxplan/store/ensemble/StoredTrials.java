package org.vaxplan.store.ensemble;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.vaxplan.analysis.ensemble.Experiment;
import org.vaxplan.analysis.ensemble.Series;
import org.vaxplan.analysis.ensemble.Trial;
import org.vaxplan.io.InputFiles;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.store.results.Measure;

/**
 * How far a folder's files are whole.
 *
 * @param next the index of the first trial that they lack
 * @param lengths by file, the bytes up to there; 0 if there is no trial
 */
record StoredTrials(int next, Map<String, Long> lengths) {
  /**
   * Hands a folder's whole trials to the sink, in order.
   *
   * @throws InvalidInputException if a file was changed or cannot be read
   */
  static StoredTrials read(Path folder, Manifest manifest, Consumer<Trial> sink) {
    Experiment experiment = manifest.experiment();
    TrialFormat layout = new TrialFormat(manifest);
    Path rowsFile = folder.resolve(layout.rowsFile());
    Path curvesFile = folder.resolve(TrialFormat.CURVES);
    int start = manifest.shard().start(experiment);
    if (!layout.curves(start).isEmpty() && Files.exists(rowsFile) && Files.notExists(curvesFile)) {
      throw new InvalidInputException(
              "",
              "the file is missing. Restore it, or delete " + layout.rowsFile() + " and run again.")
          .in(curvesFile.toString());
    }
    try (CsvLineReader rows = new CsvLineReader(rowsFile, layout.header(layout.rowsFile()));
        CsvLineReader curves = new CsvLineReader(curvesFile, layout.header(TrialFormat.CURVES))) {
      StoredTrials stored = new StoredTrials(start, Map.of());
      while (stored.next() < manifest.shard().end(experiment)) {
        Optional<Trial> trial = trial(layout, stored.next(), rows, curves);
        if (trial.isEmpty()) {
          return stored;
        }
        sink.accept(trial.get());
        stored = new StoredTrials(
            stored.next() + 1,
            Map.of(layout.rowsFile(), rows.length(), TrialFormat.CURVES, curves.length()));
      }
      rows.checkEnd();
      if (curves.length() > 0) {
        curves.checkEnd();
      }
      return stored;
    } catch (IOException failure) {
      throw new InvalidInputException(
              "",
              "the results cannot be read (" + InputFiles.reason(failure)
                  + "). Check the permissions.")
          .in(folder.toString());
    }
  }

  long length(String file) {
    return lengths.getOrDefault(file, 0L);
  }

  private static Optional<Trial> trial(
      TrialFormat layout, int index, CsvLineReader rows, CsvLineReader curves) throws IOException {
    String number = Integer.toString(index + 1);
    List<Double> numbers = layout.experiment().numbers(index);
    List<Trial.Result> results = new ArrayList<>();
    for (String strategy : layout.experiment().strategies()) {
      Optional<List<String>> row = rows.next(number, TrialFormat.flat(strategy));
      if (row.isEmpty()) {
        return Optional.empty();
      }
      Iterator<String> cells = row.get().listIterator(2);
      for (double expected : numbers) {
        if (rows.number(cells.next()) != expected) {
          throw rows.changed();
        }
      }
      Map<Series, float[]> kept = new EnumMap<>(Series.class);
      for (Series curve : layout.curves(index)) {
        Optional<List<String>> days = curves.next(number, TrialFormat.flat(strategy), curve.key());
        if (days.isEmpty()) {
          return Optional.empty();
        }
        if (!days.get().get(3).isEmpty()) {
          kept.put(curve, floats(days.get().subList(3, days.get().size()), curves));
        }
      }
      results.add(result(layout, strategy, cells, kept, rows));
    }
    return Optional.of(new Trial(index, numbers, results));
  }

  private static Trial.Result result(
      TrialFormat layout,
      String strategy,
      Iterator<String> cells,
      Map<Series, float[]> curves,
      CsvLineReader rows) {
    Map<String, Double> figures = new HashMap<>();
    Consumer<String> readFigure = key -> {
      String cell = cells.next();
      if (!cell.isEmpty()) {
        figures.put(key, rows.number(cell));
      }
    };
    Measures.keys(Measure.FIRST).forEach(readFigure);
    String warnings = cells.next();
    Optional<String> error = Optional.of(cells.next()).filter(text -> !text.isEmpty());
    layout.addedKeys().forEach(readFigure);
    if (error.isPresent() == figures.containsKey(Measure.DEATHS.key())) {
      throw rows.changed();
    }
    return new Trial.Result(
        strategy,
        figures,
        warnings.isEmpty()
            ? List.of()
            : List.of(warnings.split(Pattern.quote(TrialFormat.SEPARATOR))),
        error,
        curves);
  }

  private static float[] floats(List<String> cells, CsvLineReader source) {
    float[] values = new float[cells.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) source.number(cells.get(i));
    }
    return values;
  }
}
