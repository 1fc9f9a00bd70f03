package org.vaxplan.store.ensemble;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vaxplan.analysis.ensemble.Breakdown;
import org.vaxplan.analysis.ensemble.DailySeries;
import org.vaxplan.analysis.ensemble.Experiment;
import org.vaxplan.analysis.ensemble.Trial;
import org.vaxplan.io.InputFiles;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Harm;
import org.vaxplan.model.text.Message;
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
    int start = manifest.shard().start(experiment);
    for (String file : layout.files()) {
      boolean needed = !file.equals(TrialFormat.CURVES) || !layout.curves(start).isEmpty();
      if (needed && Files.exists(rowsFile) && Files.notExists(folder.resolve(file))) {
        throw new InvalidInputException(
                "",
                "the file is missing. Restore it, or delete " + layout.rowsFile()
                    + " and run again.")
            .in(folder.resolve(file).toString());
      }
    }
    try (Readers readers = new Readers()) {
      for (String file : layout.files()) {
        readers.open.put(file, new CsvLineReader(folder.resolve(file), layout.header(file)));
      }
      StoredTrials stored = new StoredTrials(start, Map.of());
      while (stored.next() < manifest.shard().end(experiment)) {
        Optional<Trial> trial = trial(layout, stored.next(), readers);
        if (trial.isEmpty()) {
          return stored;
        }
        sink.accept(trial.get());
        stored = new StoredTrials(stored.next() + 1, readers.lengths());
      }
      for (CsvLineReader reader : readers.open.values()) {
        if (reader.length() > 0) {
          reader.checkEnd();
        }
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

  private static Optional<Trial> trial(TrialFormat layout, int index, Readers readers)
      throws IOException {
    CsvLineReader rows = readers.of(layout.rowsFile());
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
      Map<DailySeries, float[]> kept = new HashMap<>();
      for (DailySeries curve : layout.curves(index)) {
        CsvLineReader curves = readers.of(TrialFormat.CURVES);
        Optional<List<String>> days =
            curves.next(number, TrialFormat.flat(strategy), TrialFormat.flat(curve.key()));
        if (days.isEmpty()) {
          return Optional.empty();
        }
        if (!days.get().get(3).isEmpty()) {
          kept.put(curve, floats(days.get().subList(3, days.get().size()), curves));
        }
      }
      Map<String, Double> figures = new HashMap<>();
      for (Breakdown parts : layout.breakdowns()) {
        if (!readParts(parts, readers.of(TrialFormat.file(parts)), number, strategy, figures)) {
          return Optional.empty();
        }
      }
      results.add(result(layout, strategy, cells, figures, kept, rows));
    }
    return Optional.of(new Trial(index, numbers, results));
  }

  /** Whether the file has all of one run's lines. */
  private static boolean readParts(
      Breakdown parts,
      CsvLineReader lines,
      String number,
      String strategy,
      Map<String, Double> figures)
      throws IOException {
    for (int part = 0; part < parts.names().size(); part++) {
      Optional<List<String>> line = lines.next(
          number, TrialFormat.flat(strategy), TrialFormat.flat(parts.names().get(part)));
      if (line.isEmpty()) {
        return false;
      }
      Iterator<String> cells =
          line.get().listIterator(line.get().size() - parts.figures().size());
      for (String figure : parts.figures()) {
        String cell = cells.next();
        if (!cell.isEmpty()) {
          figures.put(parts.key(part, figure), lines.number(cell));
        }
      }
    }
    return true;
  }

  private static Trial.Result result(
      TrialFormat layout,
      String strategy,
      Iterator<String> cells,
      Map<String, Double> figures,
      Map<DailySeries, float[]> curves,
      CsvLineReader rows) {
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
        ranked(warnings, layout.ranksWarnings() ? cells.next() : ""),
        error,
        curves);
  }

  private static List<Message> ranked(String warnings, String harms) {
    List<Message> ranked = new ArrayList<>();
    Iterator<String> ranks = List.of(harms.split(" ")).iterator();
    for (String text :
        warnings.isEmpty() ? new String[0] : warnings.split(Pattern.quote(TrialFormat.SEPARATOR))) {
      String rank = ranks.hasNext() ? ranks.next() : "";
      ranked.add(Message.of(
          Stream.of(Harm.values())
              .filter(harm -> harm.name().equalsIgnoreCase(rank))
              .findFirst()
              .orElse(Harm.DOUBT),
          text));
    }
    return ranked;
  }

  private static float[] floats(List<String> cells, CsvLineReader source) {
    float[] values = new float[cells.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) source.number(cells.get(i));
    }
    return values;
  }

  /** A reader for each of a folder's files. */
  private static final class Readers implements AutoCloseable {
    private final Map<String, CsvLineReader> open = new LinkedHashMap<>();

    CsvLineReader of(String file) {
      return Objects.requireNonNull(open.get(file));
    }

    Map<String, Long> lengths() {
      Map<String, Long> lengths = new HashMap<>();
      open.forEach((file, reader) -> lengths.put(file, reader.length()));
      return lengths;
    }

    @Override
    public void close() throws IOException {
      for (CsvLineReader reader : open.values()) {
        reader.close();
      }
    }
  }
}
