package org.vaxplan.report.figure;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A map of coloured areas, on axes of the kind {@link Axis.Kind#MAP}.
 *
 * @param areas in the order of painting: the widest first, so that one lies on top of the hole that it fills
 * @param scale what the colours mean
 */
public record Choropleth(List<Area> areas, ColourScale scale) implements Layer {
  /**
   * One area.
   *
   * @param name what the read-out calls it
   * @param rings closed paths of x and y in turn; a point belongs to the area if an odd number of them surround it
   * @param colour its fill
   * @param value its unrounded figure, for the CSV
   * @param text that figure in words
   */
  public record Area(String name, List<double[]> rings, Colour colour, double value, String text) {
    /** Puts the widest ring first, so that a hole comes after what surrounds it. */
    public Area {
      rings =
          rings.stream().sorted(Comparator.comparingDouble(ring -> -size(ring))).toList();
    }

    /** Whether a point lies in it. */
    public boolean contains(double x, double y) {
      return rings.stream().filter(ring -> surrounds(ring, x, y)).count() % 2 == 1;
    }

    /** The centroid of its widest ring, as x and y. */
    public double[] middle() {
      double[] ring = rings.get(0);
      double[] sums = new double[3];
      for (int i = 0; i < ring.length; i += 2) {
        int next = (i + 2) % ring.length;
        double cross = ring[i] * ring[next + 1] - ring[next] * ring[i + 1];
        sums[0] += (ring[i] + ring[next]) * cross;
        sums[1] += (ring[i + 1] + ring[next + 1]) * cross;
        sums[2] += 3 * cross;
      }
      return new double[] {sums[0] / sums[2], sums[1] / sums[2]};
    }

    /** Whether one of its rings, by its index, is the edge of a hole. */
    public boolean isHole(int index) {
      double[] ring = rings.get(index);
      return rings.stream()
                  .limit(index)
                  .filter(other -> surrounds(other, ring[0], ring[1]))
                  .count()
              % 2
          == 1;
    }
  }

  /** Sorts the areas, and leaves out those without a shape. */
  public Choropleth {
    areas = areas.stream()
        .filter(area -> !area.rings.isEmpty())
        .sorted(Comparator.comparingDouble(area -> -size(area.rings.get(0))))
        .toList();
  }

  @Override
  public Optional<ColourScale> ramp() {
    return Optional.of(scale);
  }

  @Override
  public void visit(Visitor visitor) {
    for (Area area : areas) {
      for (double[] ring : area.rings) {
        for (int i = 0; i < ring.length; i += 2) {
          visitor.point(ring[i], ring[i + 1]);
        }
      }
    }
  }

  /** By the shoelace formula. */
  private static double size(double[] ring) {
    double twice = 0;
    for (int i = 0; i < ring.length; i += 2) {
      int next = (i + 2) % ring.length;
      twice += ring[i] * ring[next + 1] - ring[next] * ring[i + 1];
    }
    return Math.abs(twice) / 2;
  }

  /** Counts the edges that a ray to the east crosses. */
  private static boolean surrounds(double[] ring, double x, double y) {
    boolean inside = false;
    for (int i = 0; i < ring.length; i += 2) {
      int next = (i + 2) % ring.length;
      if (ring[i + 1] > y != ring[next + 1] > y
          && x
              < ring[i]
                  + (ring[next] - ring[i]) * (y - ring[i + 1]) / (ring[next + 1] - ring[i + 1])) {
        inside = !inside;
      }
    }
    return inside;
  }
}
