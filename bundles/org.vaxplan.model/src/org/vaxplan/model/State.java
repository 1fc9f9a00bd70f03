package org.vaxplan.model;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.vaxplan.model.kernel.Block;
import org.vaxplan.model.kernel.DoseRules;
import org.vaxplan.model.kernel.StateLayout;

/**
 * The people of each group at the start of one day, before that day's infections and doses. They can
 * be read by {@link Compartment}, summed over statuses, or by {@link Stage} and {@link Status}.
 */
public final class State {
  private final int day;
  private final StateLayout layout;
  private final double[] values;
  /** The states of the days before, for the doses given by then; the first {@link #known} are valid. */
  private final double[][] earlier;

  private final int known;

  /** Takes over the arrays. */
  State(int day, StateLayout layout, double[] values, double[][] earlier, int known) {
    this.day = day;
    this.layout = layout;
    this.values = values;
    this.earlier = earlier;
    this.known = known;
  }

  /** Starts a state of the five compartments, with nobody in any of its groups. */
  public static Builder builder(int day, int groups) {
    return empty(day, StateLayout.paper(groups));
  }

  /** Starts a state with a scenario's stages and statuses, and nobody in any of them. */
  public static Builder builder(int day, Scenario scenario) {
    return empty(day, StateLayout.of(scenario));
  }

  static Builder empty(int day, StateLayout layout) {
    Check.nonNegative("day", day);
    return new Builder(new State(day, layout, new double[layout.width()], new double[0][], 0));
  }

  /** Starts a changed copy. */
  public Builder toBuilder() {
    return new Builder(this);
  }

  /** The day, counted from 0. */
  public int day() {
    return day;
  }

  /** The number of groups. */
  public int size() {
    return layout.groups();
  }

  /** The people of one group in one compartment. */
  public double get(Compartment compartment, int group) {
    return StateLayout.sum(values, layout.offsets(compartment), Objects.checkIndex(group, size()));
  }

  /** The people of all groups in one compartment. */
  public double total(Compartment compartment) {
    return sum(layout.offsets(compartment));
  }

  /** The people of one group in one stage, of any status; 0 if the scenario lacks the stage. */
  public double people(Stage stage, int group) {
    return StateLayout.sum(values, layout.offsets(stage), Objects.checkIndex(group, size()));
  }

  /** The people of one group with one stage and one status; 0 if the scenario has no such people. */
  public double people(Stage stage, Status status, int group) {
    int offset = layout.offset(new Block(stage, status));
    return offset < 0 ? 0 : values[offset + Objects.checkIndex(group, size())];
  }

  /** The people of all groups in one stage. */
  public double totalPeople(Stage stage) {
    return sum(layout.offsets(stage));
  }

  /**
   * The statuses that are told apart in a stage; none if the scenario lacks the stage. The dying and
   * the dead all count as {@link Status#NO_DOSE}.
   */
  public List<Status> statuses(Stage stage) {
    return layout.blocks().stream()
        .filter(block -> block.stage() == stage)
        .map(Block::status)
        .toList();
  }

  /** The group's people who are neither infected, immune nor vaccinated. */
  public double susceptible(int group) {
    return get(Compartment.SUSCEPTIBLE, group);
  }

  /** The group's infectious people. */
  public double infected(int group) {
    return get(Compartment.INFECTED, group);
  }

  /** The doses of all kinds that the group has had before this day. */
  public double dosesGiven(int group) {
    double sum = 0;
    for (int c = Objects.checkIndex(group, size()); c < layout.doses().columns(); c += size()) {
      sum += values[c];
    }
    return sum;
  }

  /**
   * The doses of one kind that the group had had before a day, which is this one or an earlier one.
   * Doses whose days are not known count as given long ago. Indices are those of {@link Doses}.
   */
  public double dosesGivenBefore(int when, int vaccine, int dose, int group) {
    double[] then = DoseRules.daysAgo(Math.max(0, day - when), values, earlier, known);
    return then[layout.doses().column(vaccine, dose, group)];
  }

  /** The doses that should have taken effect by now, but whose takers are ill or have died. */
  public double dosesWaiting(int vaccine, int dose, int group) {
    int column = layout.doses().column(vaccine, dose, group);
    return layout.listsVaccines() ? values[layout.waiting() + column] : 0;
  }

  /** The doses that all groups have had before this day. */
  public double totalDosesGiven() {
    double sum = 0;
    for (int c = 0; c < layout.doses().columns(); c++) {
      sum += values[c];
    }
    return sum;
  }

  /** The people in intensive care; they are counted in the compartments too. */
  public double intensiveCare() {
    return values[values.length - 1];
  }

  /** Whether every group has less than one exposed or infectious person. */
  public boolean isEradicated() {
    return layout.isEradicated(values);
  }

  /** The backing array, which the caller must not change. */
  double[] values() {
    return values;
  }

  double[][] earlier() {
    return earlier;
  }

  int known() {
    return known;
  }

  /** This state with another scenario's stages and statuses. */
  State in(StateLayout other) {
    if (layout == other || layout.equals(other)) {
      return this;
    }
    int kept = layout.doses().equals(other.doses()) ? known : 0;
    return new State(day, other, other.convert(layout, values), earlier, kept);
  }

  /** The days of the earlier doses are not compared. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof State state
        && day == state.day
        && Arrays.equals(values, state.values)
        && layout.equals(state.layout);
  }

  @Override
  public int hashCode() {
    return 31 * day + Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return "State[day " + day + ", " + Arrays.toString(values) + "]";
  }

  private double sum(int[] offsets) {
    double sum = 0;
    for (int k = 0; k < size(); k++) {
      sum += StateLayout.sum(values, offsets, k);
    }
    return sum;
  }

  /** Collects an observed or imagined state. Not thread-safe. */
  public static final class Builder {
    private final State original;
    private final StateLayout layout;
    private final double[] values;
    private List<Doses> recent = List.of();

    private Builder(State original) {
      this.original = original;
      this.layout = original.layout;
      this.values = original.values.clone();
    }

    /** Sets the people of one group in one compartment; its statuses keep their proportions. */
    public Builder set(Compartment compartment, int group, double people) {
      if (!Check.isNonNegative(people)) {
        Check.nonNegative(compartment.name().toLowerCase(Locale.ROOT), people);
      }
      int[] offsets = layout.offsets(compartment);
      int plain =
          compartment == Compartment.RECOVERED ? layout.offsets(Stage.RECOVERED)[0] : offsets[0];
      return spread(offsets, plain, group, people);
    }

    /**
     * Sets the people of one group with one stage and one status.
     *
     * @throws IllegalArgumentException if the scenario has no such people
     */
    public Builder people(Stage stage, Status status, int group, double people) {
      Check.nonNegative(stage.key(), people);
      int offset = layout.offset(new Block(stage, status));
      if (offset < 0) {
        throw new IllegalArgumentException("Nobody can be " + stage + " with " + status);
      }
      values[offset + Objects.checkIndex(group, layout.groups())] = people;
      return this;
    }

    /** Sets the doses that a group has had; their kinds keep their proportions. */
    public Builder dosesGiven(int group, double doses) {
      Check.nonNegative("dosesGiven", doses);
      int[] offsets = new int[layout.doses().kinds()];
      Arrays.setAll(offsets, kind -> kind * layout.groups());
      return spread(offsets, 0, group, doses);
    }

    /** Sets the doses of one kind that a group has had. */
    public Builder dosesGiven(int vaccine, int dose, int group, double doses) {
      Check.nonNegative("dosesGiven", doses);
      values[layout.doses().column(vaccine, dose, group)] = doses;
      return this;
    }

    /** Says which of the doses given so far were given on the last days; the list ends with yesterday's. */
    public Builder recentDoses(List<Doses> days) {
      recent = List.copyOf(days);
      return this;
    }

    /** Sets {@link State#dosesWaiting}; it has no effect unless the scenario lists its vaccines. */
    public Builder dosesWaiting(int vaccine, int dose, int group, double doses) {
      Check.nonNegative("dosesWaiting", doses);
      if (layout.listsVaccines()) {
        values[layout.waiting() + layout.doses().column(vaccine, dose, group)] = doses;
      }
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
      if (recent.isEmpty()) {
        return new State(original.day, layout, values.clone(), original.earlier, original.known);
      }
      double[][] earlier = new double[recent.size()][layout.doses().columns()];
      for (int i = earlier.length - 1; i >= 0; i--) {
        double[] after = i + 1 < earlier.length ? earlier[i + 1] : values;
        double[] doses = recent.get(i).values();
        Arrays.setAll(earlier[i], c -> Math.max(0, after[c] - doses[c]));
      }
      return new State(original.day, layout, values.clone(), earlier, earlier.length);
    }

    /** Scales some blocks to a total; if they are empty, it all goes to the plain one. */
    private Builder spread(int[] offsets, int plain, int group, double total) {
      double old = StateLayout.sum(values, offsets, Objects.checkIndex(group, layout.groups()));
      for (int offset : offsets) {
        double share = old > 0 ? values[offset + group] / old : offset == plain ? 1 : 0;
        values[offset + group] = share * total;
      }
      return this;
    }
  }
}
