package org.vaxplan.report.figure;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.vaxplan.model.Scenario;

/**
 * The colours of strategies, groups and magnitudes, for readers with any kind of colour vision.
 *
 * <p>A built-in strategy with no options always has the same pen. Any other takes a spare one that
 * follows from its text, or the next that is free; {@link #with} keeps it while others come and go.
 */
public final class Palette {
  /** No strategy has a spare pen yet. */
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
  private static final List<Colour> STRONG = colours(0xD55E00, 0x785EF0, 0x882255, 0x222222);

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

  private final Map<String, Pen> spares;

  private Palette(Map<String, Pen> spares) {
    this.spares = Map.copyOf(spares);
  }

  /** Different pens for these strategies, as typed. */
  public static Palette of(List<String> strategies) {
    return EMPTY.with(strategies);
  }

  /** Different pens for these strategies; those that this palette knows keep theirs. */
  public Palette with(List<String> strategies) {
    Map<String, Pen> pens = new HashMap<>(spares);
    pens.keySet().retainAll(strategies);
    for (String strategy : new TreeSet<>(strategies)) {
      if (!RESERVED.containsKey(strategy) && !pens.containsKey(strategy)) {
        pens.put(strategy, spare(strategy, pens.values()));
      }
    }
    return new Palette(pens);
  }

  /** The pen of a strategy, as typed. */
  public Pen pen(String strategy) {
    Pen pen = RESERVED.containsKey(strategy) ? RESERVED.get(strategy) : spares.get(strategy);
    return pen == null ? spare(strategy, spares.values()) : pen;
  }

  /** The colour of a strategy, as typed. */
  public Colour colour(String strategy) {
    return pen(strategy).colour();
  }

  /** The colour of a scenario's group: light for the first, dark for the last. */
  public static Colour group(Scenario scenario, int group) {
    return along(AGES, scenario.size() == 1 ? 0.6 : group / (scenario.size() - 1.0));
  }

  /** A blue that darkens as the share goes from 0 to 1, for heat maps. */
  public static Colour magnitude(double share) {
    return along(MAGNITUDES, Double.isNaN(share) ? 0 : Math.max(0, Math.min(1, share)));
  }

  private static Pen spare(String strategy, Collection<Pen> taken) {
    int first = Math.floorMod(strategy.hashCode(), STRONG.size());
    for (List<Pen> pens : SPARE) {
      for (int i = 0; i < pens.size(); i++) {
        Pen pen = pens.get((first + i) % pens.size());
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
