package org.vaxplan.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the columns of a wide table, which has one for each age. Their names may have words around the
 * age, as in {@code deaths_0_9_f}; the columns that share those words form a set.
 */
public final class AgeColumns {
  /** The words before and after the age, in lower case. */
  private record Words(String prefix, String suffix) {
    static final Words NONE = new Words("", "");

    /** What a name has between these words. */
    Optional<String> middle(String name) {
      String text = spaced(name);
      String start = prefix.isEmpty() ? "" : prefix + " ";
      String end = suffix.isEmpty() ? "" : " " + suffix;
      return text.startsWith(start)
              && text.endsWith(end)
              && text.length() > start.length() + end.length()
          ? Optional.of(
              equals(NONE) ? name : text.substring(start.length(), text.length() - end.length()))
          : Optional.empty();
    }

    /** What a name has after the prefix, less the suffix wherever that stands. */
    Optional<String> rest(String name) {
      String text = " " + spaced(name) + " ";
      String start = prefix.isEmpty() ? " " : " " + prefix + " ";
      return middle(name)
          .or(() -> Optional.of(text)
              .filter(whole -> whole.startsWith(start))
              .map(whole -> whole
                  .substring(start.length() - 1)
                  .replace(" " + suffix + " ", " ")
                  .strip())
              .filter(rest -> !rest.isEmpty()));
    }

    String text() {
      return (prefix + " " + suffix).strip();
    }
  }

  private static final Pattern INTERVAL = Pattern.compile("[\\[(\\]][^\\[()\\]]+[\\[)\\]]");
  private static final int MOST_WORDS = 16;
  private static final int MIDDLE_AGE = 40;

  private final Table table;
  private final Predicate<String> isGroup;
  private final Map<Words, List<Integer>> sets = new LinkedHashMap<>();

  /** @param isGroup the names that count as ages, such as those of a scenario's groups */
  public AgeColumns(Table table, Predicate<String> isGroup) {
    this.table = table;
    this.isGroup = isGroup;
    for (int column : table.columns()) {
      words(table.name(column))
          .ifPresent(
              words -> Objects.requireNonNull(sets.computeIfAbsent(words, any -> new ArrayList<>()))
                  .add(column));
    }
    sets.entrySet()
        .removeIf(
            set -> !set.getKey().equals(Words.NONE) && !areAges(set.getKey(), set.getValue()));
  }

  /** How many columns are named by an age. */
  public int size() {
    return sets.values().stream().mapToInt(List::size).sum();
  }

  /** Whether the column is one of them. */
  public boolean contains(int column) {
    return sets.values().stream().anyMatch(set -> set.contains(column));
  }

  /** Whether the user chose no column, or chose some of these by the words that they share. */
  public boolean isChosen() {
    return table
        .source()
        .column()
        .map(typed -> sets.keySet().stream().anyMatch(words -> fits(words, typed)))
        .orElse(true);
  }

  /**
   * The table with a row for each of these columns' cells. Columns of numbers among or right after
   * them are taken along, so that an odd last class, an unknown age or a total is never passed over.
   *
   * @param names what the wanted values may be called, as for {@link Columns#value}
   */
  public Table stack(List<String> names, Remarks remarks) {
    List<Words> chosen = choose(names);
    Map<Integer, List<String>> labels = new TreeMap<>();
    List<Integer> measures = Columns.measures(table, List.of());
    for (Words words : chosen) {
      List<Integer> own = sets.getOrDefault(words, List.of());
      boolean adjacent = false;
      for (int column : table.columns()) {
        String name = table.name(column);
        adjacent = contains(column)
            ? own.contains(column) || adjacent
            : adjacent && !table.mostly(column, cell -> !Cells.isNumber(cell));
        boolean stray = !contains(column)
            && owner(name).equals(Optional.of(words))
            && isOddAge(words, column, adjacent, measures);
        if (own.contains(column) || stray) {
          labels.put(column, List.of(words.rest(name).orElse(name), words.prefix, words.suffix));
        }
      }
    }
    List<Integer> unused =
        measures.stream().filter(c -> !labels.containsKey(c) && !contains(c)).toList();
    if (!unused.isEmpty()) {
      remarks.note(
          table.about("these columns name no age, and are not used: " + table.list(unused) + "."));
    }
    table.findings().add("Layout", "a column for each age");
    return table
        .withoutColumns(
            Stream.concat(unused.stream(), table.columns().stream().filter(this::contains))
                .toList())
        .stack(labels);
  }

  private boolean isOddAge(Words words, int column, boolean adjacent, List<Integer> measures) {
    String label = words.rest(table.name(column)).orElseThrow();
    List<String> all = Stream.concat(
            sets.getOrDefault(words, List.of()).stream()
                .flatMap(c -> words.middle(table.name(c)).stream()),
            Stream.of(label))
        .toList();
    return (adjacent || measures.contains(column))
            && table.mostly(column, Cells::isNumber)
            && AgeLabels.of(all).get(label).isPresent()
        || measures.contains(column) && (adjacent || Cells.isMissing(label));
  }

  /**
   * The set with the most words that a name has. An odd last class may have more words after the suffix, or
   * lack it where the suffix tells no sets apart, as in {@code 0-4 lat, 5-9 lat, 10 i wiecej}.
   */
  private Optional<Words> owner(String name) {
    return sets.keySet().stream()
        .filter(words -> words.middle(name).isPresent()
            || words.rest(name).isPresent()
                && ((" " + spaced(name) + " ").contains(" " + words.suffix + " ")
                    || sets.keySet().stream()
                            .filter(other -> other.prefix.equals(words.prefix))
                            .count()
                        == 1))
        .max(Comparator.comparingInt(words -> words.text().length()));
  }

  private List<Words> choose(List<String> names) {
    List<Words> all = List.copyOf(sets.keySet());
    if (table.source().column().isPresent()) {
      String typed = table.source().column().get();
      List<Words> whole = all.stream()
          .filter(words -> Cells.key(words.prefix).equals(Cells.key(typed)))
          .toList();
      return whole.isEmpty() ? all.stream().filter(words -> fits(words, typed)).toList() : whole;
    }
    return names.stream()
        .limit(1)
        .map(name ->
            all.stream().filter(words -> Cells.hasWord(words.text(), name)).toList())
        .filter(named -> !named.isEmpty())
        .findFirst()
        .orElse(all);
  }

  private static boolean fits(Words words, String typed) {
    List<String> own = List.of(words.text().split(" "));
    return !words.equals(Words.NONE)
        && Stream.of(spaced(typed).split(" "))
            .allMatch(word -> word.equals("*")
                || Stream.of(word.replace("*", "").split("\\|")).anyMatch(own::contains));
  }

  /** Numbered columns such as {@code X1} or {@code dose_2} are not ages. */
  private boolean areAges(Words words, List<Integer> columns) {
    List<AgeLabel> ages = columns.stream()
        .flatMap(c -> words.middle(table.name(c)).flatMap(AgeLabel::parse).stream())
        .distinct()
        .toList();
    return ages.size() > 1 && ages.stream().anyMatch(age -> !age.bare())
        || ages.size() > 2
            && ages.stream().anyMatch(age -> age.band().from() == 0)
            && ages.stream().anyMatch(age -> age.band().from() >= MIDDLE_AGE);
  }

  /** Splits a name around the longest run of its words that is an age and holds its last number. */
  private Optional<Words> words(String name) {
    if (isGroup.test(name) || AgeLabel.parse(name).isPresent()) {
      return Optional.of(Words.NONE);
    }
    List<String> all = List.of(spaced(name).split(" "));
    int last = IntStream.range(0, all.size())
        .filter(i -> all.get(i).matches("\\D*\\d{1,3}(?:\\D+\\d{1,3})?\\D*"))
        .max()
        .orElse(-1);
    for (int length = all.size(); length > 0 && all.size() <= MOST_WORDS; length--) {
      for (int from = Math.max(0, last + 1 - length);
          from <= last && from + length <= all.size();
          from++) {
        if (AgeLabel.parse(String.join(" ", all.subList(from, from + length))).isPresent()) {
          return Optional.of(new Words(
              String.join(" ", all.subList(0, from)),
              String.join(" ", all.subList(from + length, all.size()))));
        }
      }
    }
    return Optional.empty();
  }

  private static String spaced(String name) {
    String plain = INTERVAL
        .matcher(name)
        .replaceAll(match -> Matcher.quoteReplacement(AgeLabel.parse(match.group())
            .map(age -> " " + age.band().label() + " ")
            .orElse(match.group())));
    return Cells.fold(plain)
        .replaceAll(
            "[\\s_.:,()]+|(?<=\\p{L})(?=\\d)|(?<=[\\d+])(?=\\p{L})|(?<=\\p{L})-|-(?=\\p{L})", " ")
        .replaceAll(" +", " ")
        .strip();
  }
}
