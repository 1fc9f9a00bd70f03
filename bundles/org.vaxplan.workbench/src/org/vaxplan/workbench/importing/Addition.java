package org.vaxplan.workbench.importing;

import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.vaxplan.tables.inspection.TableKind;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.Prompts;

/** A file that can be added to an open scenario. Each stands for a flag of {@code import}. */
public enum Addition {
  /** The vaccines' supply. */
  DELIVERIES(
      "Deliveries",
      TableKind.DELIVERIES,
      "Doses delivered, by date and vaccine. They replace the scenario's deliveries of the same vaccines."),
  /** The doses before day 0. */
  GIVEN(
      "Earlier Doses",
      TableKind.DOSES,
      "Doses by date, age, vaccine and dose. Those before day 0 are taken."),
  /** Splits the groups. */
  RISK_GROUPS(
      "Risk Groups",
      TableKind.SHARES,
      "By age, the share of people who are at risk, and how many times as fatal an infection is for them. Each group is split in two, and those at risk get the tag \"risk\"."),
  /** Scales transmission by age. */
  SUSCEPTIBILITY(
      "Susceptibility",
      TableKind.FACTORS,
      "How easily each age is infected, relative to the others. R0 stays as it is."),
  /** Adds an outcome, or gives one other risks. */
  OUTCOME(
      "Risks",
      TableKind.SHARES,
      "By age, the share of infections that lead to an outcome, such as an admission."),
  /** The travel between regions. */
  COMMUTING(
      "Commuting",
      TableKind.COMMUTING,
      "Commuters between the regions: a matrix with the homes in its rows, or a list of trips. R0 stays as it is."),
  /** The regions' outlines. */
  MAP(
      "Map",
      Optional.empty(),
      "The regions' outlines, as GeoJSON. They are simplified, and kept in the scenario.");

  final String noun;

  /** What its table holds; a map is no table. */
  final Optional<TableKind> kind;

  final String hint;

  Addition(String noun, TableKind kind, String hint) {
    this(noun, Optional.of(kind), hint);
  }

  Addition(String noun, Optional<TableKind> kind, String hint) {
    this.noun = noun;
    this.kind = kind;
    this.hint = hint;
  }

  /** Adds the button that asks for the file. The import is one edit, which Undo takes back. */
  public Button addButton(Composite parent, Session session, Prompts prompts) {
    return Controls.button(parent, "Import " + noun + "\u2026", () -> {
      session.document().finishEditing();
      new AdditionDialog(parent.getShell(), session, prompts, this).ask().ifPresent(added -> {
        session.document().edit(scenario -> added);
        session.tell("Imported the " + noun.toLowerCase(Locale.ROOT) + ". Undo takes that back.");
      });
    });
  }
}
