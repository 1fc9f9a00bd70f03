package org.vaxplan.model.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccine;

/**
 * Numbers the kinds of dose, and their places in an array of doses. A kind is one dose of one
 * vaccine; a column is one kind for one group, at {@code kind·groups + group}.
 */
public final class DoseIndex {
  private final int groups;
  /** Each vaccine's first kind, and then the number of kinds. */
  private final int[] first;

  private final int[] vaccines;

  /** For each kind, those that it follows. */
  private final int[][] before;

  private DoseIndex(int groups, int[] courses, IntFunction<List<Integer>> followed) {
    this.groups = groups;
    first = new int[courses.length + 1];
    for (int v = 0; v < courses.length; v++) {
      first[v + 1] = first[v] + courses[v];
    }
    vaccines = new int[first[courses.length]];
    for (int v = 0; v < courses.length; v++) {
      Arrays.fill(vaccines, first[v], first[v + 1], v);
    }
    before = new int[vaccines.length][];
    for (int kind = 0; kind < before.length; kind++) {
      List<Integer> others = followed.apply(vaccines[kind]);
      before[kind] = dose(kind) > 0 ? new int[] {kind - 1} : new int[others.size()];
      for (int i = 0; dose(kind) == 0 && i < others.size(); i++) {
        before[kind][i] = first[others.get(i) + 1] - 1;
      }
    }
  }

  /** The index of a scenario's doses. */
  public static DoseIndex of(Scenario scenario) {
    List<Vaccine> listed = scenario.vaccination().vaccines();
    return listed.isEmpty()
        ? single(scenario.size())
        : new DoseIndex(
            scenario.size(),
            listed.stream().mapToInt(vaccine -> vaccine.doses().size()).toArray(),
            scenario.vaccination()::followed);
  }

  /** One vaccine with one dose. */
  static DoseIndex single(int groups) {
    return new DoseIndex(groups, new int[] {1}, vaccine -> List.of());
  }

  /** The number of groups. */
  public int groups() {
    return groups;
  }

  /** The number of vaccines. */
  public int vaccines() {
    return first.length - 1;
  }

  /** The number of doses in a vaccine's course. */
  public int doses(int vaccine) {
    return first[vaccine + 1] - first[vaccine];
  }

  /** The number of kinds. */
  public int kinds() {
    return vaccines.length;
  }

  /** The length of an array of doses. */
  public int columns() {
    return kinds() * groups;
  }

  /** The kind of one dose of one vaccine. */
  public int kind(int vaccine, int dose) {
    return first[vaccine] + Objects.checkIndex(dose, doses(vaccine));
  }

  /** The place in an array of doses. */
  public int column(int vaccine, int dose, int group) {
    return kind(vaccine, dose) * groups + Objects.checkIndex(group, groups);
  }

  /** The vaccine of a kind. */
  public int vaccine(int kind) {
    return vaccines[kind];
  }

  /** A kind's place in its course, from 0. */
  public int dose(int kind) {
    return kind - first[vaccines[kind]];
  }

  /** The kinds of which one must come before this one: none for a first dose, and several for some boosters. */
  public int[] before(int kind) {
    return before[kind];
  }

  /** Whether a kind follows another. The first dose of a booster does. */
  public boolean isLater(int kind) {
    return before[kind].length > 0;
  }

  /** The kinds as a rule goes through them: the later doses and the first ones, each in the file's order. */
  public int[] order(boolean laterDosesFirst) {
    int[] order = new int[kinds()];
    int count = 0;
    for (boolean later : new boolean[] {laterDosesFirst, !laterDosesFirst}) {
      for (int kind = 0; kind < order.length; kind++) {
        if (isLater(kind) == later) {
          order[count++] = kind;
        }
      }
    }
    return order;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DoseIndex index
        && groups == index.groups
        && Arrays.equals(first, index.first);
  }

  @Override
  public int hashCode() {
    return 31 * groups + Arrays.hashCode(first);
  }
}
