package org.vaxplan.analysis.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.vaxplan.model.ByGroup;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.FitDraws;
import org.vaxplan.model.Group;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Uncertainty;
import org.vaxplan.model.kernel.Dynamics;
import org.vaxplan.model.kernel.NextGeneration;
import org.vaxplan.model.keys.DiseaseKeys;

/**
 * Runs a scenario with factors on it, in the order of {@link FitDraws#multiply}. A fit needs thousands of runs, so
 * the equations are set up once. Thread-safe.
 */
final class Simulator {
  /** No factor that a scenario's file could not hold. */
  private static final double HIGHEST_FACTOR = 1e12;

  private final Scenario scenario;
  private final DosesGiven doses;
  private final Dynamics dynamics;

  private final List<Integer> contactDays;
  private final List<Integer> regionDays;
  private final int n;

  /** For each group, the highest force of infection that the days after the reports can have, before any factor. */
  private final double[] highestForce;

  /** The runs leave out what a fit does not read. Unless deaths are its only stream, they come with no delay. */
  Simulator(Scenario start, FitProblem problem, List<Integer> regionDays) {
    this.regionDays = regionDays;
    Scenario.Builder builder = start.toBuilder()
        .uncertainty(Uncertainty.NONE)
        .outcomes(
            problem.isOfDeathsAlone()
                ? List.of()
                : List.of(HealthOutcome.of("counted", ByGroup.of(1))));
    if (!problem.isOfDeathsAlone()) {
      builder.disease(DiseaseKeys.ALL
          .of(start.disease())
          .put(DiseaseKeys.DEATH_DELAY_DAYS, Optional.empty())
          .put(DiseaseKeys.DEATH_DELAY_STAGES, Optional.empty())
          .make());
    }
    scenario = builder.build();
    doses = problem.doses();
    dynamics = Dynamics.general(scenario);
    contactDays = start.contactChanges().stream().map(ContactChange::day).toList();
    n = start.size();
    highestForce = new double[n];
    dynamics
        .mixing()
        .mostFrom(problem.lastDay() + 1)
        .times(start.groups().stream().mapToDouble(Group::population).toArray(), highestForce);
  }

  /** The days from which each factor on the contacts holds. */
  List<Integer> contactDays() {
    return contactDays;
  }

  /** The run to the start of a day; empty if the scenario with these factors is invalid, also on a later day. */
  Optional<RecordedRun> validRun(double[] factors, int days) {
    if (!isInRange(factors)) {
      return Optional.empty();
    }
    return Optional.of(run(factors, doses, days))
        .filter(run -> run.isValid()
            && (staysValid(factors, days) || run.extended(scenario.days()).isValid()));
  }

  RecordedRun run(double[] factors, DosesGiven given, int days) {
    return RecordedRun.of(scaled(factors), Arrays.copyOfRange(factors, n, 2 * n), given, days);
  }

  /** A run with factors that differ from those of another only from a day on. */
  RecordedRun branch(RecordedRun run, double[] factors, int from, int days) {
    return from == 0 ? run(factors, doses, days) : run.branch(scaled(factors), from, days);
  }

  /** R0 before any change in contacts. */
  double basicReproduction(double[] factors) {
    return new NextGeneration(scenario, scaled(factors)).basic();
  }

  private Dynamics scaled(double[] factors) {
    double[] onContacts =
        new double[contactDays.isEmpty() ? 1 : contactDays.get(contactDays.size() - 1) + 1];
    int until = onContacts.length;
    for (int j = contactDays.size() - 1; j >= 0; j--) {
      Arrays.fill(onContacts, contactDays.get(j), until, factors[2 * n + j]);
      until = contactDays.get(j);
    }
    Arrays.fill(onContacts, 0, until, 1);
    double[][] onRegion =
        new double[regionDays.isEmpty() ? 0 : regionDays.get(regionDays.size() - 1) + 1][];
    for (int j = 0; j < regionDays.size(); j++) {
      int first = 2 * n + contactDays.size() + j;
      double[] step = new double[scenario.regionCount()];
      Arrays.setAll(step, region -> factors[first + region * regionDays.size()]);
      Arrays.fill(onRegion, regionDays.get(j), onRegion.length, step);
    }
    return dynamics.scaled(Arrays.copyOf(factors, n), onContacts, onRegion);
  }

  private boolean isInRange(double[] factors) {
    for (int k = 0; k < n; k++) {
      Group group = scenario.groups().get(k);
      if ((group.infected() + group.exposed()) * factors[n + k] + group.immune()
          > group.population()) {
        return false;
      }
    }
    return Arrays.stream(factors).allMatch(factor -> factor < HIGHEST_FACTOR);
  }

  /** Whether the days after the reports are valid even if everyone is infectious, which saves running them. */
  private boolean staysValid(double[] factors, int from) {
    double contacts = 0;
    for (int j = contactDays.size() - 1; j >= -1; j--) {
      contacts = Math.max(contacts, j < 0 ? 1 : factors[2 * n + j]);
      if (j >= 0 && contactDays.get(j) <= from) {
        break;
      }
    }
    contacts *=
        Arrays.stream(factors, 2 * n + contactDays.size(), factors.length).max().orElse(1);
    for (int k = 0; k < n; k++) {
      if (highestForce[k] * factors[k] * contacts > scenario.disease().stepsPerDay()) {
        return false;
      }
    }
    return true;
  }
}
