package org.vaxplan.tables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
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

  private Optional<Layout> layout = Optional.empty();

  /** The table's layout, as far as it has been settled. */
  public Layout layout() {
    return layout.orElseThrow();
  }

  void keep(Layout latest) {
    layout = Optional.of(latest);
  }

  /** Forgets what an earlier reading found. */
  void start(String file) {
    facts.clear();
    leftOut.clear();
    add(FILE, file);
  }

  /** Records the roles and the totals of a stacked table. */
  public void describe(Table table, boolean byRegion) {
    List<Integer> counts = table.counts();
    add(
        "Layout",
        table.columns().stream()
            .filter(c -> table.role(c) != Role.IGNORED)
            .map(c -> table.role(c).word() + " in " + table.describe(c))
            .collect(Collectors.joining(", ")));
    add(
        "Values",
        counts.isEmpty()
            ? "none: each row counts as one"
            : (counts.size() > 1 ? "columns " : "column ") + table.list(counts));
    List<Integer> ignored = table.columns(List.of(Role.IGNORED)).stream()
        .filter(c -> !table.isSelectedBy(c))
        .toList();
    add("Ignored", table.list(ignored));
    table.columns().stream()
        .filter(c -> !table.totals(c).isEmpty())
        .forEach(c -> add(
            "Totals by " + (table.role(c) == Role.AGE ? "age" : table.title(c)),
            Cells.list(table.totals(c))));
    add(
        "Summed over",
        table.columns(Role.SUMMED).stream()
            .filter(c -> table.values(c).size() > 1 && !(byRegion && table.role(c) == Role.REGION))
            .map(c -> table.title(c) + " (" + Cells.list(table.values(c)) + ")")
            .collect(Collectors.joining(" and ")));
    facts.values().removeIf(String::isEmpty);
  }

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
