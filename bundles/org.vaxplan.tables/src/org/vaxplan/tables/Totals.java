package org.vaxplan.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaxplan.model.AgeBand;

/** Leaves out what the totals of a layout would count twice, in a stacked table. */
public final class Totals {
  /** All ages. */
  public static final AgeBand ALL = new AgeBand(0, AgeBand.OPEN);

  private Totals() {}

  /**
   * A total by sex, region or another part stands for its parts, as it may hold more than they do. A total of dates,
   * vaccines or doses gives way to them.
   */
  public static Table ofParts(Table whole, boolean byRegion) {
    List<Integer> summed = new ArrayList<>(whole.columns(Role.SUMMED));
    List<Integer> apart = new ArrayList<>(apart(whole, byRegion));
    summed.removeAll(apart);
    Table table = givingWay(whole, apart);
    apart.addAll(whole.columns(List.of(Role.AGE, Role.CONTACT_AGE)));
    return summed.stream().allMatch(c -> whole.totals(c).isEmpty())
        ? table
        : withoutParts(table, table.keys(apart), summed);
  }

  static List<Integer> apart(Table table, boolean byRegion) {
    return table.columns(Stream.concat(
            Role.OF_TIME.stream(),
            byRegion
                ? Stream.of(Role.VACCINE, Role.DOSE, Role.REGION)
                : Stream.of(Role.VACCINE, Role.DOSE))
        .toList());
  }

  /** Leaves out the totals of these columns. */
  static Table givingWay(Table whole, List<Integer> columns) {
    Table table = whole;
    for (int column : columns) {
      table = table.without(
          column,
          whole.isTotal(column),
          label -> Cells.quote(label) + " is the total of other rows");
    }
    return table;
  }

  /** Leaves out each row for which another row with its key is the total over some of these columns. */
  private static Table withoutParts(Table table, int[] keys, List<Integer> among) {
    int[] over = totalledOver(table, among);
    int[] labels = table.keys(among);
    Map<Integer, int[]> coarse = new HashMap<>();
    Map<List<Integer>, Integer> first = new HashMap<>();
    Map<Integer, Map<Integer, Double>> views = new HashMap<>();
    for (int i = 0; i < keys.length; i++) {
      int[] rest = Objects.requireNonNull(coarse.computeIfAbsent(
          over[i],
          view -> table.keys(IntStream.range(0, among.size())
              .filter(j -> (view >> j & 1) == 0)
              .mapToObj(among::get)
              .toList())));
      first.putIfAbsent(List.of(keys[i], over[i], rest[i]), labels[i]);
      Objects.requireNonNull(views.computeIfAbsent(keys[i], any -> new HashMap<>()))
          .merge(over[i], table.numberOrNan(table.rows().get(i), Row.VALUE), (a, b) -> a + b);
    }
    return table.without(
        i -> {
          Map<Integer, Double> sums = views.getOrDefault(keys[i], Map.of());
          // Totals by sex and totals by region each count everyone once, so the larger set is kept.
          Comparator<Integer> fuller = Comparator.comparing(
                  (Integer view) -> sums.getOrDefault(view, 0.0))
              .thenComparing(view -> -view);
          return sums.keySet().stream()
              .anyMatch(other -> (other & over[i]) == over[i]
                  ? first.getOrDefault(
                          List.of(keys[i], other, Objects.requireNonNull(coarse.get(other))[i]),
                          labels[i])
                      != labels[i]
                  : (other & over[i]) != other && fuller.compare(other, over[i]) > 0);
        },
        row -> "a part of a total that is used in its place");
  }

  /**
   * For each row, a bit for each of the columns that it is a total over. A total's label in another column may be
   * blank, repeat its own, or be the only one that the total ever has there and no part's.
   */
  private static int[] totalledOver(Table table, List<Integer> among) {
    int[] over = new int[table.rows().size()];
    for (int column : among) {
      boolean[] total = table.test(column, table.isTotal(column));
      Table totals = table.without(i -> !total[i], row -> "");
      Table parts = table.without(i -> total[i], row -> "");
      for (int j = 0; j < among.size() && !totals.rows().isEmpty(); j++) {
        int other = among.get(j);
        List<String> own = totals.values(other);
        boolean sole = own.size() == 1
            && (Cells.isMissing(own.get(0)) || !parts.values(other).contains(own.get(0)));
        for (int i = 0; i < over.length; i++) {
          Row row = table.rows().get(i);
          over[i] |= total[i]
                  && (sole || row.get(other).isEmpty() || row.get(other).equals(row.get(column)))
              ? 1 << j
              : 0;
        }
      }
    }
    return over;
  }

  /**
   * A total of ages is left out, unless it is a band and counts people before or after its narrower bands do.
   *
   * @throws InvalidInputException if other bands overlap
   */
  public static Table ofAges(Table whole) {
    Table table = whole;
    for (int column : whole.columns(List.of(Role.AGE, Role.CONTACT_AGE))) {
      table = table.without(
          column,
          whole
              .isTotal(column)
              .and(label -> whole.band(column, label).orElse(ALL).equals(ALL)),
          label -> Cells.quote(label) + " is the total of other ages");
      table = withoutOverlaps(table, column);
    }
    return table;
  }

  /** The keys that tell rows apart other than by their time and by their ages in a column. */
  public static int[] series(Table table, int ages) {
    return table.keys(
        Stream.concat(table.columns(Role.APART).stream(), table.columns(Role.SUMMED).stream())
            .filter(c -> c != ages && table.totals(c).isEmpty())
            .toList());
  }

  private static Table withoutOverlaps(Table table, int column) {
    List<String> labels = table.values(column);
    List<Optional<AgeBand>> bands =
        labels.stream().map(label -> table.band(column, label)).toList();
    boolean[] isTotal = new boolean[labels.size()];
    List<List<Integer>> rivals = new ArrayList<>();
    for (int a = 0; a < labels.size(); a++) {
      Optional<AgeBand> own = bands.get(a);
      isTotal[a] = table.isTotal(column).test(labels.get(a));
      rivals.add(IntStream.range(0, labels.size())
          .filter(b -> own.isPresent()
              && bands.get(b).filter(other -> overlap(own.get(), other)).isPresent())
          .boxed()
          .toList());
    }
    if (rivals.stream().allMatch(some -> some.size() < 2)) {
      return table;
    }
    Times times = new Times(table);
    int[] codes = table.keys(List.of(column));
    int[] series = series(table, column);
    Map<List<Integer>, IntSummaryStatistics> spans = new HashMap<>();
    IntPredicate counts = i -> Math.abs(table.numberOrNan(table.rows().get(i), Row.VALUE)) > 0;
    IntStream.range(0, codes.length)
        .filter(counts)
        .forEach(i -> Objects.requireNonNull(spans.computeIfAbsent(
                List.of(series[i], codes[i]), any -> new IntSummaryStatistics()))
            .accept(times.of(table.rows().get(i))));
    return table.without(
        i -> {
          Row row = table.rows().get(i);
          int own = codes[i];
          for (int other : counts.test(i) ? rivals.get(own) : List.<Integer>of()) {
            IntSummaryStatistics span =
                spans.getOrDefault(List.of(series[i], other), new IntSummaryStatistics());
            if (other != own && isWithin(times.of(row), span)) {
              AgeBand band = bands.get(own).orElseThrow();
              AgeBand rival = bands.get(other).orElseThrow();
              if (isTotal[own] && holds(band, rival) && !(isTotal[other] && band.equals(rival))) {
                return true;
              }
              if (!isTotal[own] && !isTotal[other] && !band.equals(rival)) {
                throw table.faultAt(
                    row,
                    column,
                    "the ages " + band.label() + " and " + rival.label()
                        + " overlap, so they cannot be added up. Leave one out, as in ",
                    table.setting(
                        "skip",
                        table.label(table.first(column, labels.get(Math.max(own, other))), column)),
                    ".");
              }
            }
          }
          return isTotal[own] && !counts.test(i);
        },
        row -> Cells.quote(row.get(column)) + " is the total of narrower bands");
  }

  /** Whether a time lies from the first to the last of some. */
  public static boolean isWithin(int time, IntSummaryStatistics span) {
    return span.getMin() <= time && time <= span.getMax();
  }

  /** Whether a band has all the ages of another. */
  public static boolean holds(AgeBand band, AgeBand part) {
    return band.from() <= part.from() && part.until() <= band.until();
  }

  /** Whether two bands have an age in common. */
  public static boolean overlap(AgeBand one, AgeBand other) {
    return one.from() < other.until() && other.from() < one.until();
  }
}
