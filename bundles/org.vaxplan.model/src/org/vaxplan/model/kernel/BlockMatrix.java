package org.vaxplan.model.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A sparse matrix made of diagonal blocks: each entry adds one block of cells, times a rate for each
 * stratum, to another block. Immutable.
 *
 * <p>The JIT vectorises a loop only if all its arrays have the same index. So where many neighbouring
 * cells are added to, their sources are first copied to the same places in a buffer.
 */
final class BlockMatrix {
  /** Fewer neighbouring cells than this do not repay the copy. */
  private static final int SHORTEST_RUN = 48;

  /** Blocks of fewer strata than this do not repay a loop of their own. */
  private static final int SHORTEST_BLOCK = 20;

  /**
   * One block of the matrix.
   *
   * @param from where the cells that it reads begin
   * @param to where the cells that it adds to begin
   * @param rate for each stratum
   */
  record Entry(int from, int to, double[] rate) {}

  /** The cells from first up to end, with each one's rate at its own index; copies has triples of from, to and length. */
  private record Run(int first, int end, double[] rate, int[] copies) {}

  private final List<Entry> entries;
  private final int n;
  private final Run[] runs;
  /** The entries in no run, sorted by the block that they add to. */
  private final Entry[] others;

  /** With few strata, those entries cell by cell. */
  private final int[] from;

  private final int[] to;
  private final double[] rate;

  BlockMatrix(List<Entry> all, int strata) {
    n = strata;
    entries = all.stream().filter(entry -> !isZero(entry.rate())).toList();
    List<Entry> left = new ArrayList<>(entries);
    left.sort(Comparator.comparingInt(Entry::to));
    List<Run> found = new ArrayList<>();
    // A run of one block gains nothing where that block has many sources, which are added in pairs.
    boolean more = takeRuns(left, found, 1);
    while (more) {
      more = takeRuns(left, found, 2);
    }
    runs = found.toArray(Run[]::new);
    boolean byCell = n < SHORTEST_BLOCK;
    others = byCell ? new Entry[0] : left.toArray(Entry[]::new);
    from = new int[byCell ? left.size() * n : 0];
    to = new int[from.length];
    rate = new double[from.length];
    for (int e = 0; e < from.length; e++) {
      Entry entry = left.get(e / n);
      from[e] = entry.from() + e % n;
      to[e] = entry.to() + e % n;
      rate[e] = entry.rate()[e % n];
    }
  }

  /** The transposed matrix. */
  BlockMatrix transposed() {
    return new BlockMatrix(
        entries.stream()
            .map(entry -> new Entry(entry.to(), entry.from(), entry.rate()))
            .toList(),
        n);
  }

  /** Adds this matrix times x to y, which is another array. The buffer must reach as far as y's cells do. */
  void addProduct(double[] x, double[] y, double[] buffer) {
    for (Run run : runs) {
      int[] copies = run.copies();
      for (int i = 0; i < copies.length; i += 3) {
        System.arraycopy(x, copies[i], buffer, copies[i + 1], copies[i + 2]);
      }
      Vectors.addProducts(y, run.rate(), buffer, run.first(), run.end());
    }
    for (int i = 0; i < others.length; i++) {
      if (i + 1 < others.length && others[i].to() == others[i + 1].to()) {
        addPair(others[i], others[++i], x, y);
      } else {
        add(others[i], x, y);
      }
    }
    for (int e = 0; e < rate.length; e++) {
      y[to[e]] += rate[e] * x[from[e]];
    }
  }

  private static void add(Entry entry, double[] x, double[] y) {
    double[] rate = entry.rate();
    int from = entry.from();
    int to = entry.to();
    for (int k = 0; k < rate.length; k++) {
      y[to + k] += rate[k] * x[from + k];
    }
  }

  private static void addPair(Entry one, Entry other, double[] x, double[] y) {
    double[] rate = one.rate();
    double[] otherRate = other.rate();
    int from = one.from();
    int otherFrom = other.from();
    int to = one.to();
    for (int k = 0; k < rate.length; k++) {
      y[to + k] += rate[k] * x[from + k] + otherRate[k] * x[otherFrom + k];
    }
  }

  /** Moves one entry for each block into runs, where those are long enough; returns whether it found any. */
  private boolean takeRuns(List<Entry> left, List<Run> found, int fewestBlocks) {
    List<List<Entry>> stretches = new ArrayList<>();
    int end = Integer.MIN_VALUE;
    for (Entry entry : left) {
      if (entry.to() > end) {
        stretches.add(new ArrayList<>());
      }
      if (entry.to() >= end) {
        stretches.get(stretches.size() - 1).add(entry);
        end = entry.to() + n;
      }
    }
    stretches.removeIf(
        stretch -> stretch.size() < fewestBlocks || stretch.size() * n < SHORTEST_RUN);
    double[] rates = new double[stretches.isEmpty() ? 0 : end];
    for (List<Entry> stretch : stretches) {
      found.add(run(stretch, rates));
      left.removeAll(stretch);
    }
    return !stretches.isEmpty();
  }

  private Run run(List<Entry> stretch, double[] rates) {
    int[] copies = new int[3 * stretch.size()];
    int count = 0;
    for (Entry entry : stretch) {
      System.arraycopy(entry.rate(), 0, rates, entry.to(), n);
      if (count == 0 || copies[count - 3] + copies[count - 1] != entry.from()) {
        copies[count] = entry.from();
        copies[count + 1] = entry.to();
        count += 3;
      }
      copies[count - 1] += n;
    }
    int first = stretch.get(0).to();
    return new Run(first, first + stretch.size() * n, rates, Arrays.copyOf(copies, count));
  }

  private static boolean isZero(double[] rate) {
    for (double cell : rate) {
      if (cell != 0) {
        return false;
      }
    }
    return true;
  }
}
