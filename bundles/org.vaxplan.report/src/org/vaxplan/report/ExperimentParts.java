package org.vaxplan.report;

import java.util.ArrayList;
import java.util.List;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Setting;
import org.vaxplan.report.figure.Palette;
import org.vaxplan.store.ensemble.ExperimentOutput;
import org.vaxplan.store.results.Measure;

/** What the reports on ensembles and on sweeps share. */
final class ExperimentParts {
  private ExperimentParts() {}

  /** From a header and rows that each start with a strategy, or with nothing to continue one. */
  static HtmlTable strategies(List<List<String>> rows, Palette palette) {
    return HtmlTable.of(
        rows,
        name -> name.isEmpty()
            ? HtmlTable.Cell.of("")
            : HtmlTable.Cell.named(name, palette.colour(name)));
  }

  static List<String> warnings(ExperimentOutput output) {
    return output.warnings().stream().map(Message::toString).toList();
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
}
