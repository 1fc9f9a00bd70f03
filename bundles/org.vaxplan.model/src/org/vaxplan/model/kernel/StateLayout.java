package org.vaxplan.model.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.vaxplan.model.Compartment;
import org.vaxplan.model.Disease;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Stage;
import org.vaxplan.model.Status;

/**
 * Where each number lies in a state's array. First come the doses given so far, in the order of
 * {@link DoseIndex}. Then come the people, by stage, part of the stage and status, with one cell for each
 * stratum. With listed vaccines, the doses that wait for someone to take effect on follow. The end is the
 * {@link OutcomeLayout}.
 */
public final class StateLayout {
  private static final List<Block> PAPER = List.of(
      new Block(Stage.SUSCEPTIBLE, Status.NO_DOSE),
      new Block(Stage.SUSCEPTIBLE, new Status(0, 0, Status.Effect.PARTIAL)),
      new Block(Stage.INFECTIOUS, Status.NO_DOSE),
      new Block(Stage.RECOVERED, Status.NO_DOSE),
      new Block(Stage.DECEASED, Status.NO_DOSE));

  private final DoseIndex doses;
  private final boolean listsVaccines;
  private final Disease disease;
  private final int nationalGroups;
  private final List<Block> blocks;
  private final int[] codes;
  /** For each block, where each of its parts begins. */
  private final int[][] parts;
  /** The block of each run of cells, in the order of the array. */
  private final List<Block> placed = new ArrayList<>();

  private final int[][] byStage = new int[Stage.values().length][];
  private final int[][] byCompartment = new int[Compartment.values().length][];
  private final int[] infected;
  private final int waiting;
  private final OutcomeLayout outcomes;

  /** The blocks may come in any order, and more than once. */
  StateLayout(
      DoseIndex doses,
      boolean listsVaccines,
      Disease disease,
      int nationalGroups,
      List<Block> mentioned,
      OutcomeLayout.Shape followed) {
    this.doses = doses;
    this.listsVaccines = listsVaccines;
    this.disease = disease;
    this.nationalGroups = nationalGroups;
    Map<Integer, Block> sorted = new TreeMap<>();
    for (Block block : mentioned) {
      sorted.put(block.code(), block);
    }
    blocks = List.copyOf(sorted.values());
    codes = new int[blocks.size()];
    Arrays.setAll(codes, b -> blocks.get(b).code());
    parts = new int[codes.length][];
    Arrays.setAll(parts, b -> new int[partsOf(blocks.get(b).stage())]);
    for (Stage stage : Stage.values()) {
      place(stage);
      byStage[stage.ordinal()] = offsets(block -> block.stage() == stage);
    }
    for (Compartment compartment : Compartment.values()) {
      byCompartment[compartment.ordinal()] = offsets(block -> block.isIn(compartment));
    }
    infected = offsets(block -> block.stage().isInfected());
    waiting = doses.columns() + placed.size() * groups();
    int end = waiting + (listsVaccines ? doses.columns() : 0);
    outcomes = new OutcomeLayout(followed, end, groups(), listsVaccines, steps() > 1);
  }

  /** The layout of a scenario's states. */
  public static StateLayout of(Scenario scenario) {
    return new FlowTable(scenario).layout();
  }

  /** The paper's five compartments. */
  public static StateLayout paper(int groups) {
    return new StateLayout(
        DoseIndex.single(groups), false, Disease.PLAIN, groups, PAPER, OutcomeLayout.Shape.NOTHING);
  }

  /** This layout with intensive care among its outcomes. */
  public StateLayout withIntensiveCare() {
    OutcomeLayout.Chain icu = new OutcomeLayout.Chain(HealthOutcome.ICU, 0);
    return outcomes.indexOf(icu.name()) >= 0
        ? this
        : new StateLayout(
            doses,
            listsVaccines,
            disease,
            nationalGroups,
            blocks,
            outcomes.shape().with(icu));
  }

  /** Whether the people are in the paper's five compartments, and move once a day. */
  public boolean isPaper() {
    return !listsVaccines && steps() == 1 && placed.equals(PAPER);
  }

  /** The steps in a day. */
  public int steps() {
    return disease.stepsPerDay();
  }

  /** Where the outcomes and the counts of the day before lie. */
  public OutcomeLayout outcomes() {
    return outcomes;
  }

  /** The number of strata. */
  public int groups() {
    return doses.groups();
  }

  /** The order of the doses. */
  public DoseIndex doses() {
    return doses;
  }

  /** Whether the scenario lists its vaccines, and does not use the paper's single dose. */
  public boolean listsVaccines() {
    return listsVaccines;
  }

  /** The blocks of people, in order. */
  public List<Block> blocks() {
    return blocks;
  }

  /** The length of a state. */
  public int width() {
    return outcomes.end();
  }

  /** Where the first part of a block begins; -1 if there is none. */
  public int offset(Block block) {
    int found = Arrays.binarySearch(codes, block.code());
    return found < 0 ? -1 : parts[found][0];
  }

  /** Where each part of a block begins; empty if there is no such block. The array must not be changed. */
  public int[] parts(Block block) {
    int found = Arrays.binarySearch(codes, block.code());
    return found < 0 ? new int[0] : parts[found];
  }

  /** The block that a cell of people belongs to. */
  public Block blockAt(int cell) {
    return placed.get((cell - doses.columns()) / groups());
  }

  /** The stratum of a cell of doses or people. */
  public int stratum(int cell) {
    return cell % groups();
  }

  /** Where each part of each block of a stage begins. The array must not be changed. */
  public int[] offsets(Stage stage) {
    return byStage[stage.ordinal()];
  }

  /** The same for a compartment. The array must not be changed. */
  public int[] offsets(Compartment compartment) {
    return byCompartment[compartment.ordinal()];
  }

  /** The same for the exposed and the infectious. The array must not be changed. */
  public int[] infected() {
    return infected;
  }

  /** Where the waiting doses begin, if the scenario lists its vaccines. */
  public int waiting() {
    return waiting;
  }

  /** One group's people in the blocks that begin at these places. */
  public static double sum(double[] x, int[] offsets, int group) {
    double sum = 0;
    for (int offset : offsets) {
      sum += x[offset + group];
    }
    return sum;
  }

  /** The number of groups in each region. */
  public int nationalGroups() {
    return nationalGroups;
  }

  /** The cells of one of those groups' exposed and infectious people, in all regions. */
  public int[] infectedCells(int group) {
    int regions = groups() / nationalGroups;
    int[] cells = new int[infected.length * regions];
    Arrays.setAll(cells, i -> infected[i / regions] + i % regions * nationalGroups + group);
    return cells;
  }

  /** The sum of those cells. */
  public double infectedIn(int group, double[] x) {
    double people = 0;
    for (int k = group; k < groups(); k += nationalGroups) {
      people += sum(x, infected, k);
    }
    return people;
  }

  /** Whether each group has less than one exposed or infectious person, in all regions together. */
  public boolean isEradicated(double[] x) {
    for (int group = 0; group < nationalGroups; group++) {
      if (infectedIn(group, x) >= 1) {
        return false;
      }
    }
    return true;
  }

  /**
   * A state of another layout in this one. People whose status is unknown here get the nearest
   * status, and those whose stage is unknown here move on to the next stage.
   */
  public double[] convert(StateLayout other, double[] x) {
    double[] converted = new double[width()];
    for (Block block : other.blocks) {
      int[] from = other.parts(block);
      int[] to = nearest(block.stage(), block.status());
      for (int part = 0; part < to.length; part++) {
        for (int k = 0; k < groups(); k++) {
          converted[to[part] + k] +=
              from.length == to.length ? x[from[part] + k] : sum(x, from, k) / to.length;
        }
      }
    }
    boolean sameDoses = doses.equals(other.doses);
    for (int c = 0; c < other.doses.columns(); c++) {
      converted[sameDoses ? c : c % groups()] += x[c];
    }
    if (sameDoses && listsVaccines && other.listsVaccines) {
      System.arraycopy(x, other.waiting(), converted, waiting(), doses.columns());
    }
    outcomes.convert(other.outcomes, x, converted);
    return converted;
  }

  /** Whether the doses and the people lie in the same cells, whatever the outcomes. */
  public boolean hasPeopleOf(StateLayout other) {
    return doses.equals(other.doses)
        && listsVaccines == other.listsVaccines
        && Arrays.equals(codes, other.codes)
        && Arrays.deepEquals(parts, other.parts);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StateLayout layout
        && hasPeopleOf(layout)
        && nationalGroups == layout.nationalGroups
        && outcomes.equals(layout.outcomes);
  }

  @Override
  public int hashCode() {
    return 31 * doses.hashCode() + Arrays.hashCode(codes);
  }

  private int[] nearest(Stage stage, Status status) {
    List<Status> choices = status.effect() == Status.Effect.FULL
        ? List.of(status)
        : List.of(
            status,
            new Status(status.vaccine(), status.dose(), Status.Effect.PARTIAL),
            Status.NO_DOSE);
    for (Status choice : choices) {
      int[] found = parts(new Block(stage, choice));
      if (found.length > 0) {
        return found;
      }
    }
    return status.effect() == Status.Effect.FULL
        ? nearest(Stage.RECOVERED, Status.NO_DOSE)
        : nearest(Stage.values()[stage.ordinal() + 1], status);
  }

  private int partsOf(Stage stage) {
    return switch (stage) {
      case EXPOSED -> disease.latentStages();
      case INFECTIOUS -> disease.infectiousStages();
      case DYING -> disease.deathDelayStages();
      default -> 1;
    };
  }

  /** Each part holds all statuses side by side, so that one loop moves them all to the next. */
  private void place(Stage stage) {
    for (int part = 0; part < partsOf(stage); part++) {
      for (int b = 0; b < codes.length; b++) {
        if (blocks.get(b).stage() == stage) {
          parts[b][part] = doses.columns() + placed.size() * groups();
          placed.add(blocks.get(b));
        }
      }
    }
  }

  private int[] offsets(Predicate<Block> wanted) {
    int[] offsets = new int[placed.size()];
    int count = 0;
    for (int i = 0; i < placed.size(); i++) {
      if (wanted.test(placed.get(i))) {
        offsets[count++] = doses.columns() + i * groups();
      }
    }
    return Arrays.copyOf(offsets, count);
  }
}
