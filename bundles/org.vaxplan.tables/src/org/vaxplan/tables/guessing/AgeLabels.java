package org.vaxplan.tables.guessing;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vaxplan.model.AgeBand;
import org.vaxplan.tables.AgeLabel;
import org.vaxplan.tables.Cells;

/**
 * The ages of a table's labels, read together, because each tells what its neighbours mean. After
 * {@code 80-89}, {@code 90 e oltre} is the open class whatever the words are, and in {@code 0-5, 5-10}
 * the shared age belongs to the older band.
 */
final class AgeLabels {
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  private static final Pattern FOOTNOTE =
      Pattern.compile("^([^(\\[]*\\d[^(\\[]*[\\p{L}+]) ?[(\\[]?\\d[)\\]]$");

  /** Numbered things that stop short of this, such as phases or doses, are not ages. */
  private static final int MIDDLE_AGE = 40;

  private static final int OLD_AGE = 100;

  private final Map<String, AgeLabel> ages = new LinkedHashMap<>();

  private AgeLabels(Collection<String> labels, Predicate<List<Integer>> areStarts) {
    labels.forEach(label -> AgeLabel.parse(label).ifPresent(age -> ages.put(label, age)));
    List<String> worded = labels.stream()
        .distinct()
        .filter(label -> !ages.containsKey(label) && !isUnknown(label))
        .toList();
    readCommonWording(worded, labels.size());
    readOtherWording(worded.stream().filter(label -> !ages.containsKey(label)).toList());
    settleSharedAges();
    settleEnds();
    List<Integer> bare = ages.values().stream()
        .filter(AgeLabel::bare)
        .map(age -> age.band().from())
        .distinct()
        .sorted()
        .toList();
    if (areStarts.test(bare) && areEnds(bare)) {
      ages.replaceAll((label, age) -> new AgeLabel(upTo(age.band().from(), bare), true));
    } else if (areStarts.test(bare)) {
      NavigableSet<Integer> edges = edges();
      ages.replaceAll((label, age) -> age.bare()
          ? new AgeLabel(
              new AgeBand(
                  age.band().from(),
                  Objects.requireNonNullElse(edges.higher(age.band().from()), AgeBand.OPEN)),
              true)
          : age);
    }
  }

  /** Labels in which a bare number runs up to the next label, and the oldest for ever. */
  public static AgeLabels of(Collection<String> labels) {
    return new AgeLabels(labels, bare -> true);
  }

  /** @param areStarts whether the bare numbers, in order, start bands; if not, each is one year */
  public static AgeLabels of(Collection<String> labels, Predicate<List<Integer>> areStarts) {
    return new AgeLabels(labels, areStarts);
  }

  /** Whether the label tells no age: it is blank, has no number, or has one that nobody reaches. */
  public static boolean isUnknown(String label) {
    return !label.equals(Cells.UNCALCULATED)
        && (label.chars().noneMatch(Character::isDigit)
            || label.matches("-\\d+(?:[.,]0+)?")
            || !Cells.isDate(label)
                && numbers(label.replaceFirst("[.,]0+$", "")).stream()
                    .allMatch(age -> age > AgeLabel.OLDEST));
  }

  /** The label's age, if it can be read. */
  public Optional<AgeLabel> get(String label) {
    return Optional.ofNullable(ages.get(label));
  }

  /** How many of the labels can be read. */
  public int size() {
    return ages.size();
  }

  /** Whether the oldest band stops short of the oldest people, so that a label in words may hold them. */
  boolean lacksOldest() {
    return end() <= OLD_AGE
        && ages.values().stream().noneMatch(age -> age.band().isOpen());
  }

  /** The likeliest meaning of a label that cannot be read, to offer to the user. */
  String guess(String label) {
    int end = end();
    NavigableSet<Integer> edges = edges();
    int from = IntStream.rangeClosed(0, end)
        .filter(age -> ages.values().stream()
            .noneMatch(each -> each.band().from() <= age && age < each.band().until()))
        .findFirst()
        .orElse(-1);
    return from < 0
        ? numbers(label).stream()
                .filter(age -> age <= AgeLabel.OLDEST)
                .findFirst()
                .orElse(end) + "+"
        : new AgeBand(from, Objects.requireNonNullElse(edges.higher(from), AgeBand.OPEN)).label();
  }

  /** Whether the labels are bare numbers such as 9, 19, 29 and 30, which give the last age of each band. */
  private boolean areEnds(List<Integer> bare) {
    return bare.size() > 3
        && ages.values().stream().allMatch(AgeLabel::bare)
        && 2 * bare.stream().filter(age -> age % 5 == 4).count() > bare.size();
  }

  /** The oldest number stands for the open band, and 0 stays the newborn or a code. */
  private static AgeBand upTo(int age, List<Integer> ends) {
    int index = ends.indexOf(age);
    int from = index == 0 || ends.get(index - 1) == 0 ? 0 : ends.get(index - 1) + 1;
    return new AgeBand(from, index + 1 == ends.size() ? AgeBand.OPEN : age + 1);
  }

  /** Words that most labels share, as in {@code 0-4 lat, 5-9 lat}, only say that they are ages. */
  private void readCommonWording(List<String> worded, int count) {
    Map<String, List<String>> byWords = worded.stream()
        .collect(
            Collectors.groupingBy(AgeLabels::wording, LinkedHashMap::new, Collectors.toList()));
    int plain = ages.size();
    for (List<String> alike : byWords.values()) {
      boolean ranges = numbers(alike.get(0)).size() == 2;
      boolean old = alike.stream()
          .flatMap(label -> numbers(label).stream())
          .anyMatch(age -> age >= MIDDLE_AGE);
      if (alike.size() > Math.max(1, plain)
          && 4 * alike.size() > count
          && (ranges || old && alike.size() > 2)) {
        alike.forEach(label -> literal(label).ifPresent(age -> ages.put(label, age)));
      }
    }
  }

  /** A label with words of its own is an age only where it fills a place that the others leave. */
  private void readOtherWording(List<String> worded) {
    int before = -1;
    while (ages.size() > before) {
      before = ages.size();
      for (String label : worded) {
        literal(label)
            .filter(age -> !ages.containsKey(label)
                && !age.bare()
                && isFree(age.band())
                && adjoins(age.band()))
            .ifPresent(age -> ages.put(label, age));
      }
    }
    readWordedNumbers(worded);
  }

  /** One number among words is the last class, the first, or a single year, as its place shows. */
  private void readWordedNumbers(List<String> worded) {
    List<String> single = worded.stream()
        .filter(label ->
            !ages.containsKey(label) && literal(label).filter(AgeLabel::bare).isPresent())
        .sorted(Comparator.comparing(label -> numbers(label).get(0)))
        .toList();
    for (int i = 0; i < single.size() && !ages.isEmpty(); i++) {
      String label = single.get(i);
      int number = numbers(label).get(0);
      int youngest = edges().first();
      if (i == single.size() - 1 && isLast(number)) {
        // The same words make a subtotal of a younger age, as "60 e oltre" beside "90 e oltre".
        single.stream()
            .filter(other -> wording(other).equals(wording(label)) && !ages.containsKey(other))
            .forEach(other -> ages.put(
                other, new AgeLabel(new AgeBand(numbers(other).get(0), AgeBand.OPEN), false)));
      } else if (i == 0 && youngest > 0 && (number == youngest || number + 1 == youngest)) {
        ages.put(label, new AgeLabel(new AgeBand(0, youngest), false));
      } else if (number < end()
          && isFree(new AgeBand(number, number + 1))
          && (edges().contains(number + 1) || hasSingleYears())) {
        ages.put(label, literal(label).orElseThrow());
      }
    }
  }

  /** Whether a class that starts at this age follows the oldest band, which is not open. */
  private boolean isLast(int age) {
    AgeLabel oldest = Collections.max(ages.values(), Comparator.comparing(AgeLabel::band));
    return ages.values().stream()
            .noneMatch(each -> each.band().isOpen()
                && each.band().from() >= end() - 1
                && each.band().from() > 0)
        && (age == end() || age + 1 == end() || oldest.bare() && age > end());
  }

  private boolean hasSingleYears() {
    NavigableSet<Integer> edges = edges();
    return ages.values().stream()
            .filter(age -> age.bare() && edges.contains(age.band().until()))
            .count()
        > 2;
  }

  /** Whether it starts where a band ends, or ends where one starts; "Phase 1-2" before 18-29 does not. */
  private boolean adjoins(AgeBand band) {
    return ages.isEmpty()
        || ages.values().stream()
            .anyMatch(other -> Math.abs(other.band().until() - band.from()) <= 1
                || Math.abs(band.until() - other.band().from()) <= 1
                || other.bare() && band.from() > other.band().from());
  }

  /** Whether no band has its ages, other than one that they share at an end. */
  private boolean isFree(AgeBand band) {
    int shared = band.until() - band.from() > 1 ? 1 : 0;
    return ages.values().stream()
        .map(AgeLabel::band)
        .allMatch(other ->
            Math.min(band.until(), other.until()) - Math.max(band.from(), other.from()) <= shared);
  }

  private void settleSharedAges() {
    NavigableSet<Integer> edges = edges();
    List<AgeBand> ranges = ages.values().stream()
        .map(AgeLabel::band)
        .filter(band -> !band.isOpen() && band.until() - band.from() > 1)
        .toList();
    List<AgeBand> sharing = ranges.stream()
        .filter(band ->
            edges.contains(band.until() - 1) && (band.until() % 5 != 0 || band.until() < end()))
        .toList();
    long following =
        ranges.stream().filter(band -> edges.contains(band.until())).count();
    // Bands such as 61-70 end where they say, and so does 70-79 before "more than 79".
    if (sharing.size() > following
        || sharing.size() == following && sharing.stream().allMatch(band -> band.from() % 5 != 1)) {
      ages.replaceAll((label, age) -> ranges.contains(age.band())
              && (sharing.contains(age.band())
                  || sharing.size() > following && age.band().until() - 1 <= edges.last())
              && !edges.contains(age.band().until())
          ? new AgeLabel(new AgeBand(age.band().from(), age.band().until() - 1), false)
          : age);
    }
  }

  /** "Over 80" follows 70-79 as often as 71-80, and (0,5] holds the newborn unless another band does. */
  private void settleEnds() {
    int end = end();
    NavigableSet<Integer> edges = edges();
    boolean followed = edges.contains(end);
    boolean newborn = ages.values().stream().anyMatch(age -> age.band().equals(new AgeBand(0, 1)));
    ages.replaceAll((label, age) -> {
      AgeBand band = age.band();
      boolean strict = label.matches("[>(\\]](?!=).*");
      if (band.isOpen()
          && !followed
          && band.from() > 0
          && (band.from() + 1 == end || strict && band.from() - 1 == end)) {
        return new AgeLabel(new AgeBand(end, AgeBand.OPEN), false);
      }
      return newborn && strict && band.from() == 0 && band.until() > 1
          ? new AgeLabel(new AgeBand(1, band.until()), false)
          : age;
    });
  }

  /** The first age past the closed bands. */
  private int end() {
    return ages.values().stream()
        .map(AgeLabel::band)
        .filter(band -> !band.isOpen())
        .mapToInt(AgeBand::until)
        .max()
        .orElse(0);
  }

  private NavigableSet<Integer> edges() {
    return ages.values().stream()
        .map(age -> age.band().from())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The age that the label's numbers and signs give, its words aside; none for months, weeks or dates. */
  private static Optional<AgeLabel> literal(String label) {
    List<Integer> numbers = numbers(label);
    if (Columns.looksLikeDate(label)
        || Cells.hasWord(
            label.replaceAll("\\d", " "),
            "months?|mois|monate?|mes[ei]s?|maand.*|mies.*|weeks?|days?|dose.*")) {
      return Optional.empty();
    }
    if (numbers.size() == 2 && !label.matches(".*\\d[.,]\\d.*")) {
      return AgeLabel.parse(numbers.get(0) + "-" + numbers.get(1));
    }
    return numbers.size() == 1
        ? AgeLabel.parse(
            FOOTNOTE.matcher(label).replaceFirst("$1").replaceAll("[^\\d+<>=\u2264\u2265]", ""))
        : Optional.empty();
  }

  private static List<Integer> numbers(String label) {
    return NUMBER
        .matcher(FOOTNOTE.matcher(label).replaceFirst("$1"))
        .results()
        .map(match ->
            match.group().length() > 6 ? Integer.MAX_VALUE : Integer.parseInt(match.group()))
        .toList();
  }

  private static String wording(String label) {
    return NUMBER.matcher(Cells.fold(label)).replaceAll("#");
  }
}
