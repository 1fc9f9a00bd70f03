package org.vaxplan.model.keys;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Disease;
import org.vaxplan.model.Economics;
import org.vaxplan.model.Group;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.model.IntensiveCare;
import org.vaxplan.model.Mobility;
import org.vaxplan.model.Region;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Seasonality;
import org.vaxplan.model.Uncertainty;
import org.vaxplan.model.Vaccination;

/** The keys at the top of a scenario file. */
public final class ScenarioKeys {
  public static final KeySet<Scenario> ALL = new KeySet<>(ScenarioKeys::make);

  public static final Key<Scenario, Integer> FORMAT = ALL.required(
      "format",
      Type.whole(KeyRange.between(1, 1)),
      scenario -> 1,
      "Format",
      "The number of the file's format.");
  public static final Key<Scenario, String> NAME =
      ALL.required("name", Type.TEXT, Scenario::name, "Name", "The title in tables and reports.");
  public static final Key<Scenario, String> SCHEMA = ALL.optional(
      "$schema",
      Type.TEXT,
      scenario -> Optional.ofNullable(scenario.annotations().get("$schema")),
      "Schema",
      "Where an editor finds this schema.");
  public static final Key<Scenario, String> DESCRIPTION = ALL.optional(
      "description",
      Type.TEXT,
      scenario -> Optional.ofNullable(scenario.annotations().get("description")),
      "Description",
      "Free text, such as the sources.");
  public static final Key<Scenario, LocalDate> START_DATE =
      ALL.optional("startDate", Type.DATE, Scenario::startDate, "Start date", "The date of day 0.");
  public static final Key<Scenario, Integer> DAYS = ALL.required(
      "days",
      Type.whole(KeyRange.between(1, Scenario.MAX_DAYS)),
      Scenario::days,
      "Days",
      "The last day; day 0 is the initial state.");
  public static final Key<Scenario, Integer> LATER_DAYS = ALL.optionalWhole(
      "laterDays",
      Type.whole(KeyRange.between(0, Scenario.MAX_LATER_DAYS)),
      Scenario::statedLaterDays,
      "Later days",
      "For how long the epidemic is followed after the last day: by default 3650, or 365 where protection wanes or cases are imported.");
  public static final Key<Scenario, Disease> DISEASE = ALL.defaulted(
      "disease",
      Type.object(DiseaseKeys.ALL),
      Disease.PLAIN,
      Scenario::disease,
      "Disease",
      "What the disease has beyond each group's rates.");
  public static final Key<Scenario, List<Group>> GROUPS = ALL.required(
      "groups",
      Type.list(GroupKeys.ALL, 1, Scenario.MAX_GROUPS, "groups"),
      Scenario::nationalGroups,
      "Groups",
      "The people, usually by age.");
  public static final Key<Scenario, ContactMatrix> CONTACTS = ALL.required(
      "contacts",
      Type.CONTACTS,
      Scenario::groupContacts,
      "Contacts",
      "Row k, column j: the daily contacts of one person of group k with group j.");
  public static final Key<Scenario, List<ContactChange>> CONTACT_CHANGES = ALL.defaulted(
      "contactChanges",
      Type.list(ContactChangeKeys.ALL),
      List.of(),
      Scenario::contactChanges,
      "Changes in contacts",
      "From each day until the next change, the contacts are multiplied by the factor, and may have a matrix of their own.");
  public static final Key<Scenario, Seasonality> SEASONALITY = ALL.optional(
      "seasonality",
      Type.object(SeasonalityKeys.ALL),
      Scenario::seasonality,
      "Seasonality",
      "A yearly wave in the contacts, which goes on after the last day.");
  public static final Key<Scenario, List<Region>> REGIONS = ALL.defaulted(
      "regions",
      Type.list(RegionKeys.ALL, 0, Scenario.MAX_REGIONS, "regions"),
      List.of(),
      Scenario::regions,
      "Regions",
      "The parts of the country. Each lists its people group by group, and the groups then hold only what is the same everywhere.");
  public static final Key<Scenario, Mobility> MOBILITY = ALL.optional(
      "mobility",
      Type.MOBILITY,
      scenario -> Optional.of(scenario.mobility())
          .filter(travel -> !travel.equals(Mobility.none(travel.size()))),
      "Mobility",
      "Row r, column m: the share of their contacts that people of region r have in region m. Each row adds up to 1. Unset, nobody travels.");
  public static final Key<Scenario, Vaccination> VACCINATION = ALL.required(
      "vaccination",
      Type.object(VaccinationKeys.ALL),
      Scenario::vaccination,
      "Vaccination",
      "The vaccines and their supply.");
  public static final Key<Scenario, IntensiveCare> ICU = ALL.optional(
      "icu",
      Type.object(IntensiveCareKeys.ALL),
      Scenario::icu,
      "Intensive care",
      "Short for an outcome named icu, whose risk is each group's icuRisk.");
  public static final Key<Scenario, List<HealthOutcome>> OUTCOMES = ALL.defaulted(
      "outcomes",
      Type.list(OutcomeKeys.ALL, 0, HealthOutcome.MAX_OUTCOMES, "outcomes"),
      List.of(),
      Scenario::outcomes,
      "Outcomes",
      "What an infection can lead to besides death, such as illness or an admission.");
  public static final Key<Scenario, Economics> ECONOMICS = ALL.optional(
      "economics",
      Type.object(EconomicsKeys.ALL),
      Scenario::economics,
      "Economics",
      "How health and money are weighed. It needs every group's lifeExpectancy.");
  public static final Key<Scenario, Uncertainty> UNCERTAINTY = ALL.defaulted(
      "uncertainty",
      Type.plain(Source::uncertainty, drawn -> drawn, Type.map("$ref", "#/$defs/uncertainty")),
      Uncertainty.NONE,
      Scenario::uncertainty,
      "Uncertainty",
      "What ensembles draw. Strategies plan with the rest of the scenario.");

  private ScenarioKeys() {}

  private static Scenario make(Values<Scenario> values) {
    values.get(FORMAT);
    Map<String, String> annotations = new HashMap<>();
    for (Key<Scenario, String> key : List.of(SCHEMA, DESCRIPTION)) {
      values.find(key).ifPresent(text -> annotations.put(key.name(), text));
    }
    return Scenario.builder(
            values.get(NAME),
            values.get(DAYS),
            values.get(GROUPS),
            values.get(CONTACTS),
            values.get(VACCINATION))
        .laterDays(values.whole(LATER_DAYS))
        .disease(values.get(DISEASE))
        .startDate(values.find(START_DATE))
        .contactChanges(values.get(CONTACT_CHANGES))
        .seasonality(values.find(SEASONALITY))
        .regions(values.get(REGIONS))
        .mobility(values.find(MOBILITY))
        .icu(values.find(ICU))
        .outcomes(values.get(OUTCOMES))
        .economics(values.find(ECONOMICS))
        .uncertainty(values.get(UNCERTAINTY))
        .annotations(annotations)
        .build();
  }
}
