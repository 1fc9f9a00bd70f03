package org.vaxplan.tables.importing;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.vaxplan.model.ByGroup;
import org.vaxplan.model.Disease;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Spelling;
import org.vaxplan.tables.Cells;

/** A disease to start from. Its figures are illustrative, and docs/import.md lists them. */
public enum DiseasePreset {
  /** As in 2020, with some measures in place. */
  COVID_19("covid-19", "COVID-19", 1.5, 5),
  /** One season. */
  INFLUENZA("influenza", "Influenza", 1.4, 2);

  private static final Bands INFLUENZA_AGES = new Bands(List.of(0, 5, 18, 50, 65));
  private static final double[] INFLUENZA_FATALITY = {2e-5, 6e-6, 4e-5, 2.5e-4, 3e-3};
  private static final double[] INFLUENZA_ADMISSIONS = {0.006, 0.0006, 0.001, 0.003, 0.02};
  private static final int SEASON_DAYS = 270;

  private final String key;
  private final String title;
  private final double r0;
  private final double infectiousDays;

  DiseasePreset(String key, String title, double r0, double infectiousDays) {
    this.key = key;
    this.title = title;
    this.r0 = r0;
    this.infectiousDays = infectiousDays;
  }

  /**
   * The preset with this key, in any letter case.
   *
   * @throws InvalidInputException if there is none
   */
  public static DiseasePreset parse(String text) {
    for (DiseasePreset preset : values()) {
      if (Cells.key(preset.key).equals(Cells.key(text))) {
        return preset;
      }
    }
    throw new InvalidInputException(
        "",
        "there is no preset \"" + text + "\". "
            + Spelling.hint(
                text, List.of(values()).stream().map(DiseasePreset::key).toList()));
  }

  /** Its name on the command line. */
  public String key() {
    return key;
  }

  /** Its name for readers. */
  public String title() {
    return title;
  }

  /** The reproduction number, unless the user gives one. */
  public double r0() {
    return r0;
  }

  /** How long a person is infectious, unless the user says. */
  public double infectiousDays() {
    return infectiousDays;
  }

  /** The last day, unless the user gives one. */
  public int days() {
    return this == INFLUENZA ? SEASON_DAYS : ImportRequest.DEFAULT_DAYS;
  }

  /** A season's doses are judged by that season alone, as the next has another virus and another vaccine. */
  OptionalInt laterDays() {
    return this == INFLUENZA ? OptionalInt.of(0) : OptionalInt.empty();
  }

  Disease stages() {
    Disease parts = Disease.PLAIN.withLatentStages(2).withInfectiousStages(2);
    return this == INFLUENZA
        ? parts
            .with(Disease.Key.LATENT_DAYS, 1)
            .with(Disease.Key.DEATH_DELAY_DAYS, 10)
            .withDeathDelayStages(2)
            .withStepsPerDay(4)
        : parts
            .with(Disease.Key.LATENT_DAYS, 3)
            .with(Disease.Key.DEATH_DELAY_DAYS, 14)
            .withDeathDelayStages(3);
  }

  double fatality(int age) {
    return this == INFLUENZA
        ? INFLUENZA_FATALITY[INFLUENZA_AGES.indexOf(age)]
        : Severity.levin(age);
  }

  /** @param byGroup turns a risk by age into one for each group */
  List<HealthOutcome> outcomes(Function<IntToDoubleFunction, ByGroup> byGroup) {
    boolean influenza = this == INFLUENZA;
    IntToDoubleFunction admitted = influenza
        ? age -> INFLUENZA_ADMISSIONS[INFLUENZA_AGES.indexOf(age)]
        : age -> Math.min(0.35, 0.001 * Math.pow(2, age / 11.0));
    return List.of(
        HealthOutcome.of("illness", ByGroup.of(influenza ? 0.5 : 0.6))
            .withSevere(false)
            .withDelay(influenza ? 2 : 5, 1)
            .withQalys(ByGroup.of(influenza ? 0.007 : 0.01)),
        HealthOutcome.of("admissions", byGroup.apply(admitted))
            .withDelay(influenza ? 6 : 11, 2)
            .withStayDays(influenza ? 6 : 9)
            .withQalys(ByGroup.of(influenza ? 0.02 : 0.03)));
  }
}
