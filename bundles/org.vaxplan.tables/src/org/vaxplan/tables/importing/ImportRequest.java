package org.vaxplan.tables.importing;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.vaxplan.model.Disease;
import org.vaxplan.model.IntensiveCare;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Setting;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.Unit;

/**
 * The files and figures that a scenario is made from. Made by a {@link Builder}.
 *
 * @param contacts the contact matrix
 * @param population people by age
 * @param r0 the reproduction number that transmission is scaled to
 * @param infectiousDays how long a person is infectious
 * @param fatality the share of infections that end in death; by default that of COVID-19
 * @param icuRisk the share of infections that need intensive care
 * @param lifeExpectancy the years left at each age
 * @param bands the scenario's groups; by default the matrix's
 * @param contactBands the matrix's bands, in place of its labels
 * @param participants where the matrix has its participants
 * @param balance whether two groups' contacts with each other are made to agree
 * @param name the scenario's title
 * @param days its last day
 * @param startDay the first day with doses
 * @param startDate the date of day 0
 * @param dailyCapacity doses a day; by default 0.5% of the population
 * @param infected people infected on day 0; by default 0.05% of the population
 * @param icu the intensive-care units
 * @param disease the latent stage and the delay to death
 * @param immune the share that is immune on day 0, by age
 * @param immuneShare the same for all ages, where there is no table
 * @param preset the disease whose stages, outcomes and fatality fill in what is not given
 * @param region the column of the population that names its regions
 */
public record ImportRequest(
    TableSource contacts,
    TableSource population,
    double r0,
    double infectiousDays,
    Optional<TableSource> fatality,
    Optional<TableSource> icuRisk,
    Optional<TableSource> lifeExpectancy,
    Optional<Bands> bands,
    Optional<Bands> contactBands,
    Participants participants,
    boolean balance,
    String name,
    int days,
    int startDay,
    Optional<LocalDate> startDate,
    OptionalDouble dailyCapacity,
    OptionalDouble infected,
    Optional<IntensiveCare> icu,
    Disease disease,
    Optional<TableSource> immune,
    double immuneShare,
    Optional<DiseasePreset> preset,
    Optional<String> region) {
  /** The units of a contact matrix. */
  public static final List<Unit> CONTACT_UNITS =
      List.of(Unit.PER_PERSON, Unit.PER_CAPITA, Unit.PER_SHARE, Unit.PER_GROUP);

  /** The units of a population. */
  public static final List<Unit> POPULATION_UNITS =
      List.of(Unit.PEOPLE, Unit.THOUSANDS, Unit.MILLIONS);

  /** The units of fatality and of the risk of intensive care. */
  public static final List<Unit> RISK_UNITS = List.of(
      Unit.SHARE, Unit.PERCENT, Unit.PER_1000, Unit.PER_10000, Unit.PER_100000, Unit.PER_MILLION);

  /** The last day, unless one is given. */
  public static final int DEFAULT_DAYS = 180;

  /** The shortest stage; a day has enough steps for it even in the parts of a preset. */
  private static final double SHORTEST_DAYS = 0.1;

  /** Checks the figures; a fault names the setting. */
  public ImportRequest {
    check("r0", r0, 0, 100);
    check("infectiousDays", infectiousDays, SHORTEST_DAYS, Scenario.MAX_DAYS);
    check("days", days, 1, Scenario.MAX_DAYS);
    check("startDay", startDay, 0, days);
    dailyCapacity.ifPresent(doses -> check("dailyCapacity", doses, 0, 1e12));
    infected.ifPresent(people -> check("infected", people, 0, 1e12));
    if (!(immuneShare >= 0 && immuneShare <= 1)) {
      throw new InvalidInputException(
          Setting.of("immune"),
          Numbers.exact(immuneShare)
              + " is not a share. Give a number from 0 to 1, as in 0.15 or 15%.");
    }
    if (icu.isPresent() && icuRisk.isEmpty()) {
      throw new InvalidInputException(
          Setting.of("icuBeds"),
          "without a risk of intensive care no bed would be used. Add ",
          Setting.of("icuRisk").to("FILE"),
          ".");
    }
  }

  /** Starts a request from its required parts. */
  public static Builder builder(
      TableSource contacts, TableSource population, double r0, double infectiousDays) {
    return new Builder(contacts, population, r0, infectiousDays);
  }

  private static void check(String key, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new InvalidInputException(
          Setting.of(key),
          Numbers.exact(value) + " is out of range. Give a number from " + Numbers.exact(least)
              + " to " + Numbers.grouped(most, 0) + ".");
    }
  }

  /** Collects a request's optional parts. Not thread-safe. */
  public static final class Builder {
    private final TableSource contacts;
    private final TableSource population;
    private final double r0;
    private final double infectiousDays;
    private Optional<TableSource> fatality = Optional.empty();
    private Optional<TableSource> icuRisk = Optional.empty();
    private Optional<TableSource> lifeExpectancy = Optional.empty();
    private Optional<Bands> bands = Optional.empty();
    private Optional<Bands> contactBands = Optional.empty();
    private Participants participants = Participants.ROWS;
    private boolean balance;
    private String name = "Imported scenario";
    private OptionalInt days = OptionalInt.empty();
    private Optional<DiseasePreset> preset = Optional.empty();
    private Optional<String> region = Optional.empty();
    private int startDay;
    private Optional<LocalDate> startDate = Optional.empty();
    private OptionalDouble dailyCapacity = OptionalDouble.empty();
    private OptionalDouble infected = OptionalDouble.empty();
    private Optional<IntensiveCare> icu = Optional.empty();

    private Disease disease = Disease.PLAIN;
    private Optional<TableSource> immune = Optional.empty();
    private double immuneShare;

    private Builder(
        TableSource contacts, TableSource population, double r0, double infectiousDays) {
      this.contacts = contacts;
      this.population = population;
      this.r0 = r0;
      this.infectiousDays = infectiousDays;
    }

    /** Sets the table of fatality. */
    public Builder fatality(TableSource value) {
      fatality = Optional.of(value);
      return this;
    }

    /** Sets the table of the risk of intensive care. */
    public Builder icuRisk(TableSource value) {
      icuRisk = Optional.of(value);
      return this;
    }

    /** Sets the table of life expectancy. */
    public Builder lifeExpectancy(TableSource value) {
      lifeExpectancy = Optional.of(value);
      return this;
    }

    /** Sets the scenario's groups. */
    public Builder bands(Bands value) {
      bands = Optional.of(value);
      return this;
    }

    /** Sets the matrix's bands. */
    public Builder contactBands(Bands value) {
      contactBands = Optional.of(value);
      return this;
    }

    /** Sets where the matrix has its participants. */
    public Builder participants(Participants value) {
      participants = value;
      return this;
    }

    /** Sets whether the matrix is made reciprocal. */
    public Builder balance(boolean value) {
      balance = value;
      return this;
    }

    /** Sets the title. */
    public Builder name(String value) {
      name = value;
      return this;
    }

    /** Sets the last day. */
    public Builder days(int value) {
      days = OptionalInt.of(value);
      return this;
    }

    /** Sets the disease whose stages, outcomes, fatality and days fill in what is not given. */
    public Builder preset(DiseasePreset value) {
      preset = Optional.of(value);
      return this;
    }

    /** Sets the column of the population that names its regions. */
    public Builder region(String column) {
      region = Optional.of(column);
      return this;
    }

    /** Sets the first day with doses. */
    public Builder startDay(int value) {
      startDay = value;
      return this;
    }

    /** Sets the date of day 0. */
    public Builder startDate(LocalDate value) {
      startDate = Optional.of(value);
      return this;
    }

    /** Sets the doses a day. */
    public Builder dailyCapacity(double value) {
      dailyCapacity = OptionalDouble.of(value);
      return this;
    }

    /** Sets the people infected on day 0, in all groups together. */
    public Builder infected(double value) {
      infected = OptionalDouble.of(value);
      return this;
    }

    /** Sets the intensive-care units. */
    public Builder icu(IntensiveCare value) {
      icu = Optional.of(value);
      return this;
    }

    /** Sets the mean days from infection to being infectious. */
    public Builder latentDays(double value) {
      check("latentDays", value, SHORTEST_DAYS, Scenario.MAX_DAYS);
      disease = disease.with(Disease.Key.LATENT_DAYS, value);
      return this;
    }

    /** Sets the mean days from the end of being infectious to death. */
    public Builder deathDelayDays(double value) {
      check("deathDelayDays", value, 1, Scenario.MAX_DAYS);
      disease = disease.with(Disease.Key.DEATH_DELAY_DAYS, value);
      return this;
    }

    /** Sets the table of the share that is immune on day 0. */
    public Builder immune(TableSource value) {
      immune = Optional.of(value);
      return this;
    }

    /** Sets the share of every group that is immune on day 0. */
    public Builder immuneShare(double value) {
      immuneShare = value;
      return this;
    }

    /**
     * The request.
     *
     * @throws InvalidInputException if a figure is out of range
     */
    public ImportRequest build() {
      return new ImportRequest(
          contacts,
          population,
          r0,
          infectiousDays,
          fatality,
          icuRisk,
          lifeExpectancy,
          bands,
          contactBands,
          participants,
          balance,
          name,
          days.orElse(preset.map(DiseasePreset::days).orElse(DEFAULT_DAYS)),
          startDay,
          startDate,
          dailyCapacity,
          infected,
          icu,
          disease,
          immune,
          immuneShare,
          preset,
          region);
    }
  }
}
