package org.vaxplan.workbench.inputs;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Where the rows, or the columns, of a sheet lie: in pixels from the start of the first. */
final class SheetAxis {
  /** One more than there are cells. */
  private final int[] edges;

  private SheetAxis(int[] edges) {
    this.edges = edges;
  }

  /** Cells of one size, which may be a fraction of a pixel. */
  static SheetAxis even(int count, double size) {
    return new SheetAxis(
        IntStream.rangeClosed(0, count).map(i -> (int) (i * size)).toArray());
  }

  /** Cells of at least these sizes, each grown by up to {@code mostGrowth} to fill the room. */
  static SheetAxis stretched(int[] sizes, int room, int mostGrowth) {
    double growth =
        Math.min(mostGrowth, Math.max(0, room - IntStream.of(sizes).sum()) / (double) sizes.length);
    int[] edges = new int[sizes.length + 1];
    int sum = 0;
    for (int i = 0; i < sizes.length; i++) {
      sum += sizes[i];
      edges[i + 1] = sum + (int) (growth * (i + 1));
    }
    return new SheetAxis(edges);
  }

  int start(int index) {
    return edges[index];
  }

  int size(int index) {
    return edges[index + 1] - edges[index];
  }

  int length() {
    return edges[edges.length - 1];
  }

  /** The cell at a position, or the nearest one. */
  int at(int position) {
    int found = Arrays.binarySearch(edges, position);
    return clamp(found >= 0 ? found : -found - 2);
  }

  int clamp(int index) {
    return Math.max(0, Math.min(index, edges.length - 2));
  }

  /** Every how many cells there is room for a heading of that size: 1, 2, 5, 10, 20 and so on. */
  int stride(int heading) {
    double cells = heading * (edges.length - 1.0) / Math.max(1, length());
    return IntStream.of(1, 2, 5, 10, 20, 50)
        .filter(stride -> stride >= cells)
        .findFirst()
        .orElse(100);
  }
}
