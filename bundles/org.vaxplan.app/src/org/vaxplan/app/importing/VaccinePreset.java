package org.vaxplan.app.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Efficacy;
import org.vaxplan.model.Group;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.Vaccine;
import org.vaxplan.model.keys.VaccineKeys;
import org.vaxplan.model.text.Setting;
import org.vaxplan.model.text.Spelling;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Remarks;

/** A kind of vaccine to start from. Its figures are illustrative, and docs/import.md lists them. */
public enum VaccinePreset {
  /** Two doses a few weeks apart. */
  MRNA(
      "Two-dose mRNA",
      540,
      dose(14, 0.55, 0.2, 0.8),
      dose(7, 0.9, 0.4, 0.96).withAfterDays(21).withWithinDays(42)),
  /** Two doses some months apart. */
  VECTOR(
      "Two-dose vector",
      360,
      dose(21, 0.5, 0.1, 0.75),
      dose(7, 0.7, 0.3, 0.92).withAfterDays(56).withWithinDays(84)),
  /** A whole course in one dose. */
  ONE_DOSE("One dose", 360, dose(21, 0.6, 0.2, 0.85)),
  /** One dose after the course of any vaccine that is no booster. */
  BOOSTER("Booster", 270, dose(7, 0.75, 0.3, 0.95).withAfterDays(120)),
  /** One dose for all ages, as against influenza. */
  SEASONAL("Seasonal", 365, dose(14, 0.5, 0, 0.6));

  private static final AgeBand ADULTS = new AgeBand(18, AgeBand.OPEN);

  private final String title;
  private final double protectionDays;
  private final List<Dose> doses;

  VaccinePreset(String title, double protectionDays, Dose... doses) {
    this.title = title;
    this.protectionDays = protectionDays;
    this.doses = List.of(doses);
  }

  /**
   * The preset with this key or title, in any letter case.
   *
   * @throws InvalidInputException if there is none
   */
  public static VaccinePreset parse(String text) {
    for (VaccinePreset preset : values()) {
      if (List.of(Cells.key(preset.key()), Cells.key(preset.title)).contains(Cells.key(text))) {
        return preset;
      }
    }
    throw new InvalidInputException(
        "",
        "there is no preset \"" + text + "\". "
            + Spelling.hint(
                text, List.of(values()).stream().map(VaccinePreset::key).toList()));
  }

  /** Its name on the command line. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Its name for readers. */
  public String title() {
    return title;
  }

  /** Who has it, when, and how well it works. */
  public String description() {
    Dose last = doses.get(doses.size() - 1);
    String course = last.withinDays().isPresent()
        ? "Two doses " + last.afterDays() + " to " + last.withinDays().getAsInt() + " days apart"
        : last.afterDays() > 0
            ? "One dose at least " + last.afterDays() + " days after a finished course"
            : "One dose";
    return course + ", for " + (this == SEASONAL ? "all ages" : "ages " + ADULTS.label()) + ": "
        + Math.round(100 * last.infection().in(0)) + "% against infection and "
        + Math.round(100 * last.death().orElseThrow().in(0)) + "% against death, for "
        + Math.round(protectionDays) + " days on average.";
  }

  /**
   * The scenario with this vaccine. One of the same name is replaced, and keeps its supply and its cost.
   *
   * @throws InvalidInputException if it does not suit the scenario
   */
  Scenario addTo(Scenario scenario, String name, Remarks remarks) {
    Vaccination supply = scenario.vaccination();
    List<Vaccine> vaccines = new ArrayList<>(supply.vaccines());
    int old = supply.indexOf(name);
    Vaccine vaccine = limited(course(name, supply), scenario, remarks);
    if (old < 0) {
      vaccines.add(vaccine);
    } else {
      Vaccine before = vaccines.get(old);
      vaccines.set(
          old,
          VaccineKeys.ALL
              .of(vaccine)
              .put(VaccineKeys.DELIVERIES, before.deliveries())
              .set(VaccineKeys.WASTAGE, before.wastage())
              .set(VaccineKeys.COST, before.cost())
              .make());
    }
    remarks.note(name + (old < 0 ? " is added" : " is replaced") + " with illustrative figures. "
        + description());
    if (scenario.groups().stream().anyMatch(group -> group.efficacy() != 1)) {
      remarks.note("The groups' own efficacies are dropped, as each dose now has its own.");
    }
    return scenario.toBuilder()
        .eachGroup(group -> group.withEfficacy(1))
        .vaccination(supply.withVaccines(vaccines))
        .build();
  }

  private Vaccine course(String name, Vaccination supply) {
    if (this != BOOSTER) {
      return Vaccine.of(name, doses).withProtectionDays(protectionDays);
    }
    List<String> courses = supply.vaccines().stream()
        .filter(other -> !other.isBooster() && !other.name().equalsIgnoreCase(name))
        .map(Vaccine::name)
        .toList();
    if (courses.isEmpty()) {
      throw new InvalidInputException(
          Setting.of("vaccine"),
          "the booster " + name
              + " has no course to follow. Add the vaccine that people had before, as in ",
          Setting.of("vaccine").to("primary=" + MRNA.key()),
          ".");
    }
    return Vaccine.booster(name, courses, doses).withProtectionDays(protectionDays);
  }

  private Vaccine limited(Vaccine vaccine, Scenario scenario, Remarks remarks) {
    if (this == SEASONAL) {
      return vaccine;
    }
    Optional<Group> unclear = scenario.nationalGroups().stream()
        .filter(group -> group
            .ages()
            .map(ages -> ages.isOpen() && ages.from() < ADULTS.from())
            .orElse(true))
        .findFirst();
    if (unclear.isPresent()) {
      remarks.warn(vaccine.name() + " is open to all ages, not only to " + ADULTS.label()
          + ", because the adults of group " + Cells.quote(unclear.get().name())
          + " cannot be counted. Give that group a closed range of ages.");
      return vaccine;
    }
    return vaccine.withAges(ADULTS);
  }

  private static Dose dose(
      int daysToProtection, double infection, double transmission, double death) {
    return Dose.of(Efficacy.of(infection))
        .withTransmission(Efficacy.of(transmission))
        .withDeath(Efficacy.of(death))
        .withDaysToProtection(daysToProtection);
  }
}
