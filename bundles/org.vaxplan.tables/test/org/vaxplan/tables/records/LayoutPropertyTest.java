package org.vaxplan.tables.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vaxplan.tables.Column;
import org.vaxplan.tables.Column.Labels;
import org.vaxplan.tables.DateOrder;
import org.vaxplan.tables.DecimalMark;
import org.vaxplan.tables.Layout;
import org.vaxplan.tables.LayoutFile;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Role;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.Unit;

/** A table that is written from a random layout is read back exactly by that layout, and is never refused. */
class LayoutPropertyTest {
  private static final List<String> BANDS = List.of("0-19", "20-59", "60+");
  private static final int TIMES = 5;

  /** Names and labels from which nothing could be guessed. */
  private static final List<String> NONSENSE =
      List.of("total", "7", "deaths", "2020", "Zog", "0-4", "date", "Plim plam", "age", "%", "x;y");

  @TempDir
  Path folder;

  @Test
  void everyTableReadsBackExactly() throws IOException {
    for (int seed = 0; seed < Integer.getInteger("vaxplan.tables", 300); seed++) {
      Sample sample = new Sample(new Random(7919L * seed));
      Path file = Files.writeString(folder.resolve("table.csv"), sample.text());
      LayoutFile.write(sample.layout(), folder.resolve("layout.json"));

      Series read = SeriesFile.open(
              TableSource.of(file).withLayout(folder.resolve("layout.json")), "deaths", Towns.TOWN)
          .all(new Remarks());

      assertThat(LayoutFile.read(folder.resolve("layout.json"))).isEqualTo(sample.layout());
      assertThat(read.counts())
          .as("seed %d%n%s%n%s", seed, sample.text(), sample.layout())
          .containsExactlyInAnyOrderElementsOf(sample.truth());
    }
  }

  /** The labels of a cell: its time, band, sex and version. The band and the sex after the last are their totals. */
  private record Cell(int time, int band, int sex, int version) {}

  private static final class Sample {
    private final Random random;
    private final List<Enum<?>> choices = new ArrayList<>();
    private final Map<Column, Function<Cell, String>> columns = new IdentityHashMap<>();
    private final List<Column> order = new ArrayList<>();
    private final List<Cell> rows = new ArrayList<>();
    private final List<String> words = new ArrayList<>(NONSENSE);
    private final int[][][] counts = new int[TIMES][BANDS.size()][2];
    private final Layout.Period period;
    private final DateOrder format;
    private final boolean cumulative;
    private final boolean thousands;
    private final boolean comma;
    private final int missing;
    private final int titles;

    Sample(Random random) {
      this.random = random;
      Collections.shuffle(words, random);
      period = List.of(Layout.Period.values()).get(random.nextInt(Layout.Period.values().length));
      format = period == Layout.Period.WEEK_STARTING && random.nextBoolean()
          ? pick(DateOrder.ISO_WEEK, DateOrder.MMWR_WEEK)
          : pick(DateOrder.DMY, DateOrder.MDY, DateOrder.YMD);
      cumulative = random.nextInt(3) == 0;
      thousands = random.nextBoolean();
      comma = random.nextBoolean();
      missing = cumulative ? -1 : random.nextInt(2 * TIMES);
      titles = random.nextInt(3);
      Stream.of(counts)
          .flatMap(Stream::of)
          .forEach(sexes -> Arrays.setAll(sexes, any -> 1 + random.nextInt(2000)));
      choices.addAll(List.of(
          period,
          format,
          comma ? DecimalMark.COMMA : DecimalMark.POINT,
          thousands ? Unit.THOUSANDS : Unit.PEOPLE,
          Layout.Blank.MISSING));
      choices.addAll(cumulative ? List.of(Layout.Feature.CUMULATIVE) : List.of());
      addTime();
      int versions = pick(1, 3);
      if (versions > 1) {
        add(
            Column.of(name(), Role.REPORT_DATE),
            cell -> LocalDate.of(2022, 1, 1 + cell.version).toString());
      }
      add(Column.of(name(), Role.IGNORED), cell -> Integer.toString(cell.time * 31 + cell.band));
      addCounts(pick(3, 4), pick(2, 3), versions);
      Collections.shuffle(order, random);
      Collections.shuffle(rows, random);
    }

    private void addTime() {
      if (format.isWeek() && random.nextBoolean()) {
        add(Column.of(name(), Role.YEAR), cell -> "2021");
        add(Column.of(name(), Role.WEEK), cell -> Integer.toString(cell.time + 1));
      } else if (format.isWeek()) {
        String spelling = pick("2021-W%02d", "2021%02d", "2021-%d");
        add(Column.of(name(), Role.DATE), cell -> spelling.formatted(cell.time + 1));
      } else if (format == DateOrder.YMD && random.nextBoolean()) {
        Map.of(Role.YEAR, "y", Role.MONTH, "M", Role.DAY, "d").entrySet().stream()
            .sorted(Map.Entry.comparingByKey())
            .forEach(part ->
                add(Column.of(name(), part.getKey()), cell -> date(cell.time, part.getValue())));
      } else {
        add(
            Column.of(name(), Role.DATE),
            cell -> date(
                cell.time,
                format == DateOrder.DMY
                    ? "dd/MM/yyyy"
                    : format == DateOrder.MDY ? "M/d/yy" : "yyyy-MM-dd"));
      }
    }

    /** Ages and sexes each go down the rows or across the columns, with or without their total. */
    private void addCounts(int bands, int sexes, int versions) {
      boolean wideAges = random.nextBoolean();
      boolean wideSexes = random.nextBoolean();
      if (!wideAges) {
        Column ages =
            Column.of(name(), Role.AGE).with(Labels.TOTALS, List.of(words.get(BANDS.size())));
        for (int band = 0; band <= BANDS.size(); band++) {
          ages = ages.meaning(words.get(band), band < BANDS.size() ? BANDS.get(band) : "0+");
        }
        add(ages, cell -> words.get(cell.band));
      }
      if (!wideSexes) {
        add(
            Column.of(name(), Role.SEX).with(Labels.TOTALS, List.of(words.get(6))),
            cell -> words.get(4 + cell.sex));
      }
      for (int k = 0; k < bands * sexes; k++) {
        int band = k / sexes;
        int sex = k % sexes;
        if ((wideAges || band == 0) && (wideSexes || sex == 0)) {
          add(
              count(wideAges ? band : -1, wideSexes ? sex : -1),
              cell -> value(new Cell(
                  cell.time,
                  wideAges ? band : cell.band,
                  wideSexes ? sex : cell.sex,
                  versions - 1 - cell.version)));
        }
      }
      IntStream.range(0, TIMES * versions * bands * sexes)
          .mapToObj(i -> new Cell(
              i % TIMES, i / TIMES % bands, i / TIMES / bands % sexes, i / TIMES / bands / sexes))
          .filter(cell -> cell.band * (wideAges ? 1 : 0) + cell.sex * (wideSexes ? 1 : 0) == 0)
          .forEach(rows::add);
    }

    private static Column count(int band, int sex) {
      Column count = Column.of("n" + band + sex, Role.COUNT);
      count = band < 0
          ? count
          : band < BANDS.size()
              ? count.saying(Role.AGE, BANDS.get(band))
              : count.saying(Role.AGE, "0+").plus(Labels.TOTALS, List.of("0+"));
      return sex < 0
          ? count
          : count
              .saying(Role.SEX, "s" + sex)
              .plus(Labels.TOTALS, sex < 2 ? List.of() : List.of("s2"));
    }

    /** Earlier versions, which have a number above 0 here, are too high. */
    private String value(Cell cell) {
      int sum = cell.version;
      for (int time = cumulative ? 0 : cell.time; time <= cell.time; time++) {
        for (int k = 0; k < 2 * BANDS.size(); k++) {
          sum += (cell.band == k / 2 || cell.band == BANDS.size())
                  && (cell.sex == k % 2 || cell.sex == 2)
              ? counts[time][k / 2][k % 2]
              : 0;
        }
      }
      return cell.time == missing
          ? cell.band % 2 == 0 ? "NA" : ""
          : BigDecimal.valueOf(sum, thousands ? 3 : 0)
              .toPlainString()
              .replace('.', comma ? ',' : '.');
    }

    private LocalDate day(int time) {
      LocalDate first = LocalDate.of(2021, 1, format == DateOrder.MMWR_WEEK ? 3 : 4);
      return switch (period) {
        case DAY -> first.plusDays(time);
        case WEEK_STARTING, WEEK_ENDING -> first.plusWeeks(time);
        case MONTH -> first.plusMonths(time);
        case SINCE_PREVIOUS -> first.plusDays(Math.floorDiv(7 * time, 2));
      };
    }

    private int lastDay(int time) {
      LocalDate day = day(time);
      return (int) (period == Layout.Period.WEEK_STARTING
              ? day.plusDays(6)
              : period == Layout.Period.MONTH ? day.withDayOfMonth(day.lengthOfMonth()) : day)
          .toEpochDay();
    }

    List<Series.Count> truth() {
      return IntStream.range(cumulative ? 1 : 0, TIMES)
          .boxed()
          .flatMap(time -> IntStream.range(0, BANDS.size())
              .mapToObj(band -> new Series.Count(
                  lastDay(time - 1) + 1,
                  lastDay(time),
                  BANDS.get(band),
                  "",
                  time == missing
                      ? Double.NaN
                      : Arrays.stream(counts[time][band]).sum())))
          .toList();
    }

    Layout layout() {
      return new Layout(
          "deaths",
          new Layout.Frame(Optional.empty(), "\t", List.of(titles + 1), titles + 2, List.of()),
          order,
          Set.copyOf(choices));
    }

    String text() {
      return "1\t2\t3\n".repeat(titles)
          + Stream.concat(
                  Stream.of(order.stream().map(Column::name)),
                  rows.stream()
                      .map(cell ->
                          order.stream().map(column -> columns.get(column).apply(cell))))
              .map(cells -> cells.collect(Collectors.joining("\t", "", "\n")))
              .collect(Collectors.joining());
    }

    private String date(int time, String pattern) {
      return day(time).format(DateTimeFormatter.ofPattern(pattern));
    }

    private String name() {
      return words.get(words.size() - 1 - order.size());
    }

    private void add(Column column, Function<Cell, String> cell) {
      order.add(column);
      columns.put(column, cell);
    }

    @SafeVarargs
    private <T> T pick(T... options) {
      return options[random.nextInt(options.length)];
    }
  }
}
