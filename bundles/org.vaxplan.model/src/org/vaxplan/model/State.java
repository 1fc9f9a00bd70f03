package org.vaxplan.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.vaxplan.model.kernel.Dynamics;

/** The people of each group at the start of one day, before that day's infections and doses. */
public final class State {
  private final int day;
  private final int size;
  private final double[] values;

  /** Takes over an array in the layout of {@link Dynamics}. */
  State(int day, int size, double[] values) {
    this.day = day;
    this.size = size;
    this.values = values;
  }

  /** Starts a state with nobody in any of its groups. */
  public static Builder builder(int day, int groups) {
    return new Builder(day, groups, new double[Dynamics.width(groups)]);
  }

  /** Starts a changed copy. */
  public Builder toBuilder() {
    return new Builder(day, size, values.clone());
  }

  /** The day, counted from 0. */
  public int day() {
    return day;
  }

  /** The number of groups. */
  public int size() {
    return size;
  }

  /** The people of one group in one compartment. */
  public double get(Compartment compartment, int group) {
    return values[index(Dynamics.block(compartment), size, group)];
  }

  /** The people of all groups in one compartment. */
  public double total(Compartment compartment) {
    return sum(Dynamics.block(compartment));
  }

  /** The group's people who are neither infected, immune nor vaccinated. */
  public double susceptible(int group) {
    return get(Compartment.SUSCEPTIBLE, group);
  }

  /** The group's infected people. */
  public double infected(int group) {
    return get(Compartment.INFECTED, group);
  }

  /** The doses that the group has had before this day. */
  public double dosesGiven(int group) {
    return values[index(Dynamics.GIVEN, size, group)];
  }

  /** The doses that all groups have had before this day. */
  public double totalDosesGiven() {
    return sum(Dynamics.GIVEN);
  }

  /** The people in intensive care; they are counted in the compartments too. */
  public double intensiveCare() {
    return values[values.length - 1];
  }

  /** Whether every group has less than one infected person. */
  public boolean isEradicated() {
    return Dynamics.isEradicated(values, size);
  }

  /** The backing array, which the caller must not change. */
  double[] values() {
    return values;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof State state && day == state.day && Arrays.equals(values, state.values);
  }

  @Override
  public int hashCode() {
    return 31 * day + Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return "State[day " + day + ", " + Arrays.toString(values) + "]";
  }

  private double sum(int block) {
    double sum = 0;
    for (int k = 0; k < size; k++) {
      sum += values[block * size + k];
    }
    return sum;
  }

  private static int index(int block, int size, int group) {
    return block * size + Objects.checkIndex(group, size);
  }

  /** Collects an observed or imagined state. Not thread-safe. */
  public static final class Builder {
    private final int day;
    private final int size;
    private final double[] values;

    private Builder(int day, int size, double[] values) {
      Check.nonNegative("day", day);
      this.day = day;
      this.size = size;
      this.values = values;
    }

    /** Sets the people of one group in one compartment. */
    public Builder set(Compartment compartment, int group, double people) {
      if (!Check.isNonNegative(people)) {
        Check.nonNegative(compartment.name().toLowerCase(Locale.ROOT), people);
      }
      values[index(Dynamics.block(compartment), size, group)] = people;
      return this;
    }

    /** Sets the doses that a group has had. */
    public Builder dosesGiven(int group, double doses) {
      Check.nonNegative("dosesGiven", doses);
      values[index(Dynamics.GIVEN, size, group)] = doses;
      return this;
    }

    /** Sets the people in intensive care. */
    public Builder intensiveCare(double people) {
      Check.nonNegative("intensiveCare", people);
      values[values.length - 1] = people;
      return this;
    }

    /** The state. */
    public State build() {
      return new State(day, size, values.clone());
    }
  }
}
