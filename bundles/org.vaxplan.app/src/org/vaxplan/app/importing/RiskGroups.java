package org.vaxplan.app.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.vaxplan.model.ByGroup;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Efficacy;
import org.vaxplan.model.GivenDoses;
import org.vaxplan.model.Group;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Region;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Uncertainty;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.keys.DoseKeys;
import org.vaxplan.model.keys.GivenKeys;
import org.vaxplan.model.keys.RegionKeys;
import org.vaxplan.model.text.Setting;

/**
 * Splits each group into those at risk and the rest. The two mix alike, and together keep the group's fatality.
 */
final class RiskGroups {
  /** The tag of the groups at risk. */
  static final String TAG = "risk";

  /**
   * A group after the split.
   *
   * @param whole the index of the group that it comes from
   * @param atRisk the share of that group that is at risk
   * @param ratio their fatality over that of the rest
   */
  private record Part(int whole, boolean isAtRisk, double atRisk, double ratio) {
    double share() {
      return isAtRisk ? atRisk : 1 - atRisk;
    }

    /** Its own risk, given that of the whole group. What those at risk would have above 1 falls to the rest. */
    double risk(double mean) {
      if (share() == 1) {
        return mean;
      }
      double rest = Math.min(1, mean / (1 - atRisk + atRisk * ratio));
      double high = Math.min(1, (mean - (1 - atRisk) * rest) / atRisk);
      return Math.max(0, isAtRisk ? high : Math.min(1, (mean - atRisk * high) / (1 - atRisk)));
    }
  }

  private final Scenario scenario;
  private final List<Part> parts = new ArrayList<>();

  /**
   * @param atRisk each group's share at risk
   * @param ratios the fatality of each group's people at risk, over that of the rest
   */
  RiskGroups(Scenario scenario, ByGroup atRisk, ByGroup ratios) {
    this.scenario = scenario;
    for (int g = 0; g < scenario.groupCount(); g++) {
      parts.add(new Part(g, false, atRisk.in(g), ratios.in(g)));
      parts.add(new Part(g, true, atRisk.in(g), ratios.in(g)));
    }
    parts.removeIf(part -> part.share() == 0);
  }

  Scenario split() {
    refuse(
        scenario.groups().stream().anyMatch(group -> group.hasTag(TAG)),
        "the scenario has groups at risk already. Start from the one without them.");
    refuse(
        scenario.uncertainty().fit().isPresent(),
        "the scenario's fit holds for its present groups only. Split the groups first, and then fit.");
    refuse(
        parts.size() > Scenario.MAX_GROUPS,
        "the split makes " + parts.size() + " groups, and the limit is " + Scenario.MAX_GROUPS
            + ". Merge some ages first.");
    Uncertainty uncertainty = scenario.uncertainty();
    return scenario.toBuilder()
        .nationalGroups(parts.stream().map(this::group).toList())
        .regions(scenario.regions().stream().map(this::split).toList())
        .contacts(split(scenario.groupContacts()))
        .contactChanges(scenario.contactChanges().stream()
            .map(change -> new ContactChange(
                change.day(), change.factor(), change.contacts().map(this::split)))
            .toList())
        .outcomes(scenario.outcomes().stream().map(this::split).toList())
        .vaccination(split(scenario.vaccination()))
        .uncertainty(uncertainty.withInputs(uncertainty.inputs().stream()
            .map(input -> input.withGroups(
                input.groups().stream().flatMap(this::partsOf).map(this::name).toList()))
            .toList()))
        .build();
  }

  private Group group(Part part) {
    Group whole = scenario.nationalGroups().get(part.whole());
    double share = part.share();
    double death = whole.removalRate() * part.risk(whole.deathRate() / whole.removalRate());
    Group group = whole
        .withName(name(part))
        .withPeople(
            share * whole.population(),
            share * whole.infected(),
            share * whole.exposed(),
            share * whole.immune())
        .withRates(whole.removalRate() - death, death);
    if (whole.icuRisk().isPresent()) {
      group = group.withIcuRisk(part.risk(whole.icuRisk().getAsDouble()));
    }
    return part.isAtRisk()
        ? group
            .withAges(whole.ages().orElseThrow())
            .withTags(Stream.concat(whole.tags().stream(), Stream.of(TAG)).toList())
        : group;
  }

  private Region split(Region region) {
    return RegionKeys.ALL
        .of(region)
        .set(RegionKeys.POPULATION, shared(region.population()))
        .set(RegionKeys.INFECTED, shared(region.infected()))
        .set(RegionKeys.EXPOSED, shared(region.exposed()))
        .set(RegionKeys.IMMUNE, shared(region.immune()))
        .make();
  }

  private List<Double> shared(List<Double> people) {
    return parts.stream().map(part -> part.share() * people.get(part.whole())).toList();
  }

  private ContactMatrix split(ContactMatrix contacts) {
    return ContactMatrix.of(parts.stream()
        .map(own -> parts.stream()
            .mapToDouble(met -> met.share() * contacts.get(own.whole(), met.whole()))
            .toArray())
        .toArray(double[][]::new));
  }

  private HealthOutcome split(HealthOutcome outcome) {
    ByGroup risk = outcome.severe()
        ? ByGroup.each(parts.stream()
            .map(part -> part.risk(outcome.risk().in(part.whole())))
            .toList())
        : repeated(outcome.risk());
    return outcome
        .withRisk(risk)
        .withCost(repeated(outcome.cost()))
        .withQalys(repeated(outcome.qalys()));
  }

  private Vaccination split(Vaccination supply) {
    return supply
        .withVaccines(supply.vaccines().stream()
            .map(vaccine ->
                vaccine.withDoses(vaccine.doses().stream().map(this::split).toList()))
            .toList())
        .withGiven(supply.given().stream()
            .flatMap(given -> partsOf(given.group()).map(part -> split(given, part)))
            .toList());
  }

  private Dose split(Dose dose) {
    return DoseKeys.ALL
        .of(dose)
        .set(DoseKeys.INFECTION, repeated(dose.infection()))
        .set(DoseKeys.TRANSMISSION, repeated(dose.transmission()))
        .put(DoseKeys.DEATH, dose.death().map(this::repeated))
        .make();
  }

  private GivenDoses split(GivenDoses given, Part part) {
    return GivenKeys.ALL
        .of(given)
        .set(GivenKeys.GROUP, name(part))
        .set(GivenKeys.DOSES, part.share() * given.doses())
        .make();
  }

  private ByGroup repeated(ByGroup numbers) {
    return numbers.isByGroup()
        ? ByGroup.each(parts.stream().map(part -> numbers.in(part.whole())).toList())
        : numbers;
  }

  private Efficacy repeated(Efficacy efficacy) {
    return efficacy.isByGroup()
        ? Efficacy.byGroup(parts.stream().map(part -> efficacy.in(part.whole())).toList())
        : efficacy;
  }

  private Stream<Part> partsOf(String group) {
    return parts.stream()
        .filter(part -> scenario.nationalGroups().get(part.whole()).name().equals(group));
  }

  private String name(Part part) {
    String whole = scenario.nationalGroups().get(part.whole()).name();
    return part.isAtRisk() && part.share() < 1 ? whole + " at risk" : whole;
  }

  private static void refuse(boolean wrong, String problem) {
    if (wrong) {
      throw new InvalidInputException(Setting.of("riskGroups"), problem);
    }
  }
}
