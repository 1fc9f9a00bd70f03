package org.vaxplan.workbench.editing;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.Delivery;
import org.vaxplan.model.Dose;
import org.vaxplan.model.DoseChoice;
import org.vaxplan.model.Efficacy;
import org.vaxplan.model.Group;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Uncertainty;
import org.vaxplan.model.Vaccine;

/**
 * The vaccines, a row each. The first one that is added takes over the groups' efficacies, and the
 * last one that is removed gives them back.
 */
public final class VaccinesSheet extends ListSheet {
  /** Fills its cell, where it can be seen and changed, when a later dose is added. */
  private static final int FIRST_GAP_DAYS = 21;

  /** A sheet with a row for each vaccine. */
  public VaccinesSheet() {
    super(
        "vaccines",
        List.of(
            new Column("name", "Vaccine", Kind.TEXT, "Its name. Delete removes the vaccine."),
            new Column(
                "doses",
                "Doses in\nthe course",
                Kind.COUNT,
                "Type 2 for a first and a second dose, or 3 to add a booster."),
            new Column(
                "ages", "For ages", Kind.TEXT, "Who may start it, as in 45+.", Optional.of("all")),
            new Column(
                "protectionDays",
                "Protects for\n(mean days)",
                Kind.COUNT,
                "How long a dose protects before it wanes.",
                Optional.of("ever")),
            new Column(
                "deliveries",
                "Doses\ndelivered",
                Kind.COUNT,
                "The sum of its deliveries. Type another sum to scale them; Delete removes them and lifts the limit.",
                Optional.of("no limit"))));
  }

  /** The scenario with one more vaccine. */
  public Scenario withNewVaccine(Scenario scenario) {
    return withNewRow(scenario);
  }

  @Override
  List<List<String>> rows(Scenario scenario) {
    return scenario.vaccination().vaccines().stream()
        .map(vaccine -> List.of(
            vaccine.name(),
            Integer.toString(vaccine.doses().size()),
            vaccine.ages().map(AgeBand::label).orElse(""),
            text(vaccine.protectionDays()),
            text(delivered(vaccine))))
        .toList();
  }

  @Override
  List<String> nextRow(Scenario scenario, List<List<String>> rows) {
    return List.of(unusedName("Vaccine", rows), "1", "", "", "");
  }

  @Override
  Scenario build(Scenario scenario, List<List<String>> rows) {
    List<Vaccine> old = scenario.vaccination().vaccines();
    List<String> before = old.stream().map(Vaccine::name).toList();
    List<Integer> sources = sources(before, rows);
    Dose plain = old.isEmpty()
        ? Dose.of(
            Courses.efficacy(scenario.groups().stream().map(Group::efficacy).toList()))
        : old.get(old.size() - 1).doses().get(0);
    List<Vaccine> vaccines = items(rows, (row, index) -> {
      Vaccine source = sources.get(index) < old.size()
          ? old.get(sources.get(index))
          : Vaccine.of("new", List.of(plain));
      return new Vaccine(
          row.get(0),
          course(source.doses(), FieldValue.read("doses", row.get(1), NumberStyle::whole)),
          ages(row.get(2)),
          deliveries(source, optional(row.get(4)), scenario.vaccination().startDay()),
          optional(row.get(3)));
    });
    UnaryOperator<String> renamed = renaming(before, rows);
    Uncertainty uncertainty = scenario.uncertainty();
    return Courses.withVaccines(scenario, vaccines)
        .eachGroup(group -> group.withEfficacy(1))
        .uncertainty(uncertainty.withInputs(uncertainty.inputs().stream()
            .map(input -> input.withDoses(new DoseChoice(
                input.doses().vaccine().map(renamed), input.doses().dose())))
            .toList()))
        .build();
  }

  @Override
  Scenario without(Scenario scenario, int first, int until) {
    List<Vaccine> old = scenario.vaccination().vaccines();
    List<Vaccine> left = without(old, first, until);
    Scenario.Builder edited = Courses.withVaccines(scenario, left);
    if (left.isEmpty()) {
      List<Dose> course = old.get(0).doses();
      Efficacy full = course.get(course.size() - 1).infection();
      edited.groups(IntStream.range(0, scenario.size())
          .mapToObj(k -> scenario.groups().get(k).withEfficacy(full.in(k)))
          .toList());
    }
    return edited.build();
  }

  /** A dose that is added starts as a copy of the one before. */
  private static List<Dose> course(List<Dose> old, int length) {
    if (length < 1 || length > Vaccine.MAX_DOSES) {
      throw new InvalidInputException("doses", "give from 1 to " + Vaccine.MAX_DOSES + " doses.");
    }
    Dose last = old.get(old.size() - 1);
    Dose added = old.size() == 1 ? last.withAfterDays(FIRST_GAP_DAYS) : last;
    return IntStream.range(0, length)
        .mapToObj(d -> d < old.size() ? old.get(d) : added)
        .toList();
  }

  private static OptionalDouble delivered(Vaccine vaccine) {
    return vaccine.deliveries().isPresent()
        ? OptionalDouble.of(vaccine.deliveredBy(Integer.MAX_VALUE))
        : OptionalDouble.empty();
  }

  /** Where there is nothing to scale, all of the sum arrives on the first day of vaccination. */
  private static Optional<List<Delivery>> deliveries(
      Vaccine old, OptionalDouble sum, int startDay) {
    if (sum.equals(delivered(old))) {
      return old.deliveries();
    }
    if (sum.isEmpty()) {
      return Optional.empty();
    }
    if (sum.getAsDouble() < 0) {
      throw new InvalidInputException("deliveries", "give a number that is 0 or more.");
    }
    double before = delivered(old).orElse(0);
    return before > 0
        ? DeliveriesSheet.scaled(old, sum.getAsDouble() / before).deliveries()
        : Optional.of(List.of(new Delivery(startDay, sum.getAsDouble())));
  }
}
