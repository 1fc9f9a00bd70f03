package org.vaxplan.workbench.editing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Group;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;

/** A contact matrix. A block that is pasted with the groups' names goes where they say. */
public final class ContactsSheet implements Sheet {
  private static final Pattern PLACE = Pattern.compile("contacts\\[(\\d+)\\]\\[(\\d+)\\]");

  private final OptionalInt day;

  /** The scenario's usual matrix. */
  public ContactsSheet() {
    this(OptionalInt.empty());
  }

  /**
   * @param day that of a change in contacts, which gets a matrix of its own at the first edit; absent
   *     for the usual matrix
   */
  public ContactsSheet(OptionalInt day) {
    this.day = day;
  }

  /** The matrix that it shows. */
  public ContactMatrix matrix(Scenario scenario) {
    return scenario.contactChanges().stream()
        .filter(this::isShown)
        .flatMap(change -> change.contacts().stream())
        .findFirst()
        .orElse(scenario.groupContacts());
  }

  /** The matrix's name in a list. */
  public String title(Scenario scenario) {
    return scenario.contactChanges().stream()
        .filter(this::isShown)
        .map(change -> "From " + (scenario.startDate().isPresent() ? "" : "day ")
            + DayText.of(scenario, change.day())
            + (change.contacts().isPresent() ? ": its own" : ": as usual"))
        .findFirst()
        .orElse("Usual contacts");
  }

  @Override
  public Content content(Scenario scenario) {
    List<String> names = names(scenario);
    return new Content(
        names,
        names,
        Arrays.stream(matrix(scenario).toArray())
            .map(row -> Arrays.stream(row).mapToObj(NumberStyle::plain).toList())
            .toList());
  }

  @Override
  public String rounded(int column, String text) {
    double value = Double.parseDouble(text);
    return value > 0 && value < 0.0005 ? "<0.001" : Numbers.grouped(value, value < 0.1 ? 3 : 2);
  }

  @Override
  public String blank() {
    return "0";
  }

  @Override
  public String name(Content content, Cell cell) {
    return content.rowHeadings().get(cell.row()) + " with " + content.columns().get(cell.column());
  }

  @Override
  public String explain(Content content, Cell cell) {
    return "One person in group " + content.rowHeadings().get(cell.row()) + " has "
        + Numbers.significant(Double.parseDouble(content.at(cell)), 4)
        + " contacts a day with group "
        + content.columns().get(cell.column()) + ".";
  }

  @Override
  public Scenario with(Scenario scenario, CellRange block) {
    List<String> names = names(scenario);
    List<List<String>> rows = block.rows();
    // Single years are names and numbers alike, so only the corner tells that there are headings.
    boolean labelled = rows.size() > 1
        && rows.get(0).size() > 1
        && !NumberStyle.isNumber(rows.get(0).get(0));
    int skip = labelled ? 1 : 0;
    NumberStyle style = block.style();
    double[][] contacts = matrix(scenario).toArray();
    for (int r = skip; r < rows.size(); r++) {
      for (int c = skip; c < rows.get(r).size(); c++) {
        int k = labelled ? indexOf(names, rows.get(r).get(0)) : block.origin().row() + r;
        int j = labelled
            ? indexOf(names, c < rows.get(0).size() ? rows.get(0).get(c) : "")
            : block.origin().column() + c;
        if (Math.max(k, j) >= names.size()) {
          throw new InvalidInputException(
              "",
              "the cells reach past the last of the " + Numbers.count(names.size(), "group")
                  + ". Paste at the top left, or add groups first.");
        }
        try {
          contacts[k][j] = style.read(rows.get(r).get(c), false);
        } catch (InvalidInputException invalid) {
          throw invalid.under("contacts[" + k + "][" + j + "]");
        }
      }
    }
    ContactMatrix edited = ContactMatrix.of(contacts);
    if (day.isEmpty()) {
      return scenario.toBuilder().contacts(edited).build();
    }
    return scenario.toBuilder()
        .contactChanges(scenario.contactChanges().stream()
            .map(change -> isShown(change)
                ? new ContactChange(change.day(), change.factor(), Optional.of(edited))
                : change)
            .toList())
        .build();
  }

  @Override
  public Optional<Cell> locate(InvalidInputException fault) {
    Matcher place = PLACE.matcher(fault.place());
    return place.matches()
        ? Optional.of(new Cell(Integer.parseInt(place.group(1)), Integer.parseInt(place.group(2))))
        : Optional.empty();
  }

  private boolean isShown(ContactChange change) {
    return day.equals(OptionalInt.of(change.day()));
  }

  private static List<String> names(Scenario scenario) {
    return scenario.nationalGroups().stream().map(Group::name).toList();
  }

  private static int indexOf(List<String> names, String heading) {
    int index = names.indexOf(heading);
    if (index < 0) {
      index = names.indexOf(AgeBand.parse(heading).map(AgeBand::label).orElse(heading));
    }
    if (index < 0) {
      throw new InvalidInputException(
          "",
          "the heading \"" + heading
              + "\" is no group of this scenario. Copy the numbers alone, or use File > Import Tables to regroup them.");
    }
    return index;
  }
}
