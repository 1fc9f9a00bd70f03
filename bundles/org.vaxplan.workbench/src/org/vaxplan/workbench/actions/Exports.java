package org.vaxplan.workbench.actions;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.widgets.Display;
import org.vaxplan.charts.ExportOption;
import org.vaxplan.charts.FigureView;
import org.vaxplan.io.AtomicFiles;
import org.vaxplan.model.Scenario;
import org.vaxplan.report.ComparisonReport;
import org.vaxplan.report.Provenance;
import org.vaxplan.report.figure.Palette;
import org.vaxplan.store.results.ComparisonOutput;
import org.vaxplan.store.results.Trajectories;
import org.vaxplan.store.results.XlsxWriter;
import org.vaxplan.workbench.editing.CellRange;
import org.vaxplan.workbench.session.ComparisonTable;
import org.vaxplan.workbench.session.Jobs;
import org.vaxplan.workbench.session.Results;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.Prompts;

/** Writes results to files that the user names. They are the files that the command line writes. */
public final class Exports {
  private final Session session;
  private final Prompts prompts;

  /** Exports from the session. */
  public Exports(Session session, Prompts prompts) {
    this.session = session;
    this.prompts = prompts;
  }

  /** Puts the comparison's table on the clipboard, for a spreadsheet. */
  public static void copyTable(Display display, Session session) {
    Controls.copy(display, CellRange.toClipboard(new ComparisonTable(session.results()).cells()));
    session.tell("Copied the table.");
  }

  /** The comparison as one page. */
  public void report() {
    Palette palette = session.selection().palette();
    comparison()
        .ifPresent(output -> page(
            output.comparison().scenario(),
            "-report.html",
            provenance -> ComparisonReport.html(output, palette, provenance)));
  }

  /** The table, unrounded; a workbook has the doses and the daily results too. */
  public void table() {
    comparison()
        .ifPresent(output -> write(
            "Export the table, as .csv or .xlsx",
            output.comparison().scenario(),
            "-table.csv",
            file -> {
              if (XlsxWriter.isWorkbook(file)) {
                output.writeTo(file);
              } else {
                AtomicFiles.write(file, output.csv());
              }
            }));
  }

  /** Every day's state and doses, for each strategy and group. */
  public void days() {
    comparison()
        .map(ComparisonOutput::comparison)
        .ifPresent(comparison -> write(
            "Export the daily results",
            comparison.scenario(),
            "-trajectories.csv",
            file -> Trajectories.write(file, comparison.scenario(), comparison.completed())));
  }

  /** A figure as it is shown, in a format that the user picks. */
  public void chart(FigureView view) {
    List<ExportOption> options = ExportOption.all();
    prompts
        .pick(
            "Export the chart",
            "Export\u2026",
            options.stream().map(ExportOption::title).toList())
        .map(options::get)
        .ifPresent(option -> prompts
            .fileToSave("Export the chart", view.fileName(option.format()))
            .filter(this::isNoInput)
            .filter(file ->
                prompts.attempt("The chart was not exported", () -> view.export(option, file)))
            .ifPresent(this::told));
  }

  /** A report, made on another thread. */
  public void page(Scenario scenario, String ending, Function<Provenance, String> html) {
    write(
        "Export the report",
        scenario,
        ending,
        file -> AtomicFiles.write(file, html.apply(session.workspace().provenance())));
  }

  /** Asks for a file named after the scenario, and writes it on another thread. */
  public void write(String title, Scenario scenario, String ending, Consumer<Path> writer) {
    prompts
        .fileToSave(title, FileActions.suggest(scenario, ending))
        .filter(this::isNoInput)
        .ifPresent(file -> session
            .jobs()
            .write(new Jobs.Request<Path>(
                "Writing " + file.getFileName(),
                monitor -> {
                  writer.accept(file);
                  return file;
                },
                this::told,
                message -> prompts.error("The file was not written", message),
                () -> {})));
  }

  private boolean isNoInput(Path file) {
    return prompts.attempt(
        "The file was not written", () -> session.workspace().readFiles().checkExport(file));
  }

  private void told(Path file) {
    session.tell("Wrote " + file.getFileName() + ".");
  }

  /** Empty if the results are incomplete and the user would rather wait. */
  private Optional<ComparisonOutput> comparison() {
    session.document().finishEditing();
    ComparisonOutput output = session.results().output();
    List<String> behind = session.results().rows().stream()
        .filter(row -> !row.current())
        .map(Results.Row::strategy)
        .toList();
    String consequence =
        Results.sameEpidemic(output.comparison().scenario(), session.document().scenario())
            ? "The file would leave out " + String.join(", ", behind) + "."
            : "The file would be about the scenario as it was before your last edits.";
    boolean agreed = behind.isEmpty()
        || prompts.ask(
                "Export all the same?",
                "Not every strategy has run on the scenario as it is now. " + consequence,
                List.of("Cancel", "Export"))
            == 1;
    return agreed ? Optional.of(output) : Optional.empty();
  }
}
