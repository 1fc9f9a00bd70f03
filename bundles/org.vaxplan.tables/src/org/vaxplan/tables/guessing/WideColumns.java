package org.vaxplan.tables.guessing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaxplan.tables.AgeLabel;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Role;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.VaccineNames;

/**
 * Finds the columns of a wide table, which has one for each age. Their names may have words around the
 * age, as in {@code deaths_0_9_f}; the columns that share those words form a set.
 */
final class WideColumns {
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

  private final Draft draft;
  private final Table table;
  private final Map<Integer, DoseGuess.Named> doses;
  private final Map<Words, List<Integer>> sets = new LinkedHashMap<>();
  private boolean bare;

  WideColumns(Draft draft) {
    this.draft = draft;
    table = draft.table();
    doses = DoseGuess.inNames(table);
    for (int column : table.columns(List.of(Role.IGNORED, Role.COUNT))) {
      words(name(column))
          .ifPresent(
              words -> Objects.requireNonNull(sets.computeIfAbsent(words, any -> new ArrayList<>()))
                  .add(column));
    }
    sets.entrySet()
        .removeIf(
            set -> !set.getKey().equals(Words.NONE) && !areAges(set.getKey(), set.getValue()));
  }

  /** How many columns are named by an age. */
  int size() {
    return sets.values().stream().mapToInt(List::size).sum();
  }

  boolean contains(int column) {
    return sets.values().stream().anyMatch(set -> set.contains(column));
  }

  /** Whether most of the ages that were chosen are bare numbers. */
  boolean areBare() {
    return bare;
  }

  /**
   * Makes count columns of those that the user chose by their words, or that have a fitting name, or else of all.
   * Columns of numbers among or right after them are taken along, so that an odd last class, an unknown age or a
   * total is never passed over.
   *
   * @param names what the wanted values may be called, as for {@link Columns#chooseValues}
   * @param role that of the ages
   * @return false if the user chose other columns, or named some exactly
   */
  boolean choose(List<String> names, Role role) {
    Optional<String> typed = table.source().column();
    List<Words> chosen = typed.map(this::typed).orElseGet(() -> named(names));
    if (chosen.isEmpty() || table.counts().stream().anyMatch(c -> !contains(c))) {
      return false;
    }
    Map<Integer, Words> owners = new TreeMap<>();
    List<Integer> measures = Columns.measures(table);
    chosen.forEach(words -> columns(words, measures).stream()
        .filter(c -> typed.map(text -> fits(table.name(c), text)).orElse(true))
        .forEach(c -> owners.put(c, words)));
    // Beside the columns of each dose, those of all doses are totals.
    if (owners.keySet().stream().anyMatch(c -> doses.containsKey(c) && contains(c))) {
      owners.keySet().retainAll(doses.keySet());
    }
    List<Integer> unused =
        measures.stream().filter(c -> !owners.containsKey(c) && !contains(c)).toList();
    if (!unused.isEmpty() && role == Role.AGE) {
      draft.note("these columns name no age, and are not used: " + table.list(unused) + ".");
    }
    explain(owners, role);
    return true;
  }

  private List<Integer> columns(Words words, List<Integer> measures) {
    List<Integer> own = new ArrayList<>(sets.getOrDefault(words, List.of()));
    boolean adjacent = false;
    for (int column : table.columns(List.of(Role.IGNORED, Role.COUNT))) {
      adjacent = contains(column)
          ? own.contains(column) || adjacent
          : adjacent && !table.mostly(column, cell -> !Cells.isNumber(cell));
      if (!contains(column)
          && !isSubtotal(column)
          && owner(name(column)).equals(Optional.of(words))
          && isOddAge(words, column, adjacent, measures)) {
        own.add(column);
      }
    }
    return own;
  }

  /** Says which dose and which age the count columns are about, where they were chosen one by one. */
  void explainChosen() {
    List<Integer> counts = draft.table().counts();
    counts.stream()
        .filter(doses::containsKey)
        .forEach(c -> draft.say(
            c, Role.DOSE, String.valueOf(Objects.requireNonNull(doses.get(c)).dose())));
    Map<Integer, Words> owners = new TreeMap<>();
    sets.forEach((words, columns) ->
        columns.stream().filter(counts::contains).forEach(c -> owners.put(c, words)));
    if (owners.size() == counts.size() && draft.table().column(Role.AGE).isEmpty()) {
      explain(owners, Role.AGE);
    } else if (counts.size() == 1
        && draft.table().column(Role.AGE).isEmpty()
        && sets.keySet().stream().anyMatch(words -> fits(words.text(), name(counts.get(0))))) {
      draft.warn(
          table.describe(counts.get(0))
              + " is read alone. For the columns by age that start with its name, give ",
          table.setting("column", table.title(counts.get(0)) + "*"),
          ".");
    }
  }

  /** The words that the sets do not share tell their parts apart. */
  private void explain(Map<Integer, Words> owners, Role role) {
    Map<Integer, String> texts = new TreeMap<>();
    owners.forEach((c, words) -> texts.put(c, words.rest(name(c)).orElse(name(c))));
    AgeLabels ages = AgeLabels.of(texts.values().stream()
        .distinct()
        .filter(draft.names().isGroup().negate().or(text -> AgeLabel.parse(text).isPresent()))
        .toList());
    bare = 2
            * texts.values().stream()
                .filter(text -> ages.get(text).filter(AgeLabel::bare).isPresent())
                .count()
        >= texts.size();
    List<List<String>> all = owners.values().stream()
        .distinct()
        .map(words -> List.of(words.text().split(" ")))
        .toList();
    Function<Words, String> part = words -> Stream.of(words.text().split(" "))
        .filter(word -> !all.stream().allMatch(other -> other.contains(word)))
        .collect(Collectors.joining(" "));
    List<String> parts = owners.values().stream().map(part).distinct().toList();
    Role kind = PartsGuess.areSexes(parts)
        ? Role.SEX
        : table.subject().equals("doses")
                && parts.stream().allMatch(new VaccineNames(draft.names().vaccines())::isKnown)
            ? Role.VACCINE
            : Role.PART;
    texts.forEach((c, text) -> {
      draft.say(
          c,
          role,
          ages.get(text)
              .filter(age -> !draft.names().isGroup().test(text))
              .map(age -> age.band().label())
              .orElse(text));
      Optional.ofNullable(doses.get(c))
          .ifPresent(named -> draft.say(c, Role.DOSE, Integer.toString(named.dose())));
      if (parts.size() > 1) {
        draft.say(c, kind, part.apply(Objects.requireNonNull(owners.get(c))));
      }
    });
  }

  /** Its name without its dose. */
  private String name(int column) {
    return Optional.ofNullable(doses.get(column))
        .map(named -> named.rest().replaceAll("^_+|_+$", ""))
        .orElse(table.name(column));
  }

  /** Whether the column has the words of a set and no age, as {@code deaths_f} has beside {@code deaths_0_9_f}. */
  private boolean isSubtotal(int column) {
    List<String> own = Stream.of(spaced(name(column)).split(" ")).sorted().toList();
    return sets.keySet().stream()
        .anyMatch(words -> Stream.of(words.text().split(" ")).sorted().toList().equals(own));
  }

  private boolean isOddAge(Words words, int column, boolean adjacent, List<Integer> measures) {
    String label = words.rest(name(column)).orElseThrow();
    List<String> all = Stream.concat(
            sets.getOrDefault(words, List.of()).stream()
                .flatMap(c -> words.middle(name(c)).stream()),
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

  /** An exact name beats the words that columns share, and a whole prefix beats a part of one. */
  private List<Words> typed(String typed) {
    if (Stream.of(typed.split("\\|"))
        .allMatch(name -> table.columns().stream()
            .anyMatch(c -> Cells.fold(table.name(c)).equals(Cells.fold(name))))) {
      return List.of();
    }
    List<Words> fitting = sets.keySet().stream()
        .filter(words -> sets.getOrDefault(words, List.of()).stream()
            .anyMatch(c -> (!words.equals(Words.NONE) || doses.containsKey(c))
                && fits(doses.containsKey(c) ? table.name(c) : words.text(), typed)))
        .toList();
    List<Words> whole = fitting.stream()
        .filter(words -> Cells.key(words.prefix).equals(Cells.key(typed)))
        .toList();
    return whole.isEmpty() ? fitting : whole;
  }

  /** The sets with the first of the names, or else all that are not named as something else. */
  private List<Words> named(List<String> names) {
    List<Words> named = sets.keySet().stream()
        .filter(
            words -> names.stream().limit(1).anyMatch(name -> Cells.hasWord(words.text(), name)))
        .toList();
    boolean plain = Columns.measures(table).stream()
        .anyMatch(c -> !contains(c)
            && names.stream().limit(1).anyMatch(name -> Cells.hasWord(table.name(c), name)));
    return !named.isEmpty()
        ? named
        : sets.keySet().stream()
            .filter(words -> !plain
                || Guesser.SERIES.values().stream()
                    .noneMatch(other -> Cells.hasWord(words.text(), other.get(0))))
            .toList();
  }

  /** Whether a name has each of the typed words, or one of each word's alternatives. */
  private static boolean fits(String name, String typed) {
    String text = " " + spaced(name) + " ";
    return Stream.of(typed.split("\\s+"))
        .allMatch(term -> Stream.of(term.split("\\|"))
            .map(one -> spaced(one.replace("*", " ")))
            .anyMatch(one -> one.matches(".*\\d.*")
                ? text.contains(" " + one + " ")
                : Stream.of(one.split(" "))
                    .allMatch(word -> word.isEmpty() || text.contains(" " + word + " "))));
  }

  /** Numbered columns such as {@code X1} or {@code dose_2} are not ages. */
  private boolean areAges(Words words, List<Integer> columns) {
    List<AgeLabel> ages = columns.stream()
        .flatMap(c -> words.middle(name(c)).flatMap(AgeLabel::parse).stream())
        .distinct()
        .toList();
    return ages.size() > 1 && ages.stream().anyMatch(age -> !age.bare())
        || ages.size() > 2
            && ages.stream().anyMatch(age -> age.band().from() == 0)
            && ages.stream().anyMatch(age -> age.band().from() >= MIDDLE_AGE);
  }

  /** Splits a name around the longest run of its words that is an age and holds its last number. */
  private Optional<Words> words(String name) {
    if (draft.names().isGroup().test(name) || AgeLabel.parse(name).isPresent()) {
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
