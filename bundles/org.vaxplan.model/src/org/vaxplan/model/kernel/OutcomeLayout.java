package org.vaxplan.model.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The end of a state's array, which does not act back on the epidemic. First come the counts of the day
 * before, for each stratum: its infections, the same weighted by their severity, and its deaths, each only
 * where something reads it. Then each outcome has the parts of its delay, its new cases of the day before,
 * and its people in care.
 */
public final class OutcomeLayout {
  /**
   * One outcome's cells.
   *
   * @param parts those of its delay; 0 if it has none
   */
  record Chain(String name, int parts) {}

  /**
   * What is followed.
   *
   * @param counted whether the day's infections are counted
   * @param pooled whether each outcome has one cell for all strata, which is enough to keep its beds
   */
  record Shape(List<Chain> chains, boolean counted, boolean pooled) {
    static final Shape NOTHING = new Shape(List.of(), false, false);

    Shape with(Chain chain) {
      List<Chain> more = new ArrayList<>(chains);
      more.add(chain);
      return new Shape(List.copyOf(more), true, pooled);
    }
  }

  private final Shape shape;
  private final int first;
  private final int severe;
  private final int deaths;
  private final int cells;
  /** Where each outcome begins, and then the end of the state. */
  private final int[] starts;

  OutcomeLayout(Shape shape, int first, int strata, boolean severityVaries, boolean countsDeaths) {
    this.shape = shape;
    this.first = first;
    cells = shape.pooled() ? 1 : strata;
    severe = shape.counted() && severityVaries ? first + strata : first;
    deaths = shape.counted() ? severe + strata : first;
    starts = new int[shape.chains().size() + 1];
    starts[0] = countsDeaths ? deaths + strata : deaths;
    for (int o = 0; o < size(); o++) {
      starts[o + 1] = starts[o] + (parts(o) + 2) * cells;
    }
  }

  /** The number of outcomes. */
  public int size() {
    return shape.chains().size();
  }

  /** An outcome's name. */
  public String name(int outcome) {
    return shape.chains().get(outcome).name();
  }

  /** The outcome of this name; -1 if there is none. */
  public int indexOf(String name) {
    for (int o = 0; o < size(); o++) {
      if (name(o).equals(name)) {
        return o;
      }
    }
    return -1;
  }

  /** The cells in each block of an outcome: one for each stratum, or one for all. */
  public int cells() {
    return cells;
  }

  /** Where an outcome's new cases of the day before begin. */
  public int newCases(int outcome) {
    return inCare(outcome) - cells;
  }

  /** Where an outcome's people in care begin. */
  public int inCare(int outcome) {
    return starts[Objects.checkIndex(outcome, size()) + 1] - cells;
  }

  /** An outcome's people in care, in all strata. */
  public double totalInCare(int outcome, double[] x) {
    double sum = 0;
    for (int cell = inCare(outcome); cell < starts[outcome + 1]; cell++) {
      sum += x[cell];
    }
    return sum;
  }

  /** Whether the infections of the day before are counted: with outcomes, or several steps a day. */
  public boolean countsInfections() {
    return shape.counted();
  }

  /**
   * Where those infections begin.
   *
   * @param bySeverity whether a vaccinated case counts for less, as its fatality is lower
   */
  public int infections(boolean bySeverity) {
    return bySeverity ? severe : first;
  }

  /** Where the deaths of the day before begin, with several steps a day. */
  public int deaths() {
    return deaths;
  }

  /** Where this part of the state begins. */
  public int first() {
    return first;
  }

  /** Where the counts of the day before end. */
  int firstChain() {
    return starts[0];
  }

  int end() {
    return starts[size()];
  }

  int parts(int outcome) {
    return shape.chains().get(outcome).parts();
  }

  /** Where one part of an outcome's delay begins. */
  int part(int outcome, int part) {
    return starts[outcome] + part * cells;
  }

  Shape shape() {
    return shape;
  }

  /** Adds to y the outcomes of x that have the same name, in another layout. */
  void convert(OutcomeLayout other, double[] x, double[] y) {
    for (int o = 0; o < size(); o++) {
      int theirs = other.indexOf(name(o));
      for (int back = 1; theirs >= 0 && back <= other.parts(theirs) + 2; back++) {
        // Counted from the end, so that a shorter delay keeps everyone who is on the way.
        int from = other.starts[theirs + 1] - back * other.cells;
        int to = starts[o + 1] - Math.min(back, parts(o) + 2) * cells;
        for (int k = 0; k < other.cells; k++) {
          y[to + Math.min(k, cells - 1)] += x[from + k];
        }
      }
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OutcomeLayout layout
        && shape.equals(layout.shape)
        && Arrays.equals(starts, layout.starts);
  }

  @Override
  public int hashCode() {
    return shape.hashCode();
  }
}
