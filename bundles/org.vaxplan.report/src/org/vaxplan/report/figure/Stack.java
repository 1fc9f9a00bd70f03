package org.vaxplan.report.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Amounts piled on each other, the first at the bottom.
 *
 * @param title what the parts are, such as {@code Age}
 * @param parts with the same positions; a gap or a negative value is drawn as 0
 * @param bars whether each value holds from its position to the next, as a day's doses do, instead
 *     of being joined to the next by a slope
 */
public record Stack(String title, List<Part> parts, boolean bars) implements Layer {
  /**
   * One amount.
   *
   * @param label its name in the legend
   * @param colour its fill
   * @param curve its own values, not the running total
   */
  public record Part(String label, Colour colour, Curve curve) {}

  /** Copies the parts, and checks that they match. */
  public Stack {
    parts = List.copyOf(parts);
    for (Part part : parts) {
      part.curve().requirePositionsOf(parts.get(0).curve());
    }
  }

  /** The upper edge of each part. */
  public List<Curve> tops() {
    List<Curve> tops = new ArrayList<>();
    double[] sum = new double[parts.isEmpty() ? 0 : parts.get(0).curve().size()];
    for (Part part : parts) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] += part.curve().y(i) > 0 ? part.curve().y(i) : 0;
      }
      tops.add(part.curve().withValues(i -> sum[i]));
    }
    return tops;
  }

  @Override
  public List<LegendEntry> keys() {
    return parts.stream()
        .map(part -> LegendEntry.area(part.label(), part.colour()))
        .toList();
  }

  @Override
  public void visit(Visitor visitor) {
    tops().forEach(top -> top.visit(visitor));
  }

  @Override
  public Optional<Layer> without(Set<String> labels) {
    return Optional.of(new Stack(
        title, parts.stream().filter(part -> !labels.contains(part.label())).toList(), bars));
  }
}
