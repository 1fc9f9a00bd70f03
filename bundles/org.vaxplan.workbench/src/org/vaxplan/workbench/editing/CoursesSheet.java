package org.vaxplan.workbench.editing;

import java.util.List;
import java.util.Optional;
import org.vaxplan.model.Dose;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.keys.DoseKeys;

/**
 * Every dose of every vaccine, a row each. An efficacy that differs between groups shows as a range,
 * and stays as it is until a number is typed over it.
 */
public final class CoursesSheet extends RowSheet {
  private static final ItemColumns<Dose> COLUMNS = new ItemColumns<>(DoseKeys.ALL)
      .add(
          new SheetColumn(
              DoseKeys.AFTER_DAYS.name(),
              "Least days after\nthe dose before",
              SheetColumn.Kind.COUNT,
              DoseKeys.AFTER_DAYS.help(),
              Optional.of("")),
          dose -> dose.afterDays() == 0 ? "" : Integer.toString(dose.afterDays()),
          (values, old, text) -> KeyText.put(values, DoseKeys.AFTER_DAYS, text))
      .add(DoseKeys.WITHIN_DAYS, "Most days after\nthe dose before", "no limit")
      .add(DoseKeys.DAYS_TO_PROTECTION, DoseKeys.INFECTION, DoseKeys.TRANSMISSION)
      .add(DoseKeys.DEATH, DoseKeys.DEATH.label(), "as infection")
      .addRest();

  /** A sheet with a column for each key of a dose. */
  public CoursesSheet() {
    super("doses", COLUMNS.columns());
  }

  @Override
  List<String> rowHeadings(Scenario scenario) {
    return Courses.names(scenario);
  }

  @Override
  List<List<String>> rows(Scenario scenario) {
    return Courses.doses(scenario).stream().map(COLUMNS::row).toList();
  }

  @Override
  List<String> nextRow(Scenario scenario, List<List<String>> rows) {
    throw new InvalidInputException(
        "", "the cells reach past the last dose. Raise a vaccine's doses in the course first.");
  }

  @Override
  Scenario build(Scenario scenario, List<List<String>> rows) {
    List<Dose> old = Courses.doses(scenario);
    return Courses.withDoses(
        scenario, items(rows, (row, index) -> COLUMNS.edited(old.get(index), row)));
  }
}
