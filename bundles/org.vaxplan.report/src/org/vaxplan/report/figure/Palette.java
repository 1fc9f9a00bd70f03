package org.vaxplan.report.figure;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.vaxplan.model.Scenario;

/**
 * The colours of strategies, groups and magnitudes, for readers with any kind of colour vision.
 *
 * <p>A built-in strategy with no options starts with a pen of its own. Any other takes a spare one
 * that follows from its text, or the next that is free. {@link #with} keeps the pens while strategies
 * come and go, and {@link #renamed} while their options change.
 */
public final class Palette {
  /** No strategy has a pen yet. */
  public static final Palette EMPTY = new Palette(Map.of());

  /** Okabe and Ito's colours. Those that some readers take for grey are dashed. */
  private static final Map<String, Pen> RESERVED = Map.of(
      "none", Pen.solid(new Colour(0x8C8C8C)),
      "oldest-first", Pen.solid(new Colour(0xE69F00)),
      "mpc", Pen.solid(new Colour(0x0072B2)),
      "optimal", Pen.dashed(new Colour(0x009E73)),
      "proportional", Pen.dashed(new Colour(0xCC79A7)),
      "most-contacts-first", Pen.solid(new Colour(0x56B4E9)));

  /** Vermilion, violet, wine and black. */
  private static final List<Colour> STRONG =
      colours(0xD55E00, 0x785EF0, 0x882255, Colour.INK.rgb());

  /** Paul Tol's; their dots set them apart from the colours above that they may be taken for. */
  private static final List<Colour> SOFT = colours(0x999933, 0xAA4499, 0x44AA99, 0x117733);

  /** In the order of use. Broken lines come first, since a variant often lies on its original. */
  private static final List<List<Pen>> SPARE = List.of(
      STRONG.stream().map(Pen::dashed).toList(),
      SOFT.stream().map(Pen::dotted).toList(),
      STRONG.stream().map(Pen::solid).toList(),
      STRONG.stream().map(Pen::dotted).toList());

  /** Viridis, from a yellow that is darkened to show as a line on white. */
  private static final List<Colour> AGES =
      colours(0xE3C61A, 0x7AD151, 0x22A884, 0x2A788E, 0x414487, 0x440154);

  private static final List<Colour> MAGNITUDES =
      colours(0xF1F6FB, 0xBDD7EC, 0x6BAED6, 0x2676B8, 0x08306B);

  private static final List<Colour> LOSSES =
      colours(0xF1F6FB, 0xFDD0A2, 0xFD8D3C, 0xD94801, 0x7F2704);

  /** In the order in which they were given out. */
  private final Map<String, Pen> pens;

  private Palette(Map<String, Pen> pens) {
    this.pens = pens;
  }

  /** Different pens for these strategies, as typed. */
  public static Palette of(List<String> strategies) {
    return EMPTY.with(strategies);
  }

  /** Different pens for these strategies; those that this palette knows keep theirs. */
  public Palette with(List<String> strategies) {
    Map<String, Pen> kept = new LinkedHashMap<>();
    pens.forEach((strategy, pen) -> {
      if (strategies.contains(strategy) && !kept.containsValue(pen)) {
        kept.put(strategy, pen);
      }
    });
    for (String strategy : new TreeSet<>(strategies)) {
      kept.putIfAbsent(strategy, free(strategy, kept.values()));
    }
    return new Palette(kept);
  }

  /**
   * Hands a strategy's pen on to the same strategy with other options. If both are then given to
   * {@link #with}, the old one keeps it.
   */
  public Palette renamed(String before, String after) {
    Map<String, Pen> more = new LinkedHashMap<>(pens);
    more.putIfAbsent(after, pen(before));
    return new Palette(more);
  }

  /** The pen of a strategy, as typed. */
  public Pen pen(String strategy) {
    Pen pen = pens.get(strategy);
    return pen == null ? free(strategy, pens.values()) : pen;
  }

  /** The colour of a strategy, as typed. */
  public Colour colour(String strategy) {
    return pen(strategy).colour();
  }

  /** The colour of a scenario's group, which is that of its {@link GroupBand}. */
  public static Colour group(Scenario scenario, int group) {
    return GroupBand.of(scenario).stream()
        .filter(band -> band.strata().contains(group))
        .findFirst()
        .orElseThrow()
        .colour();
  }

  /** From light for the youngest, at 0, to dark for the oldest, at 1. */
  static Colour age(double share) {
    return along(AGES, share);
  }

  /** A blue that darkens as the share goes from 0 to 1, for heat maps. */
  public static Colour magnitude(double share) {
    return along(MAGNITUDES, Double.isNaN(share) ? 0 : Math.max(0, Math.min(1, share)));
  }

  /** As {@link #magnitude} above 0, and an orange that darkens towards -1. */
  static Colour signed(double share) {
    return share >= 0 ? magnitude(share) : along(LOSSES, Math.min(1, -share));
  }

  private static Pen free(String strategy, Collection<Pen> taken) {
    Pen own = RESERVED.get(strategy);
    if (own != null && !taken.contains(own)) {
      return own;
    }
    int first = Math.floorMod(strategy.hashCode(), STRONG.size());
    for (List<Pen> spares : SPARE) {
      for (int i = 0; i < spares.size(); i++) {
        Pen pen = spares.get((first + i) % spares.size());
        if (!taken.contains(pen)) {
          return pen;
        }
      }
    }
    return SPARE.get(0).get(first);
  }

  private static Colour along(List<Colour> stops, double share) {
    double position = share * (stops.size() - 1);
    int below = Math.min(stops.size() - 2, (int) position);
    return stops.get(below).towards(stops.get(below + 1), position - below);
  }

  private static List<Colour> colours(int... values) {
    return Arrays.stream(values).mapToObj(Colour::new).toList();
  }
}
