package org.vaxplan.analysis.calibration;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.vaxplan.model.Disease;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;

/**
 * What to fit to what.
 *
 * @param start the scenario to start from
 * @param deaths the reported deaths
 * @param doses the doses that were given
 * @param changeDays the days from which a new contact factor is fitted; different, and after day 0
 * @param contactEvery the days between the steps of a smooth contact factor, if one is fitted
 * @param reported the share of all deaths that the reports count
 */
public record FitProblem(
    Scenario start,
    Observations deaths,
    DosesGiven doses,
    List<Integer> changeDays,
    OptionalInt contactEvery,
    double reported) {
  /** Copies the days. */
  public FitProblem {
    changeDays = List.copyOf(changeDays);
  }

  /**
   * The reported deaths of a series on a day, among people who were already dying on day 0. A scenario
   * starts without such people, so a fit that did not add them would have to invent an early wave.
   */
  public double carriedOver(DeathSeries series, int day) {
    OptionalDouble delay = start.disease().get(Disease.Key.DEATH_DELAY_DAYS);
    return delay.isPresent() && series.beforeStart() > 0
        ? series.beforeStart() * Math.pow(1 - 1 / delay.getAsDouble(), day)
        : 0;
  }

  /** The same for all series together. */
  public double carriedOver(int day) {
    return deaths.series().stream()
        .mapToDouble(series -> carriedOver(series, day))
        .sum();
  }

  /** The mean days from an infection to the death that it causes. */
  double daysToDeath() {
    return start.disease().get(Disease.Key.LATENT_DAYS).orElse(0)
        + 1 / start.groups().stream().mapToDouble(Group::removalRate).average().orElseThrow()
        + start.disease().get(Disease.Key.DEATH_DELAY_DAYS).orElse(0);
  }

  /** A fit to complete reports, with no doses and no smooth contact factor. */
  public static FitProblem of(Scenario start, Observations deaths, List<Integer> changeDays) {
    return new FitProblem(
        start, deaths, DosesGiven.of(start, List.of()), changeDays, OptionalInt.empty(), 1);
  }
}
