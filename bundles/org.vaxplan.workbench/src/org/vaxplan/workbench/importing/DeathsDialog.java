package org.vaxplan.workbench.importing;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.vaxplan.app.fit.CalibrationRequest;
import org.vaxplan.tables.records.Counts;
import org.vaxplan.tables.records.DayOrDate;
import org.vaxplan.workbench.editing.FieldValue;
import org.vaxplan.workbench.editing.FlagWords;
import org.vaxplan.workbench.session.Jobs;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.FormDialog;
import org.vaxplan.workbench.widgets.Prompts;

/** Asks which observed deaths to fit, and over which days. */
public final class DeathsDialog extends FormDialog {
  private final Jobs jobs;
  private final Prompts prompts;
  private Optional<CalibrationRequest> request;
  private Supplier<Optional<CalibrationRequest>> reader = Optional::empty;

  /**
   * @param earlier the last request, to start from
   */
  public DeathsDialog(
      Shell parent, Jobs jobs, Prompts prompts, Optional<CalibrationRequest> earlier) {
    super(parent, "Fit to Deaths", "Fit", 120);
    this.jobs = jobs;
    this.prompts = prompts;
    this.request = earlier;
  }

  /** Shows it; empty if it is cancelled. */
  public Optional<CalibrationRequest> ask() {
    return open() == OK ? request : Optional.empty();
  }

  @Override
  protected void fill(Composite area) {

    Controls.heading(area, "Deaths by date and age");
    TablePicker picker = new TablePicker(area, jobs, prompts, Counts.UNITS, this::check);
    Controls.heading(area, "The period");
    Controls.hint(
        area,
        "Give dates such as 2020-03-18, or day numbers. Name each day on which contacts changed, as at a lockdown: the fit finds by how much.");
    Composite period = Controls.grid(area, 4);
    Text from = field(
        period,
        "from",
        "the table's first day",
        request.flatMap(CalibrationRequest::from).stream().map(DeathsDialog::text));
    Text to = field(
        period,
        "to",
        "the table's last day",
        request.flatMap(CalibrationRequest::to).stream().map(DeathsDialog::text));
    Text changes = field(
        period,
        "contact-change",
        "never; or 2020-03-18, 2020-05-11",
        request.stream().flatMap(last -> last.contactChanges().stream()).map(DeathsDialog::text));
    Text start = field(
        period,
        "start-date",
        "the scenario's, or else the first fitted",
        request.flatMap(CalibrationRequest::startDate).stream().map(LocalDate::toString));
    request.ifPresent(last -> picker.restore(last.deaths()));
    reader = () -> {
      Optional<DayOrDate> first = read("from", from, DayOrDate::parse);
      Optional<DayOrDate> last = read("to", to, DayOrDate::parse);
      Optional<LocalDate> zero = read("start-date", start, DayOrDate::parseDate);
      List<DayOrDate> days = read(
              "contact-change",
              changes,
              text ->
                  Arrays.stream(text.split("[,;\\s]+")).map(DayOrDate::parse).toList())
          .orElse(List.of());
      return picker
          .source()
          .filter(source -> picker.isReadable())
          .map(source -> new CalibrationRequest(source, first, last, zero, days));
    };
  }

  @Override
  protected boolean read() {
    request = reader.get();
    return request.isPresent();
  }

  private Text field(Composite parent, String flag, String whenEmpty, Stream<String> earlier) {
    Controls.label(parent, FlagWords.field(flag));
    Text field = Controls.field(parent, whenEmpty);
    field.setText(earlier.collect(Collectors.joining(", ")));
    field.addListener(SWT.Modify, event -> check());
    return field;
  }

  private static <T> Optional<T> read(String flag, Text field, Function<String, T> reader) {
    return FieldValue.optional(FlagWords.field(flag), field.getText(), reader);
  }

  private static String text(DayOrDate moment) {
    return moment instanceof DayOrDate.OnDay numbered
        ? Integer.toString(numbered.day())
        : moment.toString();
  }
}
