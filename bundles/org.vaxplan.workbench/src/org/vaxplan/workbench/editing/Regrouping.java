package org.vaxplan.workbench.editing;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaxplan.model.ByGroup;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Efficacy;
import org.vaxplan.model.FitDraws;
import org.vaxplan.model.Group;
import org.vaxplan.model.Region;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Uncertainty;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.keys.DoseKeys;
import org.vaxplan.model.keys.GivenKeys;
import org.vaxplan.model.keys.Key;
import org.vaxplan.model.keys.KeySet;
import org.vaxplan.model.keys.OutcomeKeys;
import org.vaxplan.model.keys.RegionKeys;
import org.vaxplan.model.keys.ScenarioKeys;
import org.vaxplan.model.keys.VaccinationKeys;
import org.vaxplan.model.keys.Values;

/** Keeps all that a scenario has by group in step with groups that come, go, move or are renamed. */
final class Regrouping {
  private final List<Integer> sources;

  private Regrouping(List<Integer> sources) {
    this.sources = sources;
  }

  /**
   * The scenario with these groups.
   *
   * @param sources for each group, the index of the old one that it stands for; past the old ones for a new group
   */
  static Scenario apply(
      Scenario scenario, List<Group> groups, List<Integer> sources, UnaryOperator<String> renamed) {
    // One more than allowed is enough for the scenario to refuse, however many rows were pasted.
    Regrouping moved =
        new Regrouping(sources.subList(0, Math.min(groups.size(), Scenario.MAX_GROUPS + 1)));
    Uncertainty uncertainty = scenario.uncertainty();
    int before = scenario.nationalGroups().size();
    return ScenarioKeys.ALL
        .of(scenario)
        .set(ScenarioKeys.GROUPS, groups)
        .set(ScenarioKeys.CONTACTS, moved.matrix(scenario.groupContacts()))
        .set(
            ScenarioKeys.CONTACT_CHANGES,
            scenario.contactChanges().stream()
                .map(change -> new ContactChange(
                    change.day(), change.factor(), change.contacts().map(moved::matrix)))
                .toList())
        .set(ScenarioKeys.VACCINATION, moved.vaccination(scenario.vaccination(), groups, renamed))
        .set(
            ScenarioKeys.REGIONS,
            scenario.regions().stream()
                .map(region -> moved.people(region, scenario, groups))
                .toList())
        .set(
            ScenarioKeys.OUTCOMES,
            scenario.outcomes().stream()
                .map(outcome -> moved.byGroup(OutcomeKeys.ALL, outcome))
                .toList())
        .set(
            ScenarioKeys.UNCERTAINTY,
            uncertainty
                .withFit(uncertainty.fit().map(fit -> moved.draws(fit, before)))
                .withInputs(uncertainty.inputs().stream()
                    .map(input ->
                        input.withGroups(input.groups().stream().map(renamed).toList()))
                    .toList()))
        .make();
  }

  /** The earlier doses of a group that is removed go with it. */
  private Vaccination vaccination(
      Vaccination old, List<Group> groups, UnaryOperator<String> renamed) {
    return VaccinationKeys.ALL
        .of(old)
        .set(
            VaccinationKeys.VACCINES,
            old.vaccines().stream()
                .map(vaccine -> vaccine.withDoses(vaccine.doses().stream()
                    .map(dose -> byGroup(DoseKeys.ALL, dose))
                    .toList()))
                .toList())
        .set(
            VaccinationKeys.GIVEN,
            old.given().stream()
                .map(given ->
                    GivenKeys.ALL.with(given, GivenKeys.GROUP, renamed.apply(given.group())))
                .filter(given -> groups.stream()
                    .anyMatch(group ->
                        group.name().strip().equalsIgnoreCase(given.group().strip())))
                .toList())
        .make();
  }

  /** Moves every key of an item that has a number for each group. A new group gets the last one's. */
  private <O> O byGroup(KeySet<O> keys, O item) {
    Values<O> values = keys.of(item);
    keys.keys().forEach(key -> move(values, key, item));
    return values.make();
  }

  @SuppressWarnings("unchecked") // Each value is replaced by one of its own class.
  private <O, V> void move(Values<O> values, Key<O, V> key, O item) {
    key.get(item).ifPresent(value -> {
      if (value instanceof Efficacy efficacy && efficacy.isByGroup()) {
        values.set((Key<O, Efficacy>) key, Efficacy.byGroup(moved(efficacy.shares())));
      } else if (value instanceof ByGroup numbers && numbers.isByGroup()) {
        values.set((Key<O, ByGroup>) key, ByGroup.each(moved(numbers.values())));
      }
    });
  }

  /** A region keeps its share of each of the nation's numbers; of one that was 0, it gets its share of all people. */
  private Region people(Region region, Scenario scenario, List<Group> groups) {
    List<Group> old = scenario.nationalGroups();
    double share = region.people() / old.stream().mapToDouble(Group::population).sum();
    Values<Region> values = RegionKeys.ALL.of(region);
    for (int i = 0; i < StrataSheet.OF_REGION.size(); i++) {
      Key<Group, Double> national = StrataSheet.OF_GROUP.get(i);
      Key<Region, List<Double>> local = StrataSheet.OF_REGION.get(i);
      values.set(
          local,
          IntStream.range(0, sources.size())
              .mapToObj(k -> {
                int source = sources.get(k);
                double now = national.get(groups.get(k)).orElseThrow();
                double before =
                    source < old.size() ? national.get(old.get(source)).orElseThrow() : 0;
                return before == 0
                    ? now * share
                    : StrataSheet.people(region, local, source) * (now / before);
              })
              .toList());
    }
    return values.make();
  }

  private List<Double> moved(List<Double> old) {
    return sources.stream().map(k -> old.get(Math.min(k, old.size() - 1))).toList();
  }

  /** A draw starts with two factors for each group. The fit knows nothing of a new group, whose factors are 1. */
  private FitDraws draws(FitDraws fit, int groups) {
    if (sources.equals(IntStream.range(0, groups).boxed().toList())) {
      return fit;
    }
    return new FitDraws(
        fit.lastDay(),
        fit.contactDays(),
        fit.smoothFactors(),
        fit.draws().stream()
            .map(draw -> Stream.concat(
                    Stream.of(0, groups)
                        .flatMap(first ->
                            sources.stream().map(k -> k < groups ? draw.get(first + k) : 1.0)),
                    draw.stream().skip(2L * groups))
                .toList())
            .toList(),
        fit.overdispersion());
  }

  private ContactMatrix matrix(ContactMatrix old) {
    double[][] contacts = new double[sources.size()][sources.size()];
    for (int k = 0; k < contacts.length; k++) {
      for (int j = 0; j < contacts.length; j++) {
        if (Math.max(sources.get(k), sources.get(j)) < old.size()) {
          contacts[k][j] = old.get(sources.get(k), sources.get(j));
        }
      }
    }
    return ContactMatrix.of(contacts);
  }
}
