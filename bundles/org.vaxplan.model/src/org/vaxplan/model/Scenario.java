package org.vaxplan.model;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Everything that defines an epidemic and its vaccine supply. Made by a {@link Builder}.
 *
 * <p>An index stands for a <em>stratum</em>: one group in one region, or without regions a group.
 */
public final class Scenario {
  /** The most groups in a scenario. */
  public static final int MAX_GROUPS = 200;

  /** The most regions in a scenario. */
  public static final int MAX_REGIONS = 1000;

  /** The most strata in a scenario: its regions times its groups. */
  public static final int MAX_STRATA = 20_000;

  /** The most days in a scenario. */
  public static final int MAX_DAYS = 3650;

  /** The most days for which an epidemic is followed after the last day. */
  public static final int MAX_LATER_DAYS = 36_500;

  /** Where immunity wanes or cases are imported, deaths never end, and a year of them is counted. */
  private static final int LATER_DAYS_IF_ENDEMIC = 365;

  // A class and not a record, so that later keys need no new public constructor.
  private final Builder values;
  private final StratumPeople strata;
  private final Mobility mobility;
  private final ContactMatrix contacts;

  private Scenario(Builder values) {
    this.values = values;
    strata = new StratumPeople(values.groups, values.regions, values.strata);
    values.groups = strata.national();
    mobility = values.mobility.orElseGet(() -> Mobility.none(regionCount()));
    values.mobility =
        values.mobility.filter(travel -> !travel.equals(Mobility.none(regionCount())));
    ScenarioCheck.of(this);
    contacts = regionCount() == 1
        ? values.contacts
        : ContactMatrix.of(new StrataContacts(values.contacts, mobility, strata.all()));
    values.strata = values.regions.isEmpty() ? List.of() : strata.all();
    values.contactChanges =
        Check.schedule("contactChanges", values.contactChanges, ContactChange::day);
    values.uncertainty.checkAgainst(this);
  }

  /** Starts a scenario from its required parts. */
  public static Builder builder(
      String name, int days, List<Group> groups, ContactMatrix contacts, Vaccination vaccination) {
    return new Builder(name, days, groups, contacts, vaccination);
  }

  /** Starts a changed copy; what is not set again is kept. */
  public Builder toBuilder() {
    return values.copy();
  }

  /** The title in tables and reports. */
  public String name() {
    return values.name;
  }

  /** The last day; day 0 is the initial state. */
  public int days() {
    return values.days;
  }

  /** For how long the epidemic is followed after the last day, with no more doses. */
  public int laterDays() {
    return values.laterDays.orElse(
        hasWaning() || values.disease.isImported() ? LATER_DAYS_IF_ENDEMIC : MAX_DAYS);
  }

  /** The {@link #laterDays} if they were set, and are not the default. */
  public OptionalInt statedLaterDays() {
    return values.laterDays;
  }

  /** The number of strata. */
  public int size() {
    return strata.all().size();
  }

  /** The strata, in the order that every index and array of doses follows: the groups of each region in turn. */
  public List<Group> groups() {
    return strata.all();
  }

  /** The contacts between the strata before any change. With regions, each cell is worked out on request. */
  public ContactMatrix contacts() {
    return contacts;
  }

  /** The number of groups in each region. */
  public int groupCount() {
    return values.groups.size();
  }

  /** The groups, each with its people of all regions. */
  public List<Group> nationalGroups() {
    return values.groups;
  }

  /** The contacts between the groups before any change. A change's own matrix is of this size too. */
  public ContactMatrix groupContacts() {
    return values.contacts;
  }

  /** The regions; none if the country is taken as a whole. */
  public List<Region> regions() {
    return values.regions;
  }

  /** The number of regions; 1 if there are none. */
  public int regionCount() {
    return Math.max(1, values.regions.size());
  }

  /** Travel between the regions. */
  public Mobility mobility() {
    return mobility;
  }

  /** The index of a group in a region. */
  public int stratum(int region, int group) {
    return region * groupCount() + group;
  }

  /** A stratum's index in {@link #regions}; 0 if there are none. */
  public int regionOf(int stratum) {
    return stratum / groupCount();
  }

  /** A stratum's index in {@link #nationalGroups}. */
  public int groupOf(int stratum) {
    return stratum % groupCount();
  }

  /** The vaccine and its supply. */
  public Vaccination vaccination() {
    return values.vaccination;
  }

  /** What the disease has beyond each group's rates. */
  public Disease disease() {
    return values.disease;
  }

  /** Whether immunity after infection, or some vaccine's protection, wears off. */
  public boolean hasWaning() {
    return values.disease.get(Disease.Key.IMMUNITY_DAYS).isPresent()
        || values.vaccination.vaccines().stream()
            .anyMatch(each -> each.protectionDays().isPresent());
  }

  /** The date of day 0. */
  public Optional<LocalDate> startDate() {
    return values.startDate;
  }

  /** Changes in mixing, in order of their days. */
  public List<ContactChange> contactChanges() {
    return values.contactChanges;
  }

  /** The intensive-care units, where the scenario follows them. */
  public Optional<IntensiveCare> icu() {
    return values.icu;
  }

  /** The yearly wave in the contacts, if there is one. */
  public Optional<Seasonality> seasonality() {
    return values.seasonality;
  }

  /** What an infection can lead to besides death, as the scenario lists it. */
  public List<HealthOutcome> outcomes() {
    return values.outcomes;
  }

  /** The {@link #outcomes}, and after them the one that {@link #icu} is short for. */
  public List<HealthOutcome> allOutcomes() {
    List<HealthOutcome> all = new ArrayList<>(values.outcomes);
    values.icu.ifPresent(icu -> all.add(icu.asOutcome(values.groups)));
    return List.copyOf(all);
  }

  /** How health and money are weighed, where the scenario counts costs. */
  public Optional<Economics> economics() {
    return values.economics;
  }

  /** The index in {@link #groups} of those who had some of the doses before day 0; -1 if there is none. */
  public int stratumOf(GivenDoses doses) {
    return strata.indexOf(doses.group(), doses.region());
  }

  /** How far the real epidemic may be from these nominal values; only ensembles draw from it. */
  public Uncertainty uncertainty() {
    return values.uncertainty;
  }

  /** Text that has no effect on results, such as {@code description}, by its key in the file. */
  public Map<String, String> annotations() {
    return values.annotations;
  }

  /** Whether every group has a life expectancy, so that years of life lost can be counted. */
  public boolean hasLifeExpectancy() {
    return values.groups.stream().allMatch(group -> group.lifeExpectancy().isPresent());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Scenario scenario && values.all().equals(scenario.values.all());
  }

  @Override
  public int hashCode() {
    return values.all().hashCode();
  }

  @Override
  public String toString() {
    return "Scenario" + values.all();
  }

  /** Collects a scenario's parts; {@link #build} checks them together. Not thread-safe. */
  public static final class Builder {
    private String name;
    private int days;
    private List<Group> groups;
    private ContactMatrix contacts;
    private Vaccination vaccination;
    private OptionalInt laterDays = OptionalInt.empty();
    private Disease disease = Disease.PLAIN;
    private Optional<LocalDate> startDate = Optional.empty();
    private List<ContactChange> contactChanges = List.of();
    private Optional<IntensiveCare> icu = Optional.empty();
    private List<Region> regions = List.of();
    private Optional<Mobility> mobility = Optional.empty();
    private List<Group> strata = List.of(); // With regions, if they are known already.

    private Optional<Seasonality> seasonality = Optional.empty();
    private List<HealthOutcome> outcomes = List.of();
    private Optional<Economics> economics = Optional.empty();
    private Uncertainty uncertainty = Uncertainty.NONE;
    private Map<String, String> annotations = Map.of();

    private Builder(
        String name,
        int days,
        List<Group> groups,
        ContactMatrix contacts,
        Vaccination vaccination) {
      this.name = name;
      this.days = days;
      this.groups = List.copyOf(groups);
      this.contacts = contacts.ofGroups();
      this.vaccination = vaccination;
    }

    /** Sets the title. */
    public Builder name(String value) {
      name = value;
      return this;
    }

    /** Sets the last day. */
    public Builder days(int value) {
      days = value;
      return this;
    }

    /** Sets for how long the epidemic is followed after the last day, or leaves that to the default. */
    public Builder laterDays(OptionalInt value) {
      laterDays = value;
      return this;
    }

    /** Sets the strata. With regions, the people of each go to its region. */
    public Builder groups(List<Group> value) {
      if (regions.isEmpty() || value.size() != regions.size() * groups.size()) {
        return nationalGroups(value);
      }
      groups = StratumPeople.shared(value, groups);
      regions = StratumPeople.withPeople(value, regions);
      strata = List.copyOf(value);
      return this;
    }

    /** Sets the groups. With regions, their people are ignored, as the regions have them. */
    public Builder nationalGroups(List<Group> value) {
      groups = List.copyOf(value);
      strata = List.of();
      return this;
    }

    /** Replaces each stratum by a changed copy. */
    public Builder eachGroup(UnaryOperator<Group> change) {
      List<Group> all =
          regions.isEmpty() ? groups : new StratumPeople(groups, regions, strata).all();
      return groups(all.stream().map(change).toList());
    }

    /** Sets the regions. With none, the groups keep the people that they have. */
    public Builder regions(List<Region> value) {
      regions = List.copyOf(value);
      strata = List.of();
      return this;
    }

    /** Sets or removes the travel between the regions. */
    public Builder mobility(Optional<Mobility> value) {
      mobility = value;
      return this;
    }

    /** Sets the contacts between the groups. */
    public Builder contacts(ContactMatrix value) {
      contacts = value.ofGroups();
      return this;
    }

    /** Sets the vaccine and its supply. */
    public Builder vaccination(Vaccination value) {
      vaccination = value;
      return this;
    }

    /** Sets what the disease has beyond each group's rates. */
    public Builder disease(Disease value) {
      disease = value;
      return this;
    }

    /** Sets or removes the date of day 0. */
    public Builder startDate(Optional<LocalDate> value) {
      startDate = value;
      return this;
    }

    /** Sets the changes in mixing. */
    public Builder contactChanges(List<ContactChange> value) {
      contactChanges = List.copyOf(value);
      return this;
    }

    /** Sets or removes the intensive-care units. */
    public Builder icu(Optional<IntensiveCare> value) {
      icu = value;
      return this;
    }

    /** Sets or removes the yearly wave in the contacts. */
    public Builder seasonality(Optional<Seasonality> value) {
      seasonality = value;
      return this;
    }

    /** Sets what an infection can lead to besides death. */
    public Builder outcomes(List<HealthOutcome> value) {
      outcomes = List.copyOf(value);
      return this;
    }

    /** Sets or removes how health and money are weighed. */
    public Builder economics(Optional<Economics> value) {
      economics = value;
      return this;
    }

    /** Sets what ensembles draw from. */
    public Builder uncertainty(Uncertainty value) {
      uncertainty = value;
      return this;
    }

    /** Sets the text that has no effect on results. */
    public Builder annotations(Map<String, String> value) {
      annotations = Collections.unmodifiableMap(new TreeMap<>(value));
      return this;
    }

    /**
     * The scenario.
     *
     * @throws InvalidInputException if the parts do not fit together
     */
    public Scenario build() {
      return new Scenario(copy());
    }

    private Builder copy() {
      Builder copy = new Builder(name, days, groups, contacts, vaccination)
          .regions(regions)
          .mobility(mobility)
          .laterDays(laterDays)
          .disease(disease)
          .startDate(startDate)
          .contactChanges(contactChanges)
          .icu(icu)
          .seasonality(seasonality)
          .outcomes(outcomes)
          .economics(economics)
          .uncertainty(uncertainty)
          .annotations(annotations);

      copy.strata = strata;
      return copy;
    }

    private List<Object> all() {
      return List.of(
          name,
          days,
          groups,
          contacts,
          vaccination,
          laterDays,
          disease,
          startDate,
          contactChanges,
          icu,
          regions,
          mobility,
          strata,
          seasonality,
          outcomes,
          economics,
          uncertainty,
          annotations);
    }
  }
}
