package org.vaxplan.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vaxplan.model.text.Setting;
import org.vaxplan.report.figure.Palette;
import org.vaxplan.store.ensemble.ExperimentOutput;
import org.vaxplan.store.results.Measure;

/** What the reports on ensembles and on sweeps share. */
final class ExperimentParts {
  private ExperimentParts() {}

  /** From a header and its rows. */
  static HtmlTable plain(List<List<String>> rows) {
    return table(rows, HtmlTable.Cell::of);
  }

  /** From a header and rows that each start with a strategy, or with nothing to continue one. */
  static HtmlTable strategies(List<List<String>> rows, Palette palette) {
    return table(
        rows,
        name -> name.isEmpty()
            ? HtmlTable.Cell.of("")
            : HtmlTable.Cell.named(name, palette.colour(name)));
  }

  static List<String> warnings(ExperimentOutput output) {
    return Stream.concat(output.sentences(true).stream(), output.sentences(false).stream())
        .toList();
  }

  /** The settings for the strategies and their ranking, in a list that can be added to. */
  static List<Setting> arguments(ExperimentOutput output, Measure objective) {
    List<Setting> words = new ArrayList<>();
    output
        .experiment()
        .strategies()
        .forEach(strategy -> words.add(Setting.of("strategy").to(strategy)));
    words.add(Setting.of("rankBy").to(objective.key()));
    return words;
  }

  private static HtmlTable table(List<List<String>> rows, Function<String, HtmlTable.Cell> first) {
    return new HtmlTable(
        rows.get(0),
        rows.stream()
            .skip(1)
            .map(row -> Stream.concat(
                    Stream.of(first.apply(row.get(0))),
                    row.stream().skip(1).map(HtmlTable.Cell::of))
                .toList())
            .toList());
  }
}
