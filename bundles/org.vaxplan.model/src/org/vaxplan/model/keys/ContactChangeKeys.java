package org.vaxplan.model.keys;

import java.util.Optional;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.ContactMatrix;

/** The keys of an entry of {@code contactChanges}. */
public final class ContactChangeKeys {
  public static final KeySet<ContactChange> ALL = new KeySet<>(ContactChangeKeys::make);

  public static final Key<ContactChange, Integer> DAY =
      ALL.required("day", Type.DAY, ContactChange::day, "Day", "The first day on which it holds.");
  public static final Key<ContactChange, Double> FACTOR = ALL.optional(
      "factor",
      Type.AMOUNT,
      change -> Optional.of(change.factor()),
      "Factor",
      "Multiplies the contacts until the next change. It may be left out beside a matrix.");
  public static final Key<ContactChange, ContactMatrix> CONTACTS = ALL.optional(
      "contacts",
      Type.CONTACTS,
      ContactChange::contacts,
      "Contacts",
      "A matrix in place of the scenario's, as for closed schools.");

  private ContactChangeKeys() {}

  private static ContactChange make(Values<ContactChange> values) {
    Optional<ContactMatrix> matrix = values.find(CONTACTS);
    boolean byMatrixAlone = matrix.isPresent() && values.find(FACTOR).isEmpty();
    return new ContactChange(values.get(DAY), byMatrixAlone ? 1 : values.get(FACTOR), matrix);
  }
}
