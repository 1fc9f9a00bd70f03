package org.vaxplan.analysis.calibration;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.vaxplan.model.Doses;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Stage;
import org.vaxplan.model.State;
import org.vaxplan.model.kernel.Block;
import org.vaxplan.model.kernel.DoseIndex;
import org.vaxplan.model.kernel.Dynamics;
import org.vaxplan.model.kernel.NextGeneration;
import org.vaxplan.model.kernel.StateLayout;

/**
 * An epidemic in which the doses are given as recorded, whatever the scenario's capacity, stores and
 * rules would allow. It also gives the derivative of its deaths, by the adjoint method. Immutable.
 */
public final class RecordedRun {
  private final Scenario scenario;
  private final DosesGiven doses;
  private final Dynamics dynamics;
  private final StateLayout layout;

  /** The state at the start of each day. */
  private final double[][] states;

  /** Each day's deaths by group. They are kept apart, since a difference of totals would lose digits. */
  private final double[][] deaths;

  private boolean valid = true;

  /**
   * The derivative of some quantity by the logarithms of factors on the scenario.
   *
   * @param byTransmission for each day and group, by a factor on that day's transmission to it
   * @param byInfected for each group, by a factor on its infected and exposed people on day 0
   */
  record Gradient(double[][] byTransmission, double[] byInfected) {}

  private RecordedRun(Scenario scenario, DosesGiven doses, int days) {
    this.scenario = scenario;
    this.doses = doses;
    dynamics = Dynamics.of(scenario);
    layout = dynamics.layout();
    states = new double[days + 1][];
    deaths = new double[days][];
  }

  /** Simulates from day 0 to the start of a day. */
  public static RecordedRun of(Scenario scenario, DosesGiven doses, int days) {
    RecordedRun run = new RecordedRun(scenario, doses, days);
    double[] start = new double[run.layout.width()];
    for (int k = 0; k < scenario.size(); k++) {
      Group group = scenario.groups().get(k);
      start[run.undosed(Stage.SUSCEPTIBLE) + k] = group.susceptible();
      start[run.undosed(Stage.INFECTIOUS) + k] = group.infected();
      start[run.undosed(Stage.RECOVERED) + k] = group.immune();
      if (group.exposed() > 0) {
        start[run.undosed(Stage.EXPOSED) + k] = group.exposed();
      }
    }
    run.states[0] = start;
    return run.simulate(0);
  }

  /** This run up to the start of a day, and from there to the start of another with other contacts. */
  public RecordedRun branch(Scenario other, int from, int days) {
    RecordedRun run = new RecordedRun(other, doses, days);
    System.arraycopy(states, 0, run.states, 0, from + 1);
    System.arraycopy(deaths, 0, run.deaths, 0, from);
    return run.simulate(from);
  }

  /** Whether the force of infection stayed at most 1, as a step of one day needs. */
  public boolean isValid() {
    return valid;
  }

  /** The deaths in one group during a day. */
  public double deaths(int day, int group) {
    return deaths[day][group];
  }

  /** The deaths in all groups during a day. */
  public double deaths(int day) {
    return Arrays.stream(deaths[day]).sum();
  }

  /** The infectious people at the start of a day. */
  public double infected(int day) {
    return IntStream.range(0, scenario.size())
        .mapToDouble(k -> StateLayout.sum(states[day], layout.offsets(Stage.INFECTIOUS), k))
        .sum();
  }

  /** R_eff at the start of a day. */
  public double reproduction(int day) {
    return new NextGeneration(scenario, dynamics)
        .effective(states[day], dynamics.mixing().on(day));
  }

  /** R0 with the contacts of a day: what R_eff would be if nobody were immune. */
  double basicReproduction(int day) {
    double[] everyone = new double[layout.width()];
    for (int k = 0; k < scenario.size(); k++) {
      everyone[undosed(Stage.SUSCEPTIBLE) + k] = scenario.groups().get(k).population();
    }
    return new NextGeneration(scenario, dynamics)
        .effective(everyone, dynamics.mixing().on(day));
  }

  /** The state at the start of a day, with the dates of the doses before it. */
  public State state(int day) {
    double[] x = states[day];
    DoseIndex index = layout.doses();
    int n = scenario.size();
    State.Builder state = State.builder(day, scenario).intensiveCare(x[x.length - 1]);
    for (Block block : layout.blocks()) {
      for (int k = 0; k < n; k++) {
        state.people(block.stage(), block.status(), k, Math.max(0, x[layout.offset(block) + k]));
      }
    }
    for (int c = 0; c < index.columns(); c++) {
      int vaccine = index.vaccine(c / n);
      state.dosesGiven(vaccine, index.dose(c / n), c % n, x[c]);
      if (layout.listsVaccines()) {
        state.dosesWaiting(vaccine, index.dose(c / n), c % n, x[layout.waiting() + c]);
      }
    }
    return state
        .recentDoses(IntStream.range(0, day)
            .mapToObj(earlier -> Doses.of(scenario, doses.on(earlier)))
            .toList())
        .build();
  }

  /**
   * One backward sweep of the adjoint equations p(t) = (∂x(t+1)/∂x(t))ᵀ·p(t+1).
   *
   * @param byDeaths the quantity's derivative by each day's deaths in each group
   */
  Gradient gradient(double[][] byDeaths) {
    Dynamics general = Dynamics.general(scenario);
    int n = scenario.size();
    double[] work = general.newWork();
    double[] scratch = general.newScratch();
    double[] next = new double[layout.width()];
    double[] p = new double[layout.width()];
    general.force(0, p, work);
    double imported = work[0];
    double[][] byTransmission = new double[byDeaths.length][n];
    for (int day = byDeaths.length - 1; day >= 0; day--) {
      double[] given = step(general, day, states[day], work, next);
      System.arraycopy(byDeaths[day], 0, p, undosed(Stage.DECEASED), n);
      if (!Arrays.equals(given, doses.on(day))) {
        // Where the doses outnumber the susceptible, each further susceptible person takes one.
        double[][] byDoses = new double[1][n];
        general.stepBack(day, states[day], work, p.clone(), byDoses, 0, scratch);
        for (int k = 0; k < n; k++) {
          p[undosed(Stage.SUSCEPTIBLE) + k] += given[k] < doses.on(day)[k] ? byDoses[0][k] : 0;
        }
      }
      general.stepBack(day, states[day], work, p, new double[0][], day, scratch);
      for (int k = 0; k < n; k++) {
        byTransmission[day][k] = scratch[scratch.length - n + k] * (work[k] - imported);
      }
    }
    double[] byInfected = new double[n];
    for (int offset : layout.infected()) {
      for (int k = 0; k < n; k++) {
        byInfected[k] +=
            states[0][offset + k] * (p[offset + k] - p[undosed(Stage.SUSCEPTIBLE) + k]);
      }
    }
    return new Gradient(byTransmission, byInfected);
  }

  private RecordedRun simulate(int from) {
    int n = scenario.size();
    int dead = undosed(Stage.DECEASED);
    double[] work = dynamics.newWork();
    double[] living = new double[layout.width()];
    for (int day = from; day < deaths.length; day++) {
      System.arraycopy(states[day], 0, living, 0, living.length);
      Arrays.fill(living, dead, dead + n, 0);
      double[] next = new double[living.length];
      if (day < doses.firstDay()) {
        // Handing out no doses would take half of the time.
        dynamics.force(day, living, work);
        dynamics.progress(living, work, next);
      } else {
        step(dynamics, day, living, work, next);
      }
      deaths[day] = Arrays.copyOfRange(next, dead, dead + n);
      for (int k = 0; k < n; k++) {
        next[dead + k] += states[day][dead + k];
        valid &= work[k] <= 1;
      }
      states[day + 1] = next;
    }
    return this;
  }

  /** Returns the doses given. The paper's single dose reaches only the susceptible, so it is cut to them. */
  private double[] step(Dynamics equations, int day, double[] x, double[] work, double[] next) {
    equations.force(day, x, work);
    equations.progress(x, work, next);
    double[] given = doses.on(day);
    if (!layout.listsVaccines()) {
      given = given.clone();
      for (int k = 0; k < given.length; k++) {
        given[k] = Math.min(given[k], Math.max(0, next[undosed(Stage.SUSCEPTIBLE) + k]));
      }
    }
    equations.vaccinate(x, states, day, given, work, next);
    return given;
  }

  /** Where a stage's people without a dose begin in a state. */
  private int undosed(Stage stage) {
    return layout.offsets(stage)[0];
  }
}
