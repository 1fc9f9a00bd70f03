package org.vaxplan.tables.inspection;

import java.util.List;
import java.util.Optional;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Message;
import org.vaxplan.tables.Findings;
import org.vaxplan.tables.Layout;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.guessing.Guesser;

/**
 * What was understood of one table, by the same readers that the commands use.
 *
 * @param kind what it was read as
 * @param table its chosen rows
 * @param findings its layout, columns, bands, dates, unit and totals, and the rows left out
 * @param notes what was assumed
 * @param warnings what is probably wrong
 * @param fault why it could not be read to the end; the findings then go as far as the reader came
 */
public record Inspection(
    TableKind kind,
    Table table,
    Findings findings,
    List<Message> notes,
    List<Message> warnings,
    Optional<InvalidInputException> fault) {
  /** Copies the remarks. */
  public Inspection {
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
  }

  /**
   * Reads a table.
   *
   * @param kind what it holds; if absent, that is guessed
   * @param scenario the groups and vaccines that deaths, doses and deliveries refer to
   * @throws InvalidInputException if not even its rows can be read
   */
  public static Inspection of(
      TableSource source, Optional<TableKind> kind, Optional<Scenario> scenario) {
    return of(Guesser.open(source, kind.map(TableKind::subject).orElse("")), kind, scenario);
  }

  /** The same for a table whose rows have been read, and nothing else. */
  public static Inspection of(Table table, Optional<TableKind> kind, Optional<Scenario> scenario) {
    TableKind taken = kind.or(() -> TableKind.ofSubject(
            table.source().layout().isPresent() ? table.subject() : Guesser.subject(table)))
        .orElseThrow(
            () -> table.fault(
                "its layout does not say what it holds. Add the key holds, as in \"holds\": \"deaths\"."));
    Layout layout = table.layout();
    Remarks remarks = new Remarks();
    Optional<InvalidInputException> fault = Optional.empty();
    try {
      taken.read(
          table.with(
              new Layout(taken.subject(), layout.frame(), layout.columns(), layout.choices())),
          scenario,
          remarks);
    } catch (InvalidInputException invalid) {
      fault = Optional.of(invalid);
    }
    return new Inspection(
        taken, table, table.findings(), remarks.notes(), remarks.warnings(), fault);
  }

  /** The layout that it was read by; after a fault, as far as the guess came. */
  public Layout layout() {
    return findings.layout();
  }
}
