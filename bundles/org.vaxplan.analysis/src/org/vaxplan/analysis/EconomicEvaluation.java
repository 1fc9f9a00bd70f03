package org.vaxplan.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The incremental analysis of an economic evaluation: each option against the next best, in order of cost. */
public final class EconomicEvaluation {
  /** Figures that differ by less than this share differ by rounding alone. */
  private static final double SAME = 1e-9;

  /**
   * Something that could be done.
   *
   * @param name its name in the table
   * @param cost all its costs
   * @param qalysLost all the QALYs that are lost under it
   */
  public record Option(String name, double cost, double qalysLost) {}

  /** Where an option stands. */
  public enum Status {
    /** It is the best choice at some value of a QALY. */
    EFFICIENT,
    /** Another option costs no more and loses no more QALYs. */
    DOMINATED,
    /** A dearer option buys its QALYs more cheaply. */
    EXTENDEDLY_DOMINATED,
    /** It has the figures of an option that was named before it. */
    SAME
  }

  /**
   * A row of the table.
   *
   * @param option what it is about
   * @param status where it stands
   * @param against for an efficient option the efficient one before it, which the cheapest lacks; else the one that beats it
   */
  public record Row(Option option, Status status, Optional<Option> against) {
    /** What an efficient option costs more than the next best. */
    public OptionalDouble extraCost() {
      return nextBest().mapToDouble(other -> option.cost - other.cost).findFirst();
    }

    /** The QALYs that an efficient option gains over the next best. */
    public OptionalDouble qalysGained() {
      return nextBest().mapToDouble(other -> other.qalysLost - option.qalysLost).findFirst();
    }

    /** The incremental cost-effectiveness ratio of an efficient option. */
    public OptionalDouble costPerQaly() {
      return nextBest().mapToDouble(other -> ratio(other, option)).findFirst();
    }

    private Stream<Option> nextBest() {
      return against.filter(any -> status == Status.EFFICIENT).stream();
    }
  }

  private EconomicEvaluation() {}

  /** A row for each option, the cheapest first. */
  public static List<Row> of(List<Option> options) {
    List<Option> sorted = options.stream()
        .sorted(Comparator.comparingDouble(Option::cost).thenComparingDouble(Option::qalysLost))
        .toList();
    Row[] rows = new Row[sorted.size()];
    List<Integer> frontier = new ArrayList<>();
    for (int i = 0; i < rows.length; i++) {
      Option option = sorted.get(i);
      Optional<Option> last = last(frontier, sorted, 1);
      if (last.isPresent() && option.qalysLost >= last.get().qalysLost * (1 - SAME)) {
        boolean same = option.cost <= last.get().cost * (1 + SAME)
            && option.qalysLost <= last.get().qalysLost * (1 + SAME);
        rows[i] = new Row(option, same ? Status.SAME : Status.DOMINATED, last);
        continue;
      }
      while (frontier.size() > 1
          && ratio(last(frontier, sorted, 2).orElseThrow(), last.orElseThrow())
              > ratio(last.orElseThrow(), option)) {
        rows[frontier.remove(frontier.size() - 1)] =
            new Row(last.orElseThrow(), Status.EXTENDEDLY_DOMINATED, Optional.of(option));
        last = last(frontier, sorted, 1);
      }
      rows[i] = new Row(option, Status.EFFICIENT, last);
      frontier.add(i);
    }
    return List.of(rows);
  }

  private static Optional<Option> last(List<Integer> frontier, List<Option> options, int back) {
    return frontier.size() < back
        ? Optional.empty()
        : Optional.of(options.get(frontier.get(frontier.size() - back)));
  }

  private static double ratio(Option cheaper, Option dearer) {
    return (dearer.cost - cheaper.cost) / (cheaper.qalysLost - dearer.qalysLost);
  }
}
