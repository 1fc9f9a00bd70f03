package org.vaxplan.tables;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes known numbers by age, and perhaps by date, in a random combination of the layouts that users'
 * files have. The parts by sex and region add up to the known numbers.
 */
public final class RandomLayout {
  /** The first age of each band. */
  public static final List<Integer> STARTS = List.of(0, 15, 40, 60, 80);

  /** A Monday. */
  public static final LocalDate FIRST_DATE = LocalDate.of(2021, 3, 15);

  /** What a row of each date counts. */
  public enum Period {
    NONE,
    DAY,
    RUNNING_TOTAL,
    WEEK_STARTING,
    WEEK_ENDING
  }

  /** A label, and the bands, sexes or regions that it counts. */
  private record Label(String text, List<Integer> parts) {}

  private final Random random;
  private final Wording words;
  private final Period period;
  private final List<Label> ages = new ArrayList<>();
  private final List<Label> sexes;
  private final List<Label> regions;
  private final boolean thousands;
  private final boolean intervals;
  private final boolean blanksFirst;

  /** By time, band, sex and region. The band after the last is that of unknown age. */
  private final long[][][][] counts;

  /** @param size about the largest count of one row */
  public RandomLayout(Random random, Period period, int size) {
    this.random = random;
    this.period = period;
    words = pick(Wording.ALL);
    sexes = labels(List.of(words.men(), words.women()));
    regions = labels(List.of("Arden", "Brill", "Corve"));
    thousands = period == Period.NONE && oneIn(4);
    intervals = oneIn(8);
    blanksFirst = period == Period.RUNNING_TOTAL && oneIn(2);
    boolean unknown = oneIn(3);
    addAges(unknown);
    counts = new long[period == Period.NONE ? 1 : 4 + random.nextInt(14)][STARTS.size() + 1][2][3];
    for (int t = 0; t < counts.length; t++) {
      for (int a = blanksFirst ? Math.max(0, 2 - t) : 0;
          a < STARTS.size() + (unknown ? 1 : 0);
          a++) {
        int most = a == STARTS.size() ? 2 + size / 50 : size;
        int least = period == Period.NONE ? most / 2 : 0;
        Stream.of(counts[t][a])
            .forEach(part -> Arrays.setAll(part, r -> least + random.nextInt(most - least)));
      }
    }
    if (period == Period.DAY && oneIn(3)) {
      counts[2][3][0][1] = -2;
      counts[2][3][1][2] += 2;
    }
  }

  /** The number of dates. */
  public int times() {
    return counts.length;
  }

  /** The true count of a band on a day or in a week. */
  public double count(int time, int band) {
    return Stream.of(counts[time][band]).flatMapToLong(Arrays::stream).sum();
  }

  /** The file, with the settings that even a clean file of several regions or of running totals needs. */
  public TableSource write(Path folder) throws IOException {
    int shape = random.nextInt(4);
    List<List<String>> rows =
        shape == 0 ? byAge() : shape == 1 && sexes.size() > 1 ? bySex() : inRows();
    TableSource source =
        TableSource.of(new RandomFile(random, words).write(folder, rows, thousands));
    if (period == Period.RUNNING_TOTAL) {
      return source.withUnit(Unit.CUMULATIVE);
    }
    return period == Period.NONE && regions.size() == 3
        ? source.withWhere(List.of(words.region() + "=*"))
        : source;
  }

  private List<List<String>> inRows() {
    List<List<Label>> nested = new ArrayList<>(List.of(ages, sexes, regions));
    Collections.shuffle(nested, random);
    return rows(nested, List.of(new Label(words.count(), List.of())));
  }

  private List<List<String>> bySex() {
    return rows(List.of(regions, ages), sexes);
  }

  /** A column for each age, whose name may have a prefix. */
  private List<List<String>> byAge() {
    String prefix = oneIn(2) ? "" : words.count() + "_";
    ages.replaceAll(
        age -> new Label(prefix + (age.text.isEmpty() ? words.unknown() : age.text), age.parts));
    return rows(List.of(regions, sexes), ages);
  }

  private List<List<String>> rows(List<List<Label>> nested, List<Label> across) {
    List<List<Label>> down = nested.stream().filter(labels -> labels.size() > 1).toList();
    List<String> header = new ArrayList<>();
    if (period != Period.NONE) {
      header.add(period == Period.WEEK_ENDING && oneIn(2) ? "week_ending" : words.date());
    }
    down.forEach(labels ->
        header.add(labels == ages ? words.age() : labels == sexes ? words.sex() : words.region()));
    across.forEach(label -> header.add(label.text));
    List<List<String>> rows = new ArrayList<>(List.of(header));
    int size = down.stream().mapToInt(List::size).reduce(1, (a, b) -> a * b);
    for (int t = 0; t < counts.length; t++) {
      for (int index = 0; index < size; index++) {
        Map<List<Label>, Label> chosen = new IdentityHashMap<>();
        List<String> row = new ArrayList<>(period == Period.NONE ? List.of() : List.of(date(t)));
        int step = size;
        for (List<Label> labels : down) {
          step /= labels.size();
          chosen.put(labels, labels.get(index / step % labels.size()));
          row.add(chosen.get(labels).text);
        }
        for (Label label : across) {
          chosen.put(across, label);
          row.add(cell(t, chosen));
        }
        rows.add(row);
      }
    }
    // The innermost labels change in every row, and a blank age could not be told from one that
    // continues.
    int outer = header.size() - across.size() - 1;
    return ages.stream().anyMatch(age -> age.text.isEmpty()) || !oneIn(3)
        ? rows
        : RandomFile.outlined(rows, outer);
  }

  private String cell(int time, Map<List<Label>, Label> chosen) {
    long sum = 0;
    for (int t = period == Period.RUNNING_TOTAL ? 0 : time; t <= time; t++) {
      for (int a : chosen.get(ages).parts) {
        for (int s : chosen.getOrDefault(sexes, sexes.get(0)).parts) {
          for (int r : chosen.getOrDefault(regions, regions.get(0)).parts) {
            sum += counts[t][a][s][r];
          }
        }
      }
    }
    if (blanksFirst && sum == 0) {
      return "";
    }
    return number(sum)
        + (intervals && sum > 0 ? " (" + number(sum / 2) + "-" + number(2 * sum) + ")" : "");
  }

  private String number(long count) {
    return BigDecimal.valueOf(count, thousands ? 3 : 0).stripTrailingZeros().toPlainString();
  }

  private String date(int time) {
    return FIRST_DATE
        .plusDays(
            period == Period.WEEK_ENDING
                ? 7L * time + 6
                : period == Period.WEEK_STARTING ? 7L * time : time)
        .toString();
  }

  private void addAges(boolean unknown) {
    int spelling = random.nextInt(Wording.SPELLINGS);
    int bands = STARTS.size();
    for (int a = 0; a < bands; a++) {
      ages.add(new Label(
          words.band(STARTS.get(a), a + 1 < bands ? STARTS.get(a + 1) : 0, spelling), List.of(a)));
    }
    if (oneIn(5)) {
      ages.add(
          new Label(words.band(STARTS.get(bands - 2), 0, spelling), List.of(bands - 2, bands - 1)));
    }
    if (unknown) {
      ages.add(new Label(
          pick(List.of("", "999", "-1", words.unknown(), words.staff())), List.of(bands)));
    }
    if (oneIn(2)) {
      ages.add(
          oneIn(2) ? 0 : ages.size(),
          new Label(
              oneIn(3) ? "00+" : words.total(),
              IntStream.rangeClosed(0, bands).boxed().toList()));
    }
  }

  /** One label for all the parts, or one for each and perhaps one for their total. */
  private List<Label> labels(List<String> names) {
    List<Integer> all = IntStream.range(0, names.size()).boxed().toList();
    List<Label> labels = new ArrayList<>();
    if (oneIn(2)) {
      all.forEach(part -> labels.add(new Label(names.get(part), List.of(part))));
    }
    if (labels.isEmpty() || oneIn(2)) {
      labels.add(
          oneIn(2) ? 0 : labels.size(),
          new Label(names.size() > 2 && oneIn(2) ? "Dorland" : words.total(), all));
    }
    return labels;
  }

  private boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
