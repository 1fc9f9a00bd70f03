package org.vaxplan.workbench.widgets;

import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DateTime;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.tables.records.DayOrDate;

/** A field for a date, which can be typed or picked from a calendar. */
public final class DateField {
  private DateField() {}

  /**
   * Adds the field and its button to one cell of a grid.
   *
   * @param near where the calendar opens while the field holds no date
   */
  public static Text create(
      Composite parent, String whenEmpty, Supplier<Optional<LocalDate>> near) {
    Composite pair = new Composite(parent, SWT.NONE);
    pair.setBackground(parent.getBackground());
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(2, 0).applyTo(pair);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(50, SWT.DEFAULT)
        .applyTo(pair);
    Text field = Controls.field(pair, whenEmpty);
    Button button = new Button(pair, SWT.ARROW | SWT.DOWN);
    button.setToolTipText("Pick a date");
    GridDataFactory.fillDefaults().applyTo(button);
    button.addListener(SWT.Selection, event -> {
      if (field.isEnabled()) {
        new Calendar(field.getShell(), typed(field).or(near).orElseGet(LocalDate::now))
            .pick()
            .ifPresent(date -> {
              field.setFocus();
              field.setText(date.toString());
            });
      }
    });
    pair.setTabList(new Control[] {field});
    return field;
  }

  private static Optional<LocalDate> typed(Text field) {
    try {
      return Optional.of(DayOrDate.parseDate(field.getText()));
    } catch (InvalidInputException none) {
      return Optional.empty();
    }
  }

  private static final class Calendar extends Dialog {
    private LocalDate date;

    Calendar(Shell parent, LocalDate first) {
      super(parent);
      date = first;
    }

    Optional<LocalDate> pick() {
      return open() == OK ? Optional.of(date) : Optional.empty();
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
      getShell().setText("Pick a Date");
      Composite area = (Composite) super.createDialogArea(parent);
      DateTime month = new DateTime(area, SWT.CALENDAR);
      month.setDate(date.getYear(), date.getMonthValue() - 1, date.getDayOfMonth());
      month.addListener(
          SWT.Selection,
          event -> date = LocalDate.of(month.getYear(), month.getMonth() + 1, 1)
              .plusDays(Math.max(0, month.getDay() - 1)));
      month.addListener(SWT.DefaultSelection, event -> okPressed());
      return area;
    }
  }
}
