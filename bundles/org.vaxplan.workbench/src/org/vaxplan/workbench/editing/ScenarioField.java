package org.vaxplan.workbench.editing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;

/**
 * A single value of a scenario, as the text of a form's field. {@link ScenarioForm} lists them.
 *
 * @param column its label, which no other field has, its help, and what an empty field means
 * @param choices the words to choose from; none if the value is typed
 * @param reader gives the scenario's value
 * @param writer takes text as it was typed
 */
public record ScenarioField(
    SheetColumn column,
    List<String> choices,
    Function<Scenario, String> reader,
    BiFunction<Scenario, String, Scenario> writer) {
  /** Follows from the groups and their contacts; setting it scales transmission. */
  public static final ScenarioField R0 = new ScenarioField(
      new SheetColumn(
          "r0",
          "R0",
          SheetColumn.Kind.NUMBER,
          "The people whom one case infects at the start. Type another value to scale the transmission of all groups."),
      List.of(),
      scenario -> Numbers.grouped(reproduction(scenario), 2),
      (scenario, text) -> withReproduction(scenario, NumberStyle.number(text)));

  /** That of all groups at once. */
  static final ScenarioField INFECTIOUS_DAYS = new ScenarioField(
      new SheetColumn(
          "infectiousDays",
          FieldNames.label("infectiousDays"),
          SheetColumn.Kind.NUMBER,
          "For how long a case infects others, on average. A value typed here holds for all groups, and keeps R0 and the fatality as they are.",
          Optional.of("differs by group")),
      List.of(),
      ScenarioField::infectiousDays,
      ScenarioField::withInfectiousDays);

  /** The words beside the field. */
  public String label() {
    return column.title();
  }

  /** The scenario's value. */
  public String text(Scenario scenario) {
    return reader.apply(scenario);
  }

  /** The edit that the text asks for; it throws {@link InvalidInputException} if it is refused. */
  public UnaryOperator<Scenario> edit(String text) {
    // Text that is only a rounding of the value must not alter it.
    return scenario ->
        text.strip().equals(text(scenario)) ? scenario : writer.apply(scenario, text.strip());
  }

  private static double reproduction(Scenario scenario) {
    return Epidemic.of(scenario).basicReproduction();
  }

  private static Scenario withReproduction(Scenario scenario, double wanted) {
    double now = reproduction(scenario);
    if (!(wanted > 0)) {
      throw new InvalidInputException("", "give a number above 0.");
    }
    if (now == 0) {
      throw new InvalidInputException(
          "", "nobody can be infected yet. Give the groups transmission and contacts first.");
    }
    return scenario.toBuilder()
        .eachGroup(group -> group.withTransmission(group.transmission() * wanted / now))
        .build();
  }

  private static String infectiousDays(Scenario scenario) {
    Set<String> days = scenario.nationalGroups().stream()
        .map(GroupsSheet::infectiousDays)
        .map(text -> text.isEmpty() ? text : Numbers.significant(Double.parseDouble(text), 4))
        .collect(Collectors.toSet());
    return days.size() == 1 ? days.iterator().next() : "";
  }

  private static Scenario withInfectiousDays(Scenario scenario, String text) {
    double days = NumberStyle.number(text);
    double before = reproduction(scenario);
    Scenario edited = scenario.toBuilder()
        .eachGroup(group -> GroupsSheet.withInfectiousDays(group, days))
        .build();
    return before > 0 ? withReproduction(edited, before) : edited;
  }
}
