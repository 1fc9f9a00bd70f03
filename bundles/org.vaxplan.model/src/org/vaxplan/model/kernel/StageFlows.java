package org.vaxplan.model.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.vaxplan.model.Stage;
import org.vaxplan.model.kernel.BlockMatrix.Entry;

/**
 * A table's flows between stages, for one of a day's steps, and their derivative. A stage of m parts
 * is a chain: people enter the first part, and leave each m times as fast as the table says.
 */
final class StageFlows {
  private final StateLayout layout;
  private final int n;
  /** The cells of the susceptible, and the end of all that a step writes. */
  private final int firstAtRisk;

  private final int endAtRisk;
  private final int end;
  /** The transitions between parts, from the last part back. */
  private final List<Entry> transitions = new ArrayList<>();
  /** For each cell, the share that no transition takes away. */
  private final double[] staying;

  private final BlockMatrix moves;
  private final BlockMatrix movesBack;
  /** From the infectious to each stratum's sum of them, weighted by 1 - the efficacy against transmission. */
  private final BlockMatrix infectious;

  private final BlockMatrix infectiousBack;
  /** From the daily force of infection to the share of each susceptible cell that is infected in a step. */
  private final BlockMatrix hazards;

  private final BlockMatrix hazardsBack;
  /** From the newly infected of each susceptible cell to where they go and are counted. */
  private final BlockMatrix infections;

  private final BlockMatrix infectionsBack;

  StageFlows(FlowTable table, StateLayout layout) {
    this.layout = layout;
    n = layout.groups();
    int[] susceptible = layout.offsets(Stage.SUSCEPTIBLE);
    firstAtRisk = susceptible[0];
    endAtRisk = firstAtRisk + susceptible.length * n;
    end = layout.outcomes().firstChain();
    addTransitions(table);
    staying = staying();
    moves = new BlockMatrix(withDeathsCounted(), n);
    movesBack = moves.transposed();
    List<Entry> weights = new ArrayList<>();
    for (int offset : layout.offsets(Stage.INFECTIOUS)) {
      Block block = layout.blockAt(offset);
      weights.add(entry(offset, 0, k -> table.effects().infectiousness(block.status(), k)));
    }
    infectious = new BlockMatrix(weights, n);
    infectiousBack = infectious.transposed();
    hazards = new BlockMatrix(
        table.infections().stream()
            .map(flow -> entry(0, layout.offset(flow.from()), k -> flow.rate()[k] / layout.steps()))
            .toList(),
        n);
    hazardsBack = hazards.transposed();
    infections = new BlockMatrix(infections(table), n);
    infectionsBack = infections.transposed();
  }

  /** The number of susceptible cells, which are all that the derivative needs of a step's state. */
  int cellsAtRisk() {
    return endAtRisk - firstAtRisk;
  }

  int firstAtRisk() {
    return firstAtRisk;
  }

  /** Writes each stratum's weighted infectious people to the start of sums. */
  void infectious(double[] x, double[] sums, Buffers buffers) {
    Arrays.fill(sums, 0, n, 0);
    infectious.addProduct(x, sums, buffers.shifted);
  }

  /** Adds to p the gradient that comes through {@link #infectious}. */
  void infectiousBack(double[] bySums, double[] p, Buffers buffers) {
    infectiousBack.addProduct(bySums, p, buffers.shifted);
  }

  /** Writes the state one step after x, with that step's events alone in its counts. It uses the buffer a. */
  void step(double[] x, double[] force, double[] next, Buffers buffers) {
    double[] infected = buffers.a;
    hazards(force, infected, buffers);
    Vectors.setProducts(infected, infected, x, firstAtRisk, endAtRisk);
    Vectors.setProducts(next, staying, x, 0, end);
    Vectors.add(next, -1, infected, firstAtRisk, endAtRisk);
    moves.addProduct(x, next, buffers.shifted);
    infections.addProduct(infected, next, buffers.shifted);
  }

  /**
   * Takes the gradient p back through {@link #step}, with the force held fixed, and writes the gradient by
   * the force. It reads only the susceptible of x, and uses the buffers a and b.
   *
   * @param countsGoOn whether the step's events were added to those of an earlier step of the day
   */
  void stepBack(
      double[] x,
      double[] force,
      double[] p,
      boolean countsGoOn,
      double[] byForce,
      Buffers buffers) {
    double[] after = buffers.a;
    double[] byInfected = buffers.b;
    System.arraycopy(p, firstAtRisk, after, firstAtRisk, end - firstAtRisk);
    Vectors.setProducts(
        p, staying, p, firstAtRisk, countsGoOn ? layout.outcomes().first() : end);
    movesBack.addProduct(after, p, buffers.shifted);
    Arrays.fill(byInfected, firstAtRisk, endAtRisk, 0);
    Vectors.add(byInfected, -1, after, firstAtRisk, endAtRisk);
    infectionsBack.addProduct(after, byInfected, buffers.shifted);
    double[] hazard = buffers.a;
    hazards(force, hazard, buffers);
    Vectors.addProducts(p, hazard, byInfected, firstAtRisk, endAtRisk);
    Vectors.setProducts(byInfected, byInfected, x, firstAtRisk, endAtRisk);
    Arrays.fill(byForce, 0, n, 0);
    hazardsBack.addProduct(byInfected, byForce, buffers.shifted);
  }

  /** Writes each stratum's people on whom the force acts, weighted by their susceptibility. */
  void atRisk(double[] x, double[] people, Buffers buffers) {
    Arrays.fill(people, 0, n, 0);
    hazardsBack.addProduct(x, people, buffers.shifted);
    for (int k = 0; layout.steps() > 1 && k < n; k++) {
      people[k] *= layout.steps();
    }
  }

  /** For each cell, the share that passes in one step from the stages that the test accepts to the others. */
  double[] leaving(Predicate<Stage> stages) {
    double[] shares = new double[layout.width()];
    for (Entry flow : transitions) {
      if (stages.test(layout.blockAt(flow.from()).stage())
          && !stages.test(layout.blockAt(flow.to()).stage())) {
        for (int k = 0; k < n; k++) {
          shares[flow.from() + k] += flow.rate()[k];
        }
      }
    }
    return shares;
  }

  /** For each cell, the chance that one of its people dies of the infection that they have. */
  double[] fatality() {
    double[] chance = new double[layout.width()];
    int dead = layout.offsets(Stage.DECEASED)[0];
    Arrays.fill(chance, dead, dead + n, 1);
    for (Entry flow : transitions) {
      for (int k = 0; layout.blockAt(flow.from()).stage() != Stage.RECOVERED && k < n; k++) {
        int from = flow.from() + k;
        chance[from] += flow.rate()[k] / (1 - staying[from]) * chance[flow.to() + k];
      }
    }
    Arrays.fill(chance, dead, dead + n, 0);
    return chance;
  }

  private void hazards(double[] force, double[] hazard, Buffers buffers) {
    Arrays.fill(hazard, firstAtRisk, endAtRisk, 0);
    hazards.addProduct(force, hazard, buffers.shifted);
  }

  private void addTransitions(FlowTable table) {
    for (Block block : layout.blocks()) {
      int[] parts = layout.parts(block);
      double speed = (double) parts.length / layout.steps();
      double[] leaving = new double[n];
      for (FlowTable.Flow flow : table.transitions()) {
        if (flow.from().code() == block.code()) {
          Entry exit =
              entry(parts[parts.length - 1], layout.offset(flow.to()), k -> speed * flow.rate()[k]);
          transitions.add(exit);
          Vectors.add(leaving, 1, exit.rate(), 0, n);
        }
      }
      for (int part = 1; part < parts.length; part++) {
        transitions.add(new Entry(parts[part - 1], parts[part], leaving));
      }
    }
    transitions.sort(Comparator.comparingInt(flow -> -flow.from()));
  }

  private double[] staying() {
    double[] shares = new double[end];
    for (Entry flow : transitions) {
      for (int k = 0; k < n; k++) {
        shares[flow.from() + k] += flow.rate()[k];
      }
    }
    for (int cell = 0; cell < layout.outcomes().first(); cell++) {
      shares[cell] = Math.max(0, 1 - shares[cell]);
    }
    return shares;
  }

  private List<Entry> withDeathsCounted() {
    List<Entry> all = new ArrayList<>(transitions);
    for (Entry flow : transitions) {
      if (layout.steps() > 1 && flow.to() == layout.offsets(Stage.DECEASED)[0]) {
        all.add(new Entry(flow.from(), layout.outcomes().deaths(), flow.rate()));
      }
    }
    return all;
  }

  private List<Entry> infections(FlowTable table) {
    OutcomeLayout counts = layout.outcomes();
    List<Entry> all = new ArrayList<>();
    for (FlowTable.Flow flow : table.infections()) {
      int from = layout.offset(flow.from());
      all.add(entry(from, layout.offset(flow.to()), k -> 1));
      if (counts.countsInfections()) {
        all.add(entry(from, counts.infections(false), k -> 1));
      }
      if (counts.infections(true) != counts.infections(false)) {
        all.add(entry(
            from,
            counts.infections(true),
            k -> table.effects().severity(flow.from().status(), k)));
      }
    }
    return all;
  }

  private Entry entry(int from, int to, IntToDoubleFunction ofStratum) {
    double[] rate = new double[n];
    Arrays.setAll(rate, ofStratum);
    return new Entry(from, to, rate);
  }
}
