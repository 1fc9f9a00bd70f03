package org.vaxplan.analysis.calibration;

import java.util.Arrays;
import java.util.Map;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Stage;
import org.vaxplan.model.State;
import org.vaxplan.model.kernel.Arnoldi;
import org.vaxplan.model.kernel.Dynamics;
import org.vaxplan.model.kernel.EarlierDoses;
import org.vaxplan.model.kernel.NextGeneration;
import org.vaxplan.model.kernel.StateArrays;
import org.vaxplan.model.kernel.StateLayout;

/**
 * An epidemic in which the doses are given as recorded, whatever the scenario's capacity, stores and
 * rules would allow. It also gives the derivative of its deaths and infections, by the adjoint method. Immutable.
 */
public final class RecordedRun {
  private final Dynamics dynamics;
  private final DosesGiven doses;
  private final StateLayout layout;
  private final int n;

  /** The doses' totals on some days before day 0, and then the state at the start of each day, without the dead. */
  private final double[][] states;

  /** Each day's deaths by group. They are kept apart, since a difference of totals would lose digits. */
  private final double[][] deaths;

  /** The place of day 0 among the states. */
  private final int zero;

  private boolean valid = true;

  /** What a run counts on each day, in each group. */
  enum Source {
    DEATHS,
    INFECTIONS,
    /** The infections, of which a vaccinated one counts for less, as its fatality is lower. */
    SEVERE_INFECTIONS
  }

  /**
   * The derivative of some quantity by the logarithms of factors on the scenario.
   *
   * @param byTransmission for each day and group, by a factor on that day's transmission to it
   * @param byInfectiousness the same by a factor on how much its cases infect
   * @param byInfected for each group, by a factor on its infected and exposed people on day 0
   */
  record Gradient(double[][] byTransmission, double[][] byInfectiousness, double[] byInfected) {}

  private RecordedRun(Dynamics dynamics, DosesGiven doses, int zero, int days) {
    this.zero = zero;
    this.dynamics = dynamics;
    this.doses = doses;
    layout = dynamics.layout();
    n = layout.groups();
    states = new double[zero + days + 1][];
    deaths = new double[days][];
  }

  /** Simulates from day 0 to the start of a day. */
  public static RecordedRun of(Scenario scenario, DosesGiven doses, int days) {
    double[] ones = new double[scenario.size()];
    Arrays.fill(ones, 1);
    return of(Dynamics.of(scenario), ones, doses, days);
  }

  /** The same with a factor on each group's infected and exposed people of day 0. */
  static RecordedRun of(Dynamics dynamics, double[] onInfected, DosesGiven doses, int days) {
    StateLayout layout = dynamics.layout();
    int susceptible = layout.offsets(Stage.SUSCEPTIBLE)[0];
    double[] start = dynamics.initialState();
    for (int offset : layout.infected()) {
      for (int k = 0; k < onInfected.length; k++) {
        start[susceptible + k] -= start[offset + k] * (onInfected[k] - 1);
        start[offset + k] *= onInfected[k];
      }
    }
    double[][] history = EarlierDoses.history(dynamics.scenario(), dynamics, start);
    RecordedRun run = new RecordedRun(dynamics, doses, history.length - 1, days);
    System.arraycopy(history, 0, run.states, 0, history.length);
    return run.simulate(0);
  }

  /** This run up to the start of a day, and from there to the start of another with other contacts. */
  RecordedRun branch(Dynamics other, int from, int days) {
    RecordedRun run = new RecordedRun(other, doses, zero, days);
    System.arraycopy(states, 0, run.states, 0, zero + from + 1);
    System.arraycopy(deaths, 0, run.deaths, 0, from);
    return run.simulate(from);
  }

  /** This run, carried on to the start of a later day. */
  RecordedRun extended(int days) {
    return branch(dynamics, deaths.length, days);
  }

  /** Whether no force of infection was higher than a step allows. */
  public boolean isValid() {
    return valid;
  }

  /** The deaths in one group during a day. */
  public double deaths(int day, int group) {
    return deaths[day][group];
  }

  /** The deaths in all groups during a day. */
  public double deaths(int day) {
    return sum(deaths[day]);
  }

  /** The new infections in all groups during a day. */
  public double infections(int day) {
    double[] work = dynamics.newWork();
    double[] people = new double[n];
    dynamics.force(day, states[zero + day], work);
    dynamics.infections(states[zero + day], work, states[zero + day + 1], people);
    return sum(people);
  }

  /** One group's count of a day. Infections are counted only where the scenario has an outcome. */
  double count(Source source, int day, int group) {
    return source == Source.DEATHS
        ? deaths[day][group]
        : states[zero + day + 1][offset(source) + group];
  }

  /** The infectious people at the start of a day. */
  public double infected(int day) {
    double sum = 0;
    for (int k = 0; k < n; k++) {
      sum += StateLayout.sum(states[zero + day], layout.offsets(Stage.INFECTIOUS), k);
    }
    return sum;
  }

  /** R_eff at the start of a day. */
  public double reproduction(int day) {
    return reproduction(new int[] {day})[0];
  }

  /** The same for several days, each of which gives the next its start. */
  double[] reproduction(int[] days) {
    NextGeneration generations = new NextGeneration(dynamics.scenario(), dynamics);
    Arnoldi method = new Arnoldi(n);
    double[] values = new double[days.length];
    for (int i = 0; i < days.length; i++) {
      values[i] =
          generations.effective(states[zero + days[i]], dynamics.mixing().on(days[i]), method);
    }
    return values;
  }

  /** R0 with the contacts of a day: what R_eff would be if nobody were immune. */
  double basicReproduction(int day) {
    double[] everyone = new double[layout.width()];
    for (int k = 0; k < n; k++) {
      everyone[undosed(Stage.SUSCEPTIBLE) + k] =
          dynamics.scenario().groups().get(k).population();
    }
    return new NextGeneration(dynamics.scenario(), dynamics)
        .effective(everyone, dynamics.mixing().on(day));
  }

  /** The state at the start of a day, with the dates of the doses before it. */
  public State state(int day) {
    double[][] history = Arrays.copyOf(states, zero + day + 1);
    history[zero + day] = states[zero + day].clone();
    for (int earlier = 0; earlier < day; earlier++) {
      for (int k = 0; k < n; k++) {
        history[zero + day][undosed(Stage.DECEASED) + k] += deaths[earlier][k];
      }
    }
    return StateArrays.toState(day, layout, history, zero + day);
  }

  /**
   * One backward sweep of the adjoint equations p(t) = (∂x(t+1)/∂x(t))ᵀ·p(t+1), for a run of {@link Dynamics#general}.
   *
   *
   * @param byCounts the quantity's derivative by each day's count in each group, for the sources on which it depends
   */
  Gradient gradient(Map<Source, double[][]> byCounts) {
    double[] work = dynamics.newWork();
    double[] scratch = dynamics.newScratch();
    double[] next = new double[layout.width()];
    double[] p = new double[layout.width()];
    double[][] byTransmission = new double[deaths.length][n];
    double[][] byInfectiousness = new double[deaths.length][n];
    for (int day = deaths.length - 1; day >= 0; day--) {
      double[] given = step(day, work, next);
      Arrays.fill(p, undosed(Stage.DECEASED), undosed(Stage.DECEASED) + n, 0);
      for (Map.Entry<Source, double[][]> source : byCounts.entrySet()) {
        for (int k = 0; k < n; k++) {
          p[offset(source.getKey()) + k] += source.getValue()[day][k];
        }
      }
      if (!Arrays.equals(given, doses.on(day))) {
        // Where the doses outnumber the susceptible, each further susceptible person takes one.
        double[][] byDoses = new double[1][n];
        dynamics.stepBack(day, states[zero + day], work, p.clone(), byDoses, 0, scratch);
        for (int k = 0; k < n; k++) {
          p[undosed(Stage.SUSCEPTIBLE) + k] += given[k] < doses.on(day)[k] ? byDoses[0][k] : 0;
        }
      }
      dynamics.stepBack(day, states[zero + day], work, p, new double[0][], day, scratch);
      for (int k = 0; k < n; k++) {
        byTransmission[day][k] = dynamics.byTransmission(scratch, k);
        byInfectiousness[day][k] = dynamics.byInfectiousness(scratch, k);
      }
    }
    double[] byInfected = new double[n];
    for (int k = 0; k < n; k++) {
      // More infected people are fewer susceptible ones, with or without an earlier dose.
      double people = 0;
      double bySusceptible = 0;
      for (int offset : layout.offsets(Stage.SUSCEPTIBLE)) {
        people += states[zero][offset + k];
        bySusceptible += states[zero][offset + k] * p[offset + k];
      }
      for (int offset : layout.infected()) {
        byInfected[k] +=
            states[zero][offset + k] * (p[offset + k] - (people > 0 ? bySusceptible / people : 0));
      }
    }
    return new Gradient(byTransmission, byInfectiousness, byInfected);
  }

  private RecordedRun simulate(int from) {
    int dead = undosed(Stage.DECEASED);
    int firstDose = zero == 0 ? doses.firstDay() : 0;
    double[] work = dynamics.newWork();
    for (int day = from; day < deaths.length; day++) {
      double[] next = new double[layout.width()];
      if (day < firstDose) {
        // Handing out no doses would take half of the time.
        dynamics.progress(day, states[zero + day], work, next);
      } else {
        step(day, work, next);
      }
      deaths[day] = Arrays.copyOfRange(next, dead, dead + n);
      Arrays.fill(next, dead, dead + n, 0);
      valid &= dynamics.isValid(work);
      states[zero + day + 1] = next;
    }
    return this;
  }

  /** Returns the doses given. The paper's single dose reaches only the susceptible, so it is cut to them. */
  private double[] step(int day, double[] work, double[] next) {
    dynamics.progress(day, states[zero + day], work, next);
    double[] given = doses.on(day);
    if (!layout.listsVaccines()) {
      given = given.clone();
      for (int k = 0; k < given.length; k++) {
        given[k] = Math.min(given[k], Math.max(0, next[undosed(Stage.SUSCEPTIBLE) + k]));
      }
    }
    dynamics.vaccinate(states[zero + day], states, zero + day, given, work, next);
    return given;
  }

  private int offset(Source source) {
    return source == Source.DEATHS
        ? undosed(Stage.DECEASED)
        : layout.outcomes().infections(source == Source.SEVERE_INFECTIONS);
  }

  /** Where a stage's people without a dose begin in a state. */
  private int undosed(Stage stage) {
    return layout.offsets(stage)[0];
  }

  private static double sum(double[] values) {
    return Arrays.stream(values).sum();
  }
}
