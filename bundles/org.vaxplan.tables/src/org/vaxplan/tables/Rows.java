package org.vaxplan.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The rows of a {@link Table}, with an index of each column's labels, so that a label is looked at only once. */
public abstract class Rows {
  /** A column's different values, which may differ in case and accents, and each row's among them. */
  private record Coded(List<String> values, int[] codes) {}

  private static final int SAMPLE = 200;

  private final List<Row> rows;
  private final Map<Integer, Coded> coded;

  /** The rows that these were made from, and the place of each among them, so that no label is looked up again. */
  private Optional<Rows> parent = Optional.empty();

  private IntUnaryOperator places = i -> i;

  Rows(List<Row> rows) {
    this.rows = rows;
    coded = new HashMap<>();
  }

  /** The same rows, which share their index. */
  Rows(Rows same) {
    rows = same.rows;
    coded = same.coded;
    parent = same.parent;
    places = same.places;
  }

  /** Uses the index of other rows, if each of these has the cells of the one in its place there. */
  void inherit(Rows other, IntUnaryOperator place) {
    if (4 * rows.size() >= other.rows.size()
        && IntStream.range(0, rows.size())
            .allMatch(i -> place.applyAsInt(i) < other.rows.size()
                && rows.get(i).cells() == other.rows.get(place.applyAsInt(i)).cells())) {
      parent = Optional.of(other);
      places = place;
    }
  }

  /** The rows of data. */
  public List<Row> rows() {
    return rows;
  }

  /** The column's different values, in order of appearance. */
  public List<String> values(int column) {
    return coded(column).values;
  }

  /** The first row with a label. */
  public Row first(int column, String label) {
    return rows.stream()
        .filter(row -> row.get(column).equals(label))
        .findFirst()
        .orElseThrow();
  }

  /** For each row, whether its label passes a test; each label is tested once. */
  public boolean[] test(int column, Predicate<String> test) {
    double[] passes = map(column, row -> test.test(row.get(column)) ? 1 : 0);
    boolean[] all = new boolean[passes.length];
    for (int i = 0; i < all.length; i++) {
      all[i] = passes[i] > 0;
    }
    return all;
  }

  /** For each row a number that depends on its label alone, and is found for the first row with that label. */
  public double[] map(int column, ToDoubleFunction<Row> number) {
    int[] codes = coded(column).codes;
    double[] known = new double[values(column).size()];
    double[] all = new double[codes.length];
    for (int i = 0, next = 0; i < all.length; i++) {
      if (codes[i] == next) {
        known[next++] = number.applyAsDouble(rows.get(i));
      }
      all[i] = known[codes[i]];
    }
    return all;
  }

  /** For each row a number from 0, in order of appearance, that is the same where these columns are. */
  public int[] keys(List<Integer> some) {
    return some.stream()
        .map(c -> coded(c).codes)
        .reduce(Rows::pairs)
        .orElseGet(() -> new int[rows.size()]);
  }

  /** The keys that are the same where two others both are. */
  public static int[] pairs(int[] one, int[] other) {
    long width = Arrays.stream(other).max().orElse(0) + 1L;
    long size = width * (Arrays.stream(one).max().orElse(0) + 1L);
    // Each pair's key, plus 1: in an array if most pairs occur, and else in a map.
    int[] dense = new int[size <= 16L * one.length ? (int) size : 0];
    Map<Long, Integer> sparse = new HashMap<>();
    int[] keys = new int[one.length];
    int known = 0;
    for (int i = 0; i < keys.length; i++) {
      long pair = one[i] * width + other[i];
      if (dense.length > 0) {
        dense[(int) pair] = dense[(int) pair] == 0 ? ++known : dense[(int) pair];
        keys[i] = dense[(int) pair] - 1;
      } else {
        keys[i] = Objects.requireNonNull(sparse.computeIfAbsent(pair, any -> sparse.size()));
      }
    }
    return keys;
  }

  private Coded coded(int column) {
    return Objects.requireNonNull(coded.computeIfAbsent(
        column,
        any -> parent
            .filter(other -> column < Row.VALUE)
            .map(other -> recoded(other.coded(column), column))
            .orElseGet(() -> index(column))));
  }

  private Coded recoded(Coded all, int column) {
    List<String> values = new ArrayList<>();
    int[] own = new int[all.values.size()];
    int[] codes = new int[rows.size()];
    for (int i = 0; i < codes.length; i++) {
      int code = all.codes[places.applyAsInt(i)];
      if (own[code] == 0) {
        values.add(rows.get(i).get(column));
        own[code] = values.size();
      }
      codes[i] = own[code] - 1;
    }
    return new Coded(Collections.unmodifiableList(values), codes);
  }

  private Coded index(int column) {
    Map<String, Integer> exact = new HashMap<>();
    Map<String, Integer> folded = new HashMap<>();
    List<String> values = new ArrayList<>();
    Function<String, Integer> code =
        cell -> Objects.requireNonNull(folded.computeIfAbsent(Cells.fold(cell), text -> {
          values.add(cell);
          return values.size() - 1;
        }));
    int[] codes = new int[rows.size()];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = Objects.requireNonNull(exact.computeIfAbsent(rows.get(i).get(column), code));
    }
    return new Coded(Collections.unmodifiableList(values), codes);
  }

  /** Whether at least half of the column's first values, leaving the missing aside, pass a test. */
  public boolean mostly(int column, Predicate<String> test) {
    Map<String, Integer> votes = new HashMap<>();
    int sum = 0;
    int sample = 0;
    for (int i = 0; i < rows.size() && sample < SAMPLE; i++) {
      int vote = Objects.requireNonNull(votes.computeIfAbsent(
          rows.get(i).get(column), cell -> Cells.isMissing(cell) ? 0 : test.test(cell) ? 1 : -1));
      sum += vote;
      sample += Math.abs(vote);
    }
    return sample > 0 && sum >= 0;
  }
}
