package org.vaxplan.model;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.vaxplan.model.kernel.Block;
import org.vaxplan.model.kernel.DoseRules;
import org.vaxplan.model.kernel.StateArrays;
import org.vaxplan.model.kernel.StateLayout;

/**
 * The people of each group at the start of one day, before that day's infections and doses. They can
 * be read by {@link Compartment}, summed over statuses, or by {@link Stage} and {@link Status}.
 */
public final class State {
  static {
    StateArrays.grant(new StateArrays.Access() {
      @Override
      public double[] values(State state, StateLayout layout) {
        return state.in(layout).values;
      }

      @Override
      public double[] daysAgo(State state, int days) {
        return DoseRules.daysAgo(days, state.values, state.earlier, state.known);
      }

      @Override
      public State state(int day, StateLayout layout, double[] x, double[][] earlier) {
        return new State(day, layout, x, earlier, earlier.length);
      }
    });
  }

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

  private static Builder empty(int day, StateLayout layout) {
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
    int[] parts = layout.parts(new Block(stage, status));
    return parts.length == 0
        ? 0
        : StateLayout.sum(values, parts, Objects.checkIndex(group, size()));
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
    int outcome = layout.outcomes().indexOf(HealthOutcome.ICU);
    return outcome < 0 ? 0 : inCare(outcome);
  }

  /** The people in care for one of {@link Scenario#allOutcomes}; they are counted in the compartments too. */
  public double inCare(int outcome) {
    return layout.outcomes().totalInCare(outcome, values);
  }

  /** The same in one group. */
  public double inCare(int outcome, int group) {
    return values[layout.outcomes().inCare(outcome) + Objects.checkIndex(group, size())];
  }

  /** Whether every group has less than one exposed or infectious person, in all regions together. */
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

  /** Of the outcomes only the people in care are compared, and the days of the earlier doses are not. */
  @Override
  public boolean equals(@Nullable Object other) {
    int people = layout.outcomes().first();
    return other instanceof State state
        && day == state.day
        && layout.hasPeopleOf(state.layout)
        && Arrays.equals(values, 0, people, state.values, 0, people)
        && hasCareOf(state)
        && state.hasCareOf(this);
  }

  @Override
  public int hashCode() {
    return 31 * day + Arrays.hashCode(Arrays.copyOf(values, layout.outcomes().first()));
  }

  @Override
  public String toString() {
    return "State[day " + day + ", " + Arrays.toString(values) + "]";
  }

  private boolean hasCareOf(State other) {
    boolean same = true;
    for (int o = 0; o < layout.outcomes().size(); o++) {
      int theirs = other.layout.outcomes().indexOf(layout.outcomes().name(o));
      same &= inCare(o) == (theirs < 0 ? 0 : other.inCare(theirs));
    }
    return same;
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
    private StateLayout layout;
    private double[] values;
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
      return spread(offsets, layout.parts(layout.blockAt(plain)), group, people);
    }

    /**
     * Sets the people of one group with one stage and one status. The stage's parts keep their
     * proportions or, if they are empty, get equal shares.
     *
     * @throws IllegalArgumentException if the scenario has no such people
     */
    public Builder people(Stage stage, Status status, int group, double people) {
      Check.nonNegative(stage.key(), people);
      int[] parts = layout.parts(new Block(stage, status));
      if (parts.length == 0) {
        throw new IllegalArgumentException("Nobody can be " + stage + " with " + status);
      }
      return spread(parts, parts, group, people);
    }

    /** Sets the doses that a group has had; their kinds keep their proportions. */
    public Builder dosesGiven(int group, double doses) {
      Check.nonNegative("dosesGiven", doses);
      int[] offsets = new int[layout.doses().kinds()];
      Arrays.setAll(offsets, kind -> kind * layout.groups());
      return spread(offsets, new int[] {0}, group, doses);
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

    /** Sets the people in intensive care, as {@link #inCare(int, double)} does. */
    public Builder intensiveCare(double people) {
      Check.nonNegative("intensiveCare", people);
      if (people > 0) {
        StateLayout wider = layout.withIntensiveCare();
        values = wider == layout ? values : wider.convert(layout, values);
        layout = wider;
      }
      int outcome = layout.outcomes().indexOf(HealthOutcome.ICU);
      return outcome < 0 ? this : inCare(outcome, people);
    }

    /**
     * Sets all people in care for one of {@link Scenario#allOutcomes}. The groups keep their proportions;
     * if none has anyone in care, all count as the last group's.
     */
    public Builder inCare(int outcome, double people) {
      Check.nonNegative("inCare", people);
      int first = layout.outcomes().inCare(outcome);
      int[] cells = IntStream.range(first, first + layout.groups()).toArray();
      return spread(cells, new int[] {cells[cells.length - 1]}, 0, people);
    }

    /** Sets one group's people in care for an outcome. */
    public Builder inCare(int outcome, int group, double people) {
      Check.nonNegative("inCare", people);
      values[layout.outcomes().inCare(outcome) + Objects.checkIndex(group, layout.groups())] =
          people;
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

    /** Scales some blocks to a total; if they are empty, the plain ones share it equally. */
    private Builder spread(int[] offsets, int[] plain, int group, double total) {
      double old = StateLayout.sum(values, offsets, Objects.checkIndex(group, layout.groups()));
      for (int offset : offsets) {
        values[offset + group] = old > 0 ? values[offset + group] / old * total : 0;
      }
      for (int i = 0; !(old > 0) && i < plain.length; i++) {
        values[plain[i] + group] = total / plain.length;
      }
      return this;
    }
  }
}
