package org.vaxplan.workbench.editing;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;

/** The changes in contacts. A change's own matrix stays with its row, and is edited by {@link ContactsSheet}. */
public final class ContactChangesSheet extends ListSheet {
  /** A sheet with a row for each change. */
  public ContactChangesSheet() {
    super(
        "contactChanges",
        List.of(
            SheetColumn.FROM_DAY,
            new SheetColumn(
                "factor",
                "Contacts \u00d7",
                SheetColumn.Kind.NUMBER,
                "Multiplies all contacts until the next change: 0.6 is 40% fewer."),
            new SheetColumn(
                "contacts",
                "Matrix",
                SheetColumn.Kind.TEXT,
                "Whether the change has a contact matrix of its own, as for closed schools. Edit it under Contacts; Delete removes it.",
                Optional.of("usual"))));
  }

  @Override
  List<List<String>> rows(Scenario scenario) {
    return scenario.contactChanges().stream()
        .map(change -> List.of(
            DayText.of(scenario, change.day()),
            NumberStyle.plain(change.factor()),
            change.contacts().isPresent() ? "own" : ""))
        .toList();
  }

  @Override
  List<String> nextRow(Scenario scenario, List<List<String>> rows) {
    ContactChange last =
        scenario.contactChanges().stream().reduce(new ContactChange(0, 1), (one, next) -> next);
    return List.of(
        DayText.of(scenario, last.day() + DAYS_TO_NEXT), NumberStyle.plain(last.factor()), "");
  }

  @Override
  Scenario build(Scenario scenario, List<List<String>> rows) {
    return scenario.toBuilder()
        .contactChanges(items(
            rows,
            (row, index) -> new ContactChange(
                DayText.read(scenario, row.get(0)),
                Double.parseDouble(row.get(1)),
                matrix(scenario, index, row.get(2)))))
        .build();
  }

  @Override
  Scenario without(Scenario scenario, int first, int until) {
    return scenario.toBuilder()
        .contactChanges(without(scenario.contactChanges(), first, until))
        .build();
  }

  private static Optional<ContactMatrix> matrix(Scenario scenario, int index, String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "", "usual" -> Optional.empty();
      case "own" ->
        scenario.contactChanges().stream()
            .skip(index)
            .findFirst()
            .flatMap(ContactChange::contacts)
            .or(() -> Optional.of(scenario.groupContacts()));
      default -> throw new InvalidInputException("contacts", "type \"own\" or \"usual\".");
    };
  }
}
