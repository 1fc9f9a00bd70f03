package org.vaxplan.tables.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.tables.RandomLayout;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.guessing.Guesser;
import org.vaxplan.tables.records.Counts;
import org.vaxplan.tables.records.Series;
import org.vaxplan.tables.records.SeriesFile;

/** One table, in random combinations of layouts, gives its numbers or an error that names a cure. */
class RandomLayoutTest {
  private static final int TABLES = Integer.getInteger("vaxplan.tables", 300);

  /** So that refusing everything does not pass. */
  private static final double MOST_REFUSED = 0.1;

  @TempDir
  Path folder;

  @ParameterizedTest
  @EnumSource
  void noLayoutGivesAnotherNumber(RandomLayout.Period period) throws IOException {
    List<String> wrong = new ArrayList<>();
    List<String> refused = new ArrayList<>();
    int tables = period == RandomLayout.Period.NONE ? TABLES : TABLES / 3;
    for (int seed = 0; seed < tables; seed++) {
      Random random = new Random(1_000_003L * seed * seed + period.ordinal());
      RandomLayout layout = new RandomLayout(
          random,
          period,
          period == RandomLayout.Period.NONE ? 90_000 : random.nextBoolean() ? 4 : 300);
      TableSource source = layout.write(folder);
      String table = "seed " + seed + "\n" + Files.readString(folder.resolve("table.txt"));
      try {
        double[] read = period == RandomLayout.Period.NONE
            ? people(source)
            : deaths(source, layout.times() * days(period));
        double[] truth = truth(layout, days(period));
        // The first running totals are of no known period.
        int first = period == RandomLayout.Period.RUNNING_TOTAL ? RandomLayout.STARTS.size() : 0;
        if (IntStream.range(first, truth.length)
            .anyMatch(i -> !(Math.abs(read[i] - truth[i]) < 1e-6))) {
          wrong.add(
              Arrays.stream(read).sum() + " for " + Arrays.stream(truth).sum() + ", " + table);
        }
      } catch (InvalidInputException invalid) {
        (invalid.message().settings().isEmpty() ? wrong : refused)
            .add(invalid.problem() + " " + table);
      }
    }
    assertThat(wrong).isEmpty();
    assertThat(refused).hasSizeLessThan((int) (MOST_REFUSED * tables));
  }

  private static int days(RandomLayout.Period period) {
    return period == RandomLayout.Period.WEEK_STARTING || period == RandomLayout.Period.WEEK_ENDING
        ? 7
        : 1;
  }

  /** By day, and within that by band. */
  private static double[] truth(RandomLayout layout, int days) {
    int bands = RandomLayout.STARTS.size();
    return IntStream.range(0, layout.times() * days * bands)
        .mapToDouble(i -> layout.count(i / bands / days, i % bands) / days)
        .toArray();
  }

  private static double[] people(TableSource source) {
    Population population = Population.read(
        Guesser.open(source, "population"), count -> Optional.empty(), new Remarks());
    return population.bands().starts().equals(RandomLayout.STARTS)
        ? population.in(population.bands())
        : new double[RandomLayout.STARTS.size()];
  }

  /** A count of another day or band makes the first value NaN. */
  private static double[] deaths(TableSource source, int days) {
    Bands bands = new Bands(RandomLayout.STARTS);
    List<String> labels =
        IntStream.range(0, bands.size()).mapToObj(k -> bands.get(k).label()).toList();
    double[] deaths = new double[days * labels.size()];
    Series series =
        new SeriesFile(Guesser.open(source, "deaths"), Optional.empty()).all(new Remarks());
    for (Series.Count count : series.counts()) {
      for (int day = count.first() - (int) RandomLayout.FIRST_DATE.toEpochDay(),
              left = count.days();
          left > 0;
          day++, left--) {
        if (labels.contains(count.label()) && day >= 0 && day < days) {
          deaths[day * labels.size() + labels.indexOf(count.label())] +=
              count.value() / count.days();
        } else if (!count.label().equals(Counts.NO_AGE)) {
          deaths[0] = Double.NaN;
        }
      }
    }
    return deaths;
  }
}
