package org.vaxplan.analysis.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.vaxplan.analysis.streams.Count;
import org.vaxplan.analysis.streams.CountStream;
import org.vaxplan.analysis.streams.Period;
import org.vaxplan.analysis.streams.StreamKind;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Disease;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Doses;
import org.vaxplan.model.Efficacy;
import org.vaxplan.model.Group;
import org.vaxplan.model.Region;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.Vaccine;
import org.vaxplan.model.kernel.DoseIndex;

/** Epidemics with a known truth, and their noisy deaths. */
final class Outbreaks {
  /** The paper's model. */
  static final Scenario PLAIN = Scenario.builder(
          "Region",
          150,
          List.of(
              Group.of("0-59", 8e6, 0.033, 0.198, 0.002, 2000),
              Group.of("60+", 2e6, 0.033, 0.18, 0.02, 500)),
          ContactMatrix.of(new double[][] {{8, 1}, {4, 3}}),
          Vaccination.of(20, 1e5))
      .build();

  /** The same with a latent stage, a delay to death, waning, and a vaccine of two doses. */
  static final Scenario REAL = PLAIN.toBuilder()
      .disease(Disease.PLAIN
          .with(Disease.Key.LATENT_DAYS, 3)
          .with(Disease.Key.DEATH_DELAY_DAYS, 10)
          .with(Disease.Key.IMMUNITY_DAYS, 400))
      .eachGroup(group -> group.withExposed(group.infected() / 2))
      .vaccination(Vaccination.of(20, 1e5)
          .withVaccines(List.of(Vaccine.of(
                  "Two",
                  List.of(
                      Dose.of(Efficacy.of(0.6)).withDaysToProtection(10),
                      Dose.of(Efficacy.of(0.9)).withDeath(Efficacy.of(0.95)).withAfterDays(21)))
              .withProtectionDays(300))))
      .build();

  /** The same in two large regions and a tiny one, which start alike. */
  static final Scenario REGIONS = REAL.toBuilder()
      .regions(List.of(
          Region.of("North", List.of(4e6, 1e6), List.of(1000.0, 250.0)),
          Region.of("South", List.of(4e6, 1e6), List.of(1000.0, 250.0)),
          Region.of("Isle", List.of(400.0, 100.0), List.of(0.1, 0.025))))
      .build();

  private Outbreaks() {}

  static Scenario withChange(Scenario scenario, int day, double factor) {
    return scenario.toBuilder()
        .contactChanges(List.of(new ContactChange(day, factor)))
        .build();
  }

  /** So many first doses a day to the old from day 20 on, and second doses three weeks later. */
  static DosesGiven doses(Scenario scenario, double daily) {
    DoseIndex index = DoseIndex.of(scenario);
    return DosesGiven.of(
        scenario,
        IntStream.range(0, scenario.days())
            .mapToObj(day -> {
              double[] doses = new double[index.columns()];
              for (int dose = 0; dose < index.kinds(); dose++) {
                doses[index.column(0, dose, 1)] = day >= 20 + 21 * dose ? daily : 0;
              }
              return Doses.of(scenario, doses);
            })
            .toList());
  }

  /**
   * A weekly contact factor, to be fitted to a run's deaths.
   *
   * @param noise the standard deviation of a day's factor on the deaths, beyond chance
   */
  static FitProblem problem(
      Scenario start,
      RecordedRun truth,
      DosesGiven doses,
      int days,
      double noise,
      double reported) {
    Random random = new Random(1);
    double[] factors = IntStream.range(0, days)
        .mapToDouble(day -> 1 + noise * random.nextGaussian())
        .toArray();
    CountStream deaths = byGroup(StreamKind.DEATHS, start, new Period(0, days - 1), (day, k) -> {
      double mean = Math.max(0, factors[day] * reported * truth.deaths(day, k));
      return Math.max(0, Math.rint(mean + Math.sqrt(mean) * random.nextGaussian()));
    });
    return new FitProblem(start, List.of(deaths), doses, List.of(), OptionalInt.of(7), reported);
  }

  /** Daily counts with a band for each group, made one group after another. */
  static CountStream byGroup(
      StreamKind kind, Scenario scenario, Period days, BiFunction<Integer, Integer, Double> count) {
    double[][] values = new double[days.last() + 1][scenario.size()];
    List<CountStream.Band> bands = new ArrayList<>();
    for (int k = 0; k < scenario.size(); k++) {
      bands.add(new CountStream.Band(scenario.groups().get(k).name(), List.of(k), 0));
      for (int day = days.first(); day <= days.last(); day++) {
        values[day][k] = count.apply(day, k);
      }
    }
    return CountStream.of(
        kind,
        bands,
        IntStream.rangeClosed(days.first(), days.last())
            .mapToObj(day -> new Count(new Period(day, day), values[day]))
            .toList());
  }

  /** Daily cases from day 0, with a band for each region. */
  static CountStream byRegion(
      Scenario scenario, int days, BiFunction<Integer, Integer, Double> count) {
    int regions = scenario.regionCount();
    return CountStream.of(
        StreamKind.CASES,
        IntStream.range(0, regions)
            .mapToObj(r -> new CountStream.Band(
                "all",
                List.of(scenario.stratum(r, 0), scenario.stratum(r, 1)),
                0,
                scenario.regions().get(r).name()))
            .toList(),
        IntStream.range(0, days)
            .mapToObj(day -> new Count(
                new Period(day, day),
                IntStream.range(0, regions)
                    .mapToDouble(r -> count.apply(day, r))
                    .toArray()))
            .toList());
  }
}
