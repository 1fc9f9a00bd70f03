package org.vaxplan.tables.records;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.vaxplan.io.StatusColumns;
import org.vaxplan.model.Compartment;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Protection;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Stage;
import org.vaxplan.model.State;
import org.vaxplan.model.Status;
import org.vaxplan.model.kernel.Block;
import org.vaxplan.model.kernel.StateLayout;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.Table;

/**
 * Shares one group's people out among the statuses. A table that has a column for each status is
 * taken as it stands. Otherwise the statuses are estimated from the doses given.
 */
final class StatusReader {
  /** People by which rounding can make the statuses exceed their total. */
  private static final double ROUNDING = 3;

  private final Table table;
  private final Scenario scenario;
  private final StateLayout layout;
  private final Map<Block, Integer> columns = new LinkedHashMap<>();

  StatusReader(Table table, Scenario scenario, StateLayout layout) {
    this.table = table;
    this.scenario = scenario;
    this.layout = layout;
    for (Block block : StatusColumns.blocks(layout)) {
      find(table, StatusColumns.of(block, scenario))
          .ifPresent(column -> columns.put(block, column));
    }
  }

  /** The column of that name, spelt in any way. */
  static Optional<Integer> find(Table table, String name) {
    return table.columns().stream()
        .filter(c -> table.name(c).equals(name))
        .findFirst()
        .or(() -> table.find(Cells.key(name)));
  }

  /** The columns of statuses that the table has. */
  Collection<Integer> columns() {
    return columns.values();
  }

  /**
   * Reads the row's statuses; the unvaccinated are what they leave of each total.
   *
   * @param totals the state with each stage's people, all of them in its first status
   * @param countsVaccinated whether the table counts the vaccinated apart from the susceptible
   */
  void read(Row row, int k, State totals, boolean countsVaccinated, State.Builder state) {
    Map<Block, Double> people = new LinkedHashMap<>();
    columns.forEach((block, column) -> people.put(block, table.amount(row, column)));
    for (Block plain : apply(people, k, totals, countsVaccinated, state)) {
      Block last = columns.keySet().stream()
          .filter(block -> origin(block, countsVaccinated).equals(Optional.of(plain)))
          .reduce((earlier, later) -> later)
          .orElseThrow();
      throw table.faultAt(
          row,
          Objects.requireNonNull(columns.get(last)),
          "the statuses add up to more than the column " + plain.stage().key()
              + ", which counts the people of every status. Correct one of the two.");
    }
    double atRisk = people.entrySet().stream()
        .filter(entry -> entry.getKey().isIn(Compartment.VACCINATED))
        .mapToDouble(Map.Entry::getValue)
        .sum();
    if (countsVaccinated && Math.abs(atRisk - totals.get(Compartment.VACCINATED, k)) > ROUNDING) {
      throw table.faultAt(
          row,
          columns.values().iterator().next(),
          "the susceptible with a dose add up to " + Numbers.grouped(atRisk, 0)
              + ", which is not the column vaccinated. Make them agree, or remove that column and count these people as susceptible too.");
    }
  }

  /** Takes the doses that have had time to work to have reached every stage alike, and none to have waned. */
  void estimate(int k, State totals, boolean countsVaccinated, State.Builder state) {
    List<Status> statuses =
        totals.statuses(Stage.SUSCEPTIBLE).stream().filter(Status::isDosed).toList();
    double[] dosed =
        statuses.stream().mapToDouble(status -> dosed(status, k, totals)).toArray();
    double living = Arrays.stream(Stage.values())
        .filter(stage -> totals.statuses(stage).size() > 1)
        .mapToDouble(stage -> totals.people(stage, k))
        .sum();
    living = Math.max(living, Math.max(Arrays.stream(dosed).sum(), Double.MIN_NORMAL));
    double atRisk = IntStream.range(0, dosed.length)
        .filter(i -> statuses.get(i).effect() == Status.Effect.PARTIAL)
        .mapToDouble(i -> dosed[i])
        .sum();
    Map<Block, Double> people = new LinkedHashMap<>();
    for (int i = 0; i < dosed.length; i++) {
      Status status = statuses.get(i);
      double placed = 0;
      for (Stage stage : Stage.values()) {
        if (stage != Stage.RECOVERED && totals.statuses(stage).contains(status)) {
          double share = totals.people(stage, k) * dosed[i] / living;
          if (stage == Stage.SUSCEPTIBLE && countsVaccinated) {
            share = status.effect() == Status.Effect.PARTIAL && atRisk > 0
                ? totals.get(Compartment.VACCINATED, k) * dosed[i] / atRisk
                : 0;
          }
          people.put(new Block(stage, status), share);
          placed += share;
        }
      }
      people.put(new Block(Stage.RECOVERED, status), Math.max(0, dosed[i] - placed));
    }
    double recovered = people.entrySet().stream()
        .filter(entry -> entry.getKey().stage() == Stage.RECOVERED)
        .mapToDouble(Map.Entry::getValue)
        .sum();
    double scale =
        Math.min(1, totals.people(Stage.RECOVERED, k) / Math.max(recovered, Double.MIN_NORMAL));
    people.replaceAll((block, count) -> block.stage() == Stage.RECOVERED ? scale * count : count);
    if (atRisk > 0 || !countsVaccinated) {
      apply(people, k, totals, countsVaccinated, state);
    }
  }

  /** Sets the vaccinated blocks, takes them off the unvaccinated, and returns those that had too few. */
  private List<Block> apply(
      Map<Block, Double> people,
      int k,
      State totals,
      boolean countsVaccinated,
      State.Builder state) {
    Map<Block, Double> left = new LinkedHashMap<>();
    for (Block block : StatusColumns.blocks(layout)) {
      double count = people.getOrDefault(block, 0.0);
      state.people(block.stage(), block.status(), k, count);
      origin(block, countsVaccinated)
          .ifPresent(plain -> left.put(
              plain,
              left.getOrDefault(plain, totals.people(plain.stage(), plain.status(), k)) - count));
    }
    left.forEach(
        (plain, count) -> state.people(plain.stage(), plain.status(), k, Math.max(0, count)));
    return left.keySet().stream()
        .filter(plain -> left.getOrDefault(plain, 0.0) < -ROUNDING)
        .toList();
  }

  /** The unvaccinated block in whose total a block's people were counted, if any. */
  private static Optional<Block> origin(Block block, boolean countsVaccinated) {
    if (countsVaccinated && block.stage() == Stage.SUSCEPTIBLE) {
      return block.isIn(Compartment.RECOVERED)
          ? Optional.of(new Block(Stage.RECOVERED, Status.NO_DOSE))
          : Optional.empty();
    }
    return Optional.of(new Block(block.stage(), Status.NO_DOSE));
  }

  /** The people whose last dose to have worked gives them this status. */
  private double dosed(Status status, int k, State totals) {
    List<Dose> course = scenario.vaccination().vaccines().get(status.vaccine()).doses();
    IntToDoubleFunction worked = d -> d == course.size()
        ? 0
        : totals.dosesGivenBefore(
            totals.day() - course.get(d).daysToProtection(), status.vaccine(), d, k);
    double people =
        Math.max(0, worked.applyAsDouble(status.dose()) - worked.applyAsDouble(status.dose() + 1));
    double immune = scenario.vaccination().protection() == Protection.LEAKY
        ? 0
        : course.get(status.dose()).infection().in(k);
    return switch (status.effect()) {
      case FULL -> people * immune;
      case PARTIAL -> people * (1 - immune);
      default -> 0;
    };
  }
}
