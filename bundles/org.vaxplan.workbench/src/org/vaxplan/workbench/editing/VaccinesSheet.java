package org.vaxplan.workbench.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.vaxplan.model.Delivery;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Efficacy;
import org.vaxplan.model.Group;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Uncertainty;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.Vaccine;
import org.vaxplan.model.keys.DoseKeys;
import org.vaxplan.model.keys.GivenKeys;
import org.vaxplan.model.keys.KeyRange;
import org.vaxplan.model.keys.VaccinationKeys;
import org.vaxplan.model.keys.VaccineKeys;
import org.vaxplan.model.keys.Values;

/**
 * The vaccines, a row each. The first one that is added takes over the groups' efficacies, and the
 * last one that is removed gives them back.
 */
public final class VaccinesSheet extends ListSheet {
  /** Fills its cell, where it can be seen and changed, when a later dose is added. */
  private static final int FIRST_GAP_DAYS = 21;

  /** The same, when a vaccine is made a booster. */
  private static final int FIRST_BOOSTER_GAP_DAYS = 180;

  private static final ItemColumns<Vaccine> COLUMNS = new ItemColumns<>(VaccineKeys.ALL)
      .add(VaccineKeys.NAME)
      .derive(
          new SheetColumn(
              "doses",
              "Doses in the course",
              SheetColumn.Kind.COUNT,
              "Type 2 for a first and a second dose, or 3 to add a booster."),
          vaccine -> Integer.toString(vaccine.doses().size()),
          (vaccine, text) -> vaccine.withDoses(course(vaccine.doses(), NumberStyle.whole(text))))
      .add(VaccineKeys.AGES, "For ages", "all")
      .add(VaccineKeys.PROTECTION_DAYS, "Protects for\n(mean days)", "ever")
      .add(
          new SheetColumn(
              "deliveries",
              "Doses delivered",
              SheetColumn.Kind.COUNT,
              "The sum of its deliveries. Type another sum to scale them; Delete removes them and lifts the limit.",
              Optional.of("no limit")),
          vaccine -> text(delivered(vaccine)),
          VaccinesSheet::setDelivered)
      .add(
          new SheetColumn(
              VaccineKeys.FOLLOWS.name(),
              "Booster\nafter",
              SheetColumn.Kind.TEXT,
              VaccineKeys.FOLLOWS.help(),
              Optional.of("")),
          vaccine -> KeyText.of(VaccineKeys.FOLLOWS, vaccine),
          VaccinesSheet::setFollows)
      .add(VaccineKeys.TAGS, "For tags", "")
      .addRest();

  /** A sheet with a row for each vaccine. */
  public VaccinesSheet() {
    super("vaccines", COLUMNS.columns());
  }

  @Override
  List<List<String>> rows(Scenario scenario) {
    return scenario.vaccination().vaccines().stream().map(COLUMNS::row).toList();
  }

  @Override
  List<String> nextRow(Scenario scenario, List<List<String>> rows) {
    return COLUMNS.row(Vaccine.of(unusedName("Vaccine", rows), List.of(Dose.of(Efficacy.NONE))));
  }

  @Override
  Scenario build(Scenario scenario, List<List<String>> rows) {
    List<Vaccine> old = scenario.vaccination().vaccines();
    List<String> before = old.stream().map(Vaccine::name).toList();
    List<Integer> sources = sources(before, rows);
    Dose plain = old.isEmpty()
        ? Dose.of(Courses.efficacy(
            scenario.nationalGroups().stream().map(Group::efficacy).toList()))
        : asFirst(old.get(old.size() - 1).doses().get(0));
    List<Vaccine> vaccines = items(rows, (row, index) -> {
      Vaccine source = sources.get(index) < old.size()
          ? old.get(sources.get(index))
          : Vaccine.of("new", List.of(plain));
      return COLUMNS.edited(source, row);
    });
    UnaryOperator<String> renamed = renaming(before, rows);

    Vaccination vaccination = VaccinationKeys.ALL
        .of(scenario.vaccination())
        .set(
            VaccinationKeys.VACCINES,
            vaccines.stream()
                .map(vaccine -> VaccineKeys.ALL.with(
                    vaccine,
                    VaccineKeys.FOLLOWS,
                    vaccine.follows().stream().map(renamed).toList()))
                .toList())
        .set(
            VaccinationKeys.GIVEN,
            scenario.vaccination().given().stream()
                .map(given -> GivenKeys.ALL
                    .of(given)
                    .put(
                        GivenKeys.VACCINE,
                        given
                            .vaccine()
                            .map(renamed)
                            .or(() -> before.stream()
                                .filter(only -> vaccines.size() > 1)
                                .map(renamed)
                                .findFirst()))
                    .make())
                .toList())
        .make();
    return scenario.toBuilder()
        .vaccination(vaccination)
        .eachGroup(group -> group.withEfficacy(1))
        .uncertainty(
            withNames(scenario.uncertainty(), Uncertainty.Parameter::isOfVaccines, renamed))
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
      edited.groups(IntStream.range(0, scenario.nationalGroups().size())
          .mapToObj(k -> scenario.nationalGroups().get(k).withEfficacy(full.in(k)))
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
    Dose added = last.afterDays() == 0 ? last.withAfterDays(FIRST_GAP_DAYS) : last;
    return IntStream.range(0, length)
        .mapToObj(d -> d < old.size() ? old.get(d) : added)
        .toList();
  }

  private static OptionalDouble delivered(Vaccine vaccine) {
    return vaccine.deliveries().isPresent()
        ? OptionalDouble.of(vaccine.deliveredBy(Integer.MAX_VALUE))
        : OptionalDouble.empty();
  }

  /** Where there is nothing to scale, all of the sum is there from day 0. */
  private static void setDelivered(Values<Vaccine> values, Vaccine old, String text) {
    Optional<Double> sum = FieldValue.optional("deliveries", text, Double::valueOf);
    sum.ifPresent(doses -> KeyRange.AMOUNT.check("deliveries", doses));
    double before = delivered(old).orElse(0);
    values.put(
        VaccineKeys.DELIVERIES,
        sum.flatMap(doses -> before > 0
            ? DeliveriesSheet.scaled(old, doses / before).deliveries()
            : Optional.of(List.of(new Delivery(0, doses)))));
  }

  /** A booster's first dose has a gap, and any other vaccine's has none. */
  private static void setFollows(Values<Vaccine> values, Vaccine old, String text) {
    KeyText.put(values, VaccineKeys.FOLLOWS, text);
    List<Dose> doses = new ArrayList<>(old.doses());
    if (text.isBlank()) {
      doses.set(0, asFirst(doses.get(0)));
    } else if (!old.isBooster()) {
      doses.set(0, doses.get(0).withAfterDays(FIRST_BOOSTER_GAP_DAYS));
    }
    values.set(VaccineKeys.DOSES, doses);
  }

  private static Dose asFirst(Dose dose) {
    return DoseKeys.ALL
        .of(dose)
        .put(DoseKeys.AFTER_DAYS, Optional.empty())
        .put(DoseKeys.WITHIN_DAYS, Optional.empty())
        .put(DoseKeys.UPTAKE, Optional.empty())
        .make();
  }
}
