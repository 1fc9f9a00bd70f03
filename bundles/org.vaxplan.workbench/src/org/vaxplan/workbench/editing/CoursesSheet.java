package org.vaxplan.workbench.editing;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Efficacy;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;

/**
 * Every dose of every vaccine, a row each. An efficacy that differs between groups shows as a range,
 * and stays as it is until a number is typed over it.
 */
public final class CoursesSheet extends RowSheet {
  private static final int FIRST_EFFICACY = 2;

  /** A sheet with a column for each key of a dose. */
  public CoursesSheet() {
    super(
        "doses",
        Stream.concat(
                Stream.of(
                    new Column(
                        "afterDays",
                        "Days after the\ndose before",
                        Kind.COUNT,
                        "The least gap since the dose before. A first dose has none.",
                        Optional.of("")),
                    new Column(
                        "daysToProtection",
                        "Days to\nprotection",
                        Kind.COUNT,
                        "The days from the dose to its effect.")),
                Stream.of(EfficacyKind.values())
                    .map(kind -> new Column(
                        kind.key(),
                        "Efficacy against\n" + kind.key(),
                        Kind.NUMBER,
                        kind.help() + " A number typed here holds for all groups.",
                        kind.whenEmpty())))
            .toList());
  }

  @Override
  List<String> rowHeadings(Scenario scenario) {
    return Courses.names(scenario);
  }

  @Override
  List<List<String>> rows(Scenario scenario) {
    return Courses.doses(scenario).stream()
        .map(dose -> Stream.concat(
                Stream.of(
                    dose.afterDays() == 0 ? "" : Integer.toString(dose.afterDays()),
                    Integer.toString(dose.daysToProtection())),
                Stream.of(EfficacyKind.values()).map(kind -> text(kind.of(dose))))
            .toList())
        .toList();
  }

  @Override
  List<String> nextRow(Scenario scenario, List<List<String>> rows) {
    throw new InvalidInputException(
        "", "the cells reach past the last dose. Raise a vaccine's doses in the course first.");
  }

  @Override
  Scenario build(Scenario scenario, List<List<String>> rows) {
    List<Dose> old = Courses.doses(scenario);
    return Courses.withDoses(scenario, items(rows, (row, index) -> {
      Dose dose = old.get(index)
          .withAfterDays(
              FieldValue.optional("afterDays", row.get(0), NumberStyle::whole).orElse(0))
          .withDaysToProtection(
              FieldValue.read("daysToProtection", row.get(1), NumberStyle::whole));
      for (EfficacyKind kind : EfficacyKind.values()) {
        String typed = row.get(FIRST_EFFICACY + kind.ordinal());
        if (!typed.equals(text(kind.of(dose)))) {
          dose = kind.with(
              dose,
              FieldValue.optional(
                  kind.key(), typed, text -> Efficacy.of(Double.parseDouble(text))));
        }
      }
      return dose;
    }));
  }

  private static String text(Optional<Efficacy> efficacy) {
    return efficacy
        .map(Efficacy::shares)
        .map(shares -> Stream.of(Collections.min(shares), Collections.max(shares))
            .distinct()
            .map(NumberStyle::plain)
            .collect(Collectors.joining(" to ")))
        .orElse("");
  }
}
