package org.vaxplan.tables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.vaxplan.model.text.Numbers;

/** What the readers understood of one table, and which rows they left out. Not thread-safe. */
public final class Findings {
  /** The topic of the {@link #total}. */
  public static final String TOTAL = "Total";

  /** The topic that names the file and its format. */
  public static final String FILE = "File";

  private static final int FIRST_RANGES = 6;

  private final Map<String, String> facts = new LinkedHashMap<>();
  private final Map<String, BitSet> leftOut = new LinkedHashMap<>();

  /** Records something such as the bands or the unit, in place of what was known of that topic. */
  public void add(String topic, String text) {
    facts.put(topic, text);
  }

  /** Each fact by its topic, in the order in which they were found, and the total last. */
  public Map<String, String> facts() {
    Map<String, String> ordered = new LinkedHashMap<>(facts);
    total().ifPresent(total -> {
      ordered.remove(TOTAL);
      ordered.put(TOTAL, total);
    });
    return ordered;
  }

  /** What the whole table was read as, in one line, once it has been read to the end. */
  public Optional<String> total() {
    return Optional.ofNullable(facts.get(TOTAL));
  }

  /** The rows that were left out, as in {@code rows 2, 5-9}, by the reason. */
  public Map<String, String> leftOut(boolean all) {
    Map<String, String> rows = new LinkedHashMap<>();
    leftOut.forEach((reason, numbers) ->
        rows.put(reason, ranges(numbers, all ? Integer.MAX_VALUE : FIRST_RANGES)));
    return rows;
  }

  void leaveOut(Row row, String reason) {
    Objects.requireNonNull(leftOut.computeIfAbsent(reason, any -> new BitSet())).set(row.number());
  }

  private static String ranges(BitSet numbers, int most) {
    List<String> ranges = new ArrayList<>();
    int from = numbers.nextSetBit(0);
    for (;
        from >= 0 && ranges.size() < most;
        from = numbers.nextSetBit(numbers.nextClearBit(from))) {
      int last = numbers.nextClearBit(from) - 1;
      ranges.add(from == last ? Integer.toString(from) : from + "-" + last);
    }
    return (numbers.cardinality() == 1 ? "row " : "rows ")
        + String.join(", ", ranges)
        + (from < 0 ? "" : " and more, " + Numbers.grouped(numbers.cardinality(), 0) + " in all");
  }
}
