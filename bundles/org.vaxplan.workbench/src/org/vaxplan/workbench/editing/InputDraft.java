package org.vaxplan.workbench.editing;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.vaxplan.analysis.ensemble.VariedParameter;
import org.vaxplan.model.Distribution;
import org.vaxplan.model.Distribution.Shape;
import org.vaxplan.model.DoseChoice;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Uncertainty.Input;
import org.vaxplan.model.Uncertainty.Parameter;
import org.vaxplan.model.Vaccine;

/**
 * One uncertain input, as the text of a form.
 *
 * @param parameter what is uncertain
 * @param isFactor whether the drawn number multiplies the scenario's value or replaces it
 * @param shape the distribution's family
 * @param numbers the text for each of {@link #NUMBERS}; those that the shape does not use are ignored
 * @param groups names between semicolons; empty for all
 * @param perGroup whether each group has a draw of its own
 * @param doses the vaccines and doses that it applies to
 */
public record InputDraft(
    Parameter parameter,
    boolean isFactor,
    Shape shape,
    List<String> numbers,
    String groups,
    boolean perGroup,
    DoseChoice doses) {
  /** The headings of the numbers. */
  public static final List<String> NUMBERS = List.of("Centre", "Spread", "Least", "Most");

  private static final int CENTRE = 0;
  private static final int SPREAD = 1;
  private static final int LEAST = 2;
  private static final int MOST = 3;

  /** Text that reads back as the same input. */
  public static InputDraft of(Input input) {
    Distribution spread = input.distribution();
    boolean bell = uses(spread.shape(), SPREAD);
    return new InputDraft(
        input.parameter(),
        input.isFactor(),
        spread.shape(),
        List.of(
            NumberStyle.plain(spread.centre()),
            bell ? NumberStyle.plain(spread.spread()) : "",
            bell && spread.min() == 0 ? "" : NumberStyle.plain(spread.min()),
            Double.isFinite(spread.max()) ? NumberStyle.plain(spread.max()) : ""),
        String.join("; ", input.groups()),
        input.perGroup(),
        input.doses());
  }

  /** Whether a shape needs, or may have, one of {@link #NUMBERS}. */
  public static boolean uses(Shape shape, int number) {
    return switch (shape) {
      case FIXED -> number == CENTRE;
      case UNIFORM -> number == LEAST || number == MOST;
      case TRIANGULAR -> number != SPREAD;
      case NORMAL, LOGNORMAL -> true;
    };
  }

  /** The parameter's name for readers. */
  public static String title(Parameter parameter) {
    return new VariedParameter(parameter, false, List.of()).title();
  }

  /** The name of some doses in a list, such as {@code mRNA, dose 2}. */
  public static String title(DoseChoice doses) {
    return doses.vaccine().orElse("all")
        + (doses.dose().isPresent() ? ", dose " + doses.dose().getAsInt() : "");
  }

  /** The vaccines, doses and outcomes that an input can be limited to, with the one that it has now. */
  public static List<DoseChoice> doseChoices(Scenario scenario, DoseChoice current) {
    Set<DoseChoice> choices = new LinkedHashSet<>(List.of(DoseChoice.ALL));
    for (Vaccine vaccine : scenario.vaccination().vaccines()) {
      Optional<String> name = Optional.of(vaccine.name());
      choices.add(new DoseChoice(name, OptionalInt.empty()));
      IntStream.rangeClosed(1, vaccine.doses().size())
          .forEach(dose -> choices.add(new DoseChoice(name, OptionalInt.of(dose))));
    }
    scenario
        .allOutcomes()
        .forEach(outcome ->
            choices.add(new DoseChoice(Optional.of(outcome.name()), OptionalInt.empty())));
    choices.add(current);
    return List.copyOf(choices);
  }

  /**
   * The input.
   *
   * @throws InvalidInputException if a number is missing or at fault
   */
  public Input toInput() {
    List<String> names = Arrays.stream(groups.split(";"))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .toList();
    boolean ofGroups = parameter.isOfGroups();
    return new Input(
        parameter,
        isFactor,
        distribution(),
        ofGroups ? names : List.of(),
        ofGroups && perGroup,
        new DoseChoice(
            doses.vaccine().filter(name -> parameter.isOfVaccines() || parameter.isOfOutcomes()),
            parameter.isOfDoses() ? doses.dose() : OptionalInt.empty()));
  }

  private Distribution distribution() {
    return switch (shape) {
      case FIXED -> Distribution.fixed(number(CENTRE));
      case UNIFORM -> Distribution.uniform(number(LEAST), number(MOST));
      case TRIANGULAR -> Distribution.triangular(number(LEAST), number(CENTRE), number(MOST));
      case NORMAL -> limited(Distribution.normal(number(CENTRE), number(SPREAD)));
      case LOGNORMAL -> limited(Distribution.lognormal(number(CENTRE), number(SPREAD)));
    };
  }

  private Distribution limited(Distribution bell) {
    return bell.within(
        numbers.get(LEAST).isBlank() ? bell.min() : number(LEAST),
        numbers.get(MOST).isBlank() ? bell.max() : number(MOST));
  }

  private double number(int index) {
    return FieldValue.read(NUMBERS.get(index), numbers.get(index), NumberStyle::number);
  }
}
