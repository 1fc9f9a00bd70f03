package org.vaxplan.model.kernel;

import java.util.Arrays;
import org.vaxplan.model.HealthOutcome;

/** One outcome's day: from the day's infections through the parts of its delay into care, and the derivative. */
final class OutcomeFlows {
  private final int n;
  private final int cells;
  private final int infections;
  private final int firstPart;
  private final int newCases;
  private final int inCare;
  private final double[] risk;
  /** The share that leaves each part of the delay in a day. */
  private final double passing;

  private final double staying;
  /** For each cell of the state on day 0, the cases that one of its people leads to. */
  private final double[] initialRisk;

  OutcomeFlows(HealthOutcome outcome, StateLayout layout, StatusEffects effects) {
    OutcomeLayout places = layout.outcomes();
    int o = places.indexOf(outcome.name());
    n = layout.groups();
    cells = places.cells();
    infections = places.infections(outcome.severe());
    firstPart = places.part(o, 0);
    newCases = places.newCases(o);
    inCare = places.inCare(o);
    risk = new double[n];
    Arrays.setAll(risk, outcome.risk()::in);
    passing = places.parts(o) == 0 ? 0 : places.parts(o) / outcome.delayDays();
    staying = 1 - 1 / outcome.stayDays();
    initialRisk = initialRisk(outcome, layout, effects);
  }

  private static double[] initialRisk(
      HealthOutcome outcome, StateLayout layout, StatusEffects effects) {
    double[] cases = new double[layout.waiting()];
    boolean counts = EventWeights.countsInitial(outcome);
    for (int offset : layout.infected()) {
      Block block = layout.blockAt(offset);
      for (int k = 0; counts && k < layout.groups(); k++) {
        cases[offset + k] =
            outcome.risk().in(k) * (outcome.severe() ? effects.severity(block.status(), k) : 1);
      }
    }
    return cases;
  }

  /** Writes the outcome's cells of the next state, whose infections have been counted. */
  void advance(int day, double[] x, double[] next) {
    // Without a delay, the first part is the block of the new cases.
    if (cells == 1) {
      double sum = 0;
      for (int k = 0; k < n; k++) {
        sum += risk[k] * next[infections + k];
      }
      next[firstPart] = sum;
    } else {
      for (int k = 0; k < n; k++) {
        next[firstPart + k] = risk[k] * next[infections + k];
      }
    }
    if (isOneSum(day)) {
      next[inCare] = staying * x[inCare] + next[newCases];
    } else {
      pass(day, x, next);
    }
  }

  /** Whether there are just two cells and nothing to add to them, as for a planner's intensive care. */
  private boolean isOneSum(int day) {
    return inCare == firstPart + 1 && day > 0;
  }

  private void pass(int day, double[] x, double[] next) {
    for (int cell = 0; day == 0 && cell < initialRisk.length; cell++) {
      next[firstPart + cell % cells] += initialRisk[cell] * x[cell];
    }
    for (int cell = firstPart; cell < newCases; cell++) {
      double passed = passing * x[cell];
      next[cell] += x[cell] - passed;
      next[cell + cells] = passed;
    }
    for (int k = 0; k < cells; k++) {
      next[inCare + k] = staying * x[inCare + k] + next[newCases + k];
    }
  }

  /** Takes the gradient p back through {@link #advance}. What comes through day 0's infected is added to initial. */
  void back(int day, double[] p, double[] initial) {
    if (!isOneSum(day)) {
      passBack(day, p, initial);
      return;
    }
    double byCase = p[newCases] + p[inCare];
    p[newCases] = 0;
    p[inCare] *= staying;
    for (int k = 0; k < n; k++) {
      p[infections + k] += risk[k] * byCase;
    }
  }

  private void passBack(int day, double[] p, double[] initial) {
    for (int k = 0; k < cells; k++) {
      p[newCases + k] += p[inCare + k];
      p[inCare + k] *= staying;
    }
    int stride = cells == n ? 1 : 0;
    for (int k = 0; k < n; k++) {
      p[infections + k] += risk[k] * p[firstPart + stride * k];
    }
    for (int cell = 0; day == 0 && cell < initialRisk.length; cell++) {
      initial[cell] += initialRisk[cell] * p[firstPart + cell % cells];
    }
    for (int cell = firstPart; cell < newCases; cell++) {
      p[cell] += passing * (p[cell + cells] - p[cell]);
    }
    for (int cell = newCases; cell < inCare; cell++) {
      p[cell] = 0;
    }
  }
}
