package org.vaxplan.store.ensemble;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vaxplan.analysis.ensemble.Breakdown;
import org.vaxplan.analysis.ensemble.DailySeries;
import org.vaxplan.analysis.ensemble.Experiment;
import org.vaxplan.analysis.ensemble.Sweep;
import org.vaxplan.analysis.ensemble.Trial;
import org.vaxplan.analysis.ensemble.VariedParameter;
import org.vaxplan.io.CsvWriter;
import org.vaxplan.store.results.Measure;

/**
 * The CSV files of an experiment. Each row is one line, and each trial has a fixed number of them,
 * so that a reader can tell where an interrupted file stops being whole.
 *
 * @param experiment whose files they are
 * @param measures the figures in its rows
 * @param breakdowns the parts of the population that have files of their own
 * @param ranksWarnings whether a last column has the harm of each warning
 */
record TrialFormat(
    Experiment experiment,
    List<Measure> measures,
    List<Breakdown> breakdowns,
    boolean ranksWarnings) {
  static final String CURVES = "curves.csv";
  static final String COVERAGE = "coverage.csv";
  static final String REGIONS = "regions.csv";
  static final String SUMMARY = "summary.json";

  /** Between a run's warnings. */
  static final String SEPARATOR = " | ";

  TrialFormat(Manifest manifest) {
    this(manifest.experiment(), manifest.measures(), manifest.breakdowns(), manifest.format() >= 3);
  }

  /** The keys of the figures after a row's warnings and error; the others come before them. */
  List<String> addedKeys() {
    return Measures.keys(measures.subList(Measure.FIRST.size(), measures.size()));
  }

  /** Users' or plugins' text on one line. */
  static String flat(String text) {
    return text.replace('\n', ' ').replace('\r', ' ');
  }

  /** draws.csv or cells.csv. */
  String rowsFile() {
    return experiment.noun() + "s.csv";
  }

  /** The files that grow with each trial. */
  List<String> files() {
    List<String> files = new ArrayList<>(hasCurves() ? List.of(CURVES) : List.of());
    breakdowns.forEach(parts -> files.add(file(parts)));
    files.add(rowsFile());
    return files;
  }

  static String file(Breakdown parts) {
    return parts.kind() == Breakdown.Kind.GROUP ? COVERAGE : REGIONS;
  }

  private Optional<Breakdown> breakdown(String file) {
    return breakdowns.stream().filter(parts -> file(parts).equals(file)).findFirst();
  }

  boolean hasCurves() {
    return experiment.withCurves() > 0;
  }

  /** The curves that a variant keeps. */
  List<DailySeries> curves(int index) {
    return index < experiment.withCurves() ? DailySeries.of(experiment.scenario()) : List.of();
  }

  List<String> header(String file) {
    List<String> header = new ArrayList<>(List.of(experiment.noun(), "strategy"));
    if (file.equals(CURVES)) {
      header.add("curve");
      IntStream.rangeClosed(0, experiment.scenario().days())
          .forEach(day -> header.add("day" + day));
    } else if (breakdown(file).isPresent()) {
      Breakdown parts = breakdown(file).orElseThrow();
      header.add(parts.kind().name().toLowerCase(Locale.ROOT));
      axes().forEach(varied -> header.add(flat(varied.name())));
      parts.figures().forEach(figure -> header.add(flat(figure)));
    } else {
      experiment.parameters().forEach(varied -> header.add(flat(varied.name())));
      header.addAll(Measures.keys(Measure.FIRST));
      header.addAll(List.of("warnings", "error"));
      addedKeys().forEach(key -> header.add(flat(key)));
      header.addAll(ranksWarnings ? List.of("harm") : List.of());
    }
    return header;
  }

  byte[] headerLine(String file) {
    return lines(List.of(header(file)));
  }

  /** A trial's lines in one of the {@link #files}. */
  byte[] lines(String file, Trial trial) {
    return lines(rows(file, trial));
  }

  List<List<?>> rows(String file, Trial trial) {
    List<List<?>> rows = new ArrayList<>();
    for (Trial.Result result : trial.results()) {
      if (file.equals(CURVES)) {
        curves(trial.index()).forEach(curve -> rows.add(curveRow(trial, result, curve)));
      } else if (breakdown(file).isPresent()) {
        Breakdown parts = breakdown(file).orElseThrow();
        IntStream.range(0, parts.names().size())
            .forEach(part -> rows.add(partRow(trial, result, parts, part)));
      } else {
        rows.add(row(trial, result));
      }
    }
    return rows;
  }

  private List<Object> row(Trial trial, Trial.Result result) {
    List<Object> row = new ArrayList<>(List.of(trial.index() + 1, flat(result.strategy())));
    row.addAll(trial.numbers());
    Measures.keys(Measure.FIRST).forEach(key -> row.add(result.figure(key)));
    row.add(flat(String.join(SEPARATOR, result.warnings())));
    row.add(result.error().map(TrialFormat::flat));
    addedKeys().forEach(key -> row.add(result.figure(key)));
    if (ranksWarnings) {
      row.add(result.rankedWarnings().stream()
          .map(warning -> warning.harm().name().toLowerCase(Locale.ROOT))
          .collect(Collectors.joining(" ")));
    }
    return row;
  }

  /** A sweep's numbers stand beside each part too, to be plotted as they are; an ensemble's are too many. */
  private List<VariedParameter> axes() {
    return experiment instanceof Sweep ? experiment.parameters() : List.of();
  }

  private List<Object> partRow(Trial trial, Trial.Result result, Breakdown parts, int part) {
    List<Object> row = new ArrayList<>(
        List.of(trial.index() + 1, flat(result.strategy()), flat(parts.names().get(part))));
    row.addAll(trial.numbers().subList(0, axes().size()));
    parts.figures().forEach(figure -> row.add(result.figure(parts.key(part, figure))));
    return row;
  }

  private List<Object> curveRow(Trial trial, Trial.Result result, DailySeries curve) {
    List<Object> row =
        new ArrayList<>(List.of(trial.index() + 1, flat(result.strategy()), flat(curve.key())));
    float[] days = result.curves().get(curve);
    for (int day = 0; day <= experiment.scenario().days(); day++) {
      row.add(days == null ? "" : Float.valueOf(days[day]));
    }
    return row;
  }

  private static byte[] lines(List<? extends List<?>> rows) {
    StringBuilder text = new StringBuilder();
    CsvWriter csv = new CsvWriter(text);
    rows.forEach(csv::row);
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }
}
