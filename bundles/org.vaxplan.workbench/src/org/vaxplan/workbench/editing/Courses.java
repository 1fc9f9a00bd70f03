package org.vaxplan.workbench.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Efficacy;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccine;

/** The doses of all of a scenario's vaccines as one list, vaccine by vaccine. */
final class Courses {
  private Courses() {}

  static List<Dose> doses(Scenario scenario) {
    return scenario.vaccination().vaccines().stream()
        .flatMap(vaccine -> vaccine.doses().stream())
        .toList();
  }

  /** As {@code mRNA, dose 2}. */
  static List<String> names(Scenario scenario) {
    return scenario.vaccination().vaccines().stream()
        .flatMap(vaccine -> IntStream.rangeClosed(1, vaccine.doses().size())
            .mapToObj(number -> vaccine.name() + ", dose " + number))
        .toList();
  }

  /**
   * The scenario with these in place of its {@link #doses}.
   *
   * @throws InvalidInputException with a place such as {@code doses[3].death}, counted in this list
   */
  static Scenario withDoses(Scenario scenario, List<Dose> doses) {
    List<Vaccine> vaccines = new ArrayList<>(scenario.vaccination().vaccines());
    Scenario edited = scenario;
    int first = 0;
    for (int v = 0; v < vaccines.size(); v++) {
      int until = first + vaccines.get(v).doses().size();
      try {
        vaccines.set(v, vaccines.get(v).withDoses(doses.subList(first, until)));
        edited = withVaccines(edited, vaccines).build();
      } catch (InvalidInputException invalid) {
        Matcher place = Pattern.compile("doses\\[(\\d+)](.*)").matcher(invalid.place());
        throw place.find()
            ? new InvalidInputException(
                "doses[" + (first + Integer.parseInt(place.group(1))) + "]" + place.group(2),
                invalid.problem())
            : invalid;
      }
      first = until;
    }
    return edited;
  }

  static Scenario eachVaccine(Scenario scenario, UnaryOperator<Vaccine> change) {
    return withVaccines(
            scenario, scenario.vaccination().vaccines().stream().map(change).toList())
        .build();
  }

  static Scenario.Builder withVaccines(Scenario scenario, List<Vaccine> vaccines) {
    return scenario.toBuilder().vaccination(scenario.vaccination().withVaccines(vaccines));
  }

  /** One number where all groups have the same. */
  static Efficacy efficacy(List<Double> byGroup) {
    return Set.copyOf(byGroup).size() == 1
        ? Efficacy.of(byGroup.get(0))
        : Efficacy.byGroup(byGroup);
  }
}
