package org.vaxplan.model.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.vaxplan.model.Compartment;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Stage;
import org.vaxplan.model.Status;

/**
 * Where each number lies in a state's array. First come the doses given so far, in the order of
 * {@link DoseIndex}. Then come the blocks of people, by stage and status. With listed vaccines, the
 * doses that wait for someone to take effect on follow. The last cell holds the patients in intensive
 * care.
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
  private final List<Block> blocks;
  private final int[] codes;
  private final int[][] byStage = new int[Stage.values().length][];
  private final int[][] byCompartment = new int[Compartment.values().length][];
  private final int[] infected;

  /** The blocks may come in any order, and more than once. */
  StateLayout(DoseIndex doses, boolean listsVaccines, List<Block> mentioned) {
    this.doses = doses;
    this.listsVaccines = listsVaccines;
    Map<Integer, Block> sorted = new TreeMap<>();
    for (Block block : mentioned) {
      sorted.put(block.code(), block);
    }
    blocks = List.copyOf(sorted.values());
    codes = new int[blocks.size()];
    Arrays.setAll(codes, b -> blocks.get(b).code());
    for (Stage stage : Stage.values()) {
      byStage[stage.ordinal()] = offsets(block -> block.stage() == stage);
    }
    for (Compartment compartment : Compartment.values()) {
      byCompartment[compartment.ordinal()] = offsets(block -> block.isIn(compartment));
    }
    infected = offsets(block -> block.stage().isInfected());
  }

  /** The layout of a scenario's states. */
  public static StateLayout of(Scenario scenario) {
    return new FlowTable(scenario).layout();
  }

  /** The paper's five compartments. */
  public static StateLayout paper(int groups) {
    return new StateLayout(DoseIndex.single(groups), false, PAPER);
  }

  /** The number of groups. */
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
    return waiting() + (listsVaccines ? doses.columns() : 0) + 1;
  }

  /** Where a block begins; -1 if there is none. */
  public int offset(Block block) {
    int found = Arrays.binarySearch(codes, block.code());
    return found < 0 ? -1 : doses.columns() + found * groups();
  }

  /** Where each block of a stage begins. The array must not be changed. */
  public int[] offsets(Stage stage) {
    return byStage[stage.ordinal()];
  }

  /** Where each block of a compartment begins. The array must not be changed. */
  public int[] offsets(Compartment compartment) {
    return byCompartment[compartment.ordinal()];
  }

  /** Where each block of exposed or infectious people begins. The array must not be changed. */
  public int[] infected() {
    return infected;
  }

  /** Where the waiting doses begin, if the scenario lists its vaccines. */
  public int waiting() {
    return doses.columns() + codes.length * groups();
  }

  /** One group's people in the blocks that begin at these places. */
  public static double sum(double[] x, int[] offsets, int group) {
    double sum = 0;
    for (int offset : offsets) {
      sum += x[offset + group];
    }
    return sum;
  }

  /** Whether each group has less than one exposed or infectious person. */
  public boolean isEradicated(double[] x) {
    for (int k = 0; k < groups(); k++) {
      if (sum(x, infected, k) >= 1) {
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
      int from = other.offset(block);
      int to = nearest(block.stage(), block.status());
      for (int k = 0; k < groups(); k++) {
        converted[to + k] += x[from + k];
      }
    }
    boolean sameDoses = doses.equals(other.doses);
    for (int c = 0; c < other.doses.columns(); c++) {
      converted[sameDoses ? c : c % groups()] += x[c];
    }
    if (sameDoses && listsVaccines && other.listsVaccines) {
      System.arraycopy(x, other.waiting(), converted, waiting(), doses.columns());
    }
    converted[converted.length - 1] = x[x.length - 1];
    return converted;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StateLayout layout
        && doses.equals(layout.doses)
        && listsVaccines == layout.listsVaccines
        && Arrays.equals(codes, layout.codes);
  }

  @Override
  public int hashCode() {
    return 31 * doses.hashCode() + Arrays.hashCode(codes);
  }

  private int nearest(Stage stage, Status status) {
    List<Status> choices = status.effect() == Status.Effect.FULL
        ? List.of(status)
        : List.of(
            status,
            new Status(status.vaccine(), status.dose(), Status.Effect.PARTIAL),
            Status.NO_DOSE);
    for (Status choice : choices) {
      int offset = offset(new Block(stage, choice));
      if (offset >= 0) {
        return offset;
      }
    }
    return status.effect() == Status.Effect.FULL
        ? nearest(Stage.RECOVERED, Status.NO_DOSE)
        : nearest(Stage.values()[stage.ordinal() + 1], status);
  }

  private int[] offsets(Predicate<Block> wanted) {
    int[] offsets = new int[codes.length];
    int count = 0;
    for (int b = 0; b < codes.length; b++) {
      if (wanted.test(blocks.get(b))) {
        offsets[count++] = doses.columns() + b * groups();
      }
    }
    return Arrays.copyOf(offsets, count);
  }
}
