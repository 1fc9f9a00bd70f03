package org.vaxplan.analysis.streams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScreeningTest {
  private static final int DAYS = 84;

  @Test
  void cleanCountsAreLeftAloneWhateverTheirSizeTrendAndNoise() {
    Random random = new Random(1);
    int touched = 0;
    for (int run = 0; run < 300; run++) {
      double peak = Math.pow(10, random.nextDouble(0.3, 3.5));
      double top = random.nextDouble(20, 130);
      double width = random.nextDouble(25, 60);
      double[] counts = noisy(
          day -> peak * Math.exp(-Math.pow((day - top) / width, 2)),
          random.nextDouble(0.25),
          random);
      Screening screening = screen(counts);
      touched +=
          screening.findings().isEmpty() && screening.stream().weekdays().equals(Weekdays.EVEN)
              ? 0
              : 1;
    }
    assertThat(touched).isLessThanOrEqualTo(6);
  }

  @ParameterizedTest
  @CsvSource({
    "40,400,BACKLOG",
    "83,400,BACKLOG",
    "80,-300,REVISION",
    "83,-300,REVISION",
    "50,-95,REVISION"
  })
  void aBacklogOrARevisionIsSetAsideAndNamed(int day, double added, Finding.Flaw flaw) {
    double[] counts = steady();
    counts[day] += added;
    Screening screening = screen(counts);
    assertThat(screening.findings()).singleElement().satisfies(found -> {
      assertThat(found.flaw()).isEqualTo(flaw);
      assertThat(found.period()).isEqualTo(new Period(day, day));
      assertThat(found.expected()).isCloseTo(100, within(12.0));
    });
    assertThat(screening.stream().on(day)).isNaN();
  }

  @Test
  void aCountThatTheNextDayTakesBackIsJoinedToIt() {
    double[] counts = steady();
    counts[60] += 400;
    counts[61] -= 400;
    CountStream stream = screen(counts).stream();
    assertThat(stream.total()).isEqualTo(Arrays.stream(counts).sum());
    assertThat(stream.counts()).extracting(Count::period).contains(new Period(60, 61));
  }

  @Test
  void zerosBetweenWeeklyBatchesArePeriodsAndTheLastOnesWait() {
    double[] counts = steady();
    for (int day = 46; day < DAYS; day++) {
      if (day % 7 != 3) {
        counts[Math.min(DAYS - 1, day + 1)] += counts[day];
        counts[day] = 0;
      }
    }
    CountStream stream = screen(counts).stream();
    assertThat(stream.counts())
        .extracting(Count::period)
        .endsWith(new Period(67, 73), new Period(74, 80));
    assertThat(stream.on(77)).isCloseTo(100, within(12.0));
  }

  @Test
  void zerosThatNothingMakesUpForAreMissing() {
    double[] counts = steady();
    Arrays.fill(counts, 50, 55, 0);
    CountStream stream = screen(counts).stream();
    assertThat(stream.on(52)).isNaN();
    assertThat(stream.on(55)).isEqualTo(counts[55]);
  }

  @Test
  void quietWeekendsAreLearntAndAreNoFlaw() {
    double[] pattern = {2.4, 1, 1, 1, 1, 0.3, 0.3};
    Screening screening = screen(noisy(day -> 100 * pattern[day % 7], 0, new Random(2)));
    assertThat(screening.findings()).isEmpty();
    for (int day = 0; day < 7; day++) {
      assertThat(screening.stream().weekdays().on(day))
          .isCloseTo(pattern[day], withinPercentage(15));
    }
  }

  @Test
  void aTailThatFallsTooFastIsSetAsideButARealDeclineIsNot() {
    double[] counts = steady();
    double[] arrived = {0.1, 0.3, 0.55, 0.75, 0.9};
    for (int age = 0; age < arrived.length; age++) {
      counts[DAYS - 1 - age] = Math.rint(counts[DAYS - 1 - age] * arrived[age]);
    }
    Screening screening = screen(counts);
    assertThat(screening.findings())
        .extracting(Finding::flaw)
        .containsExactly(Finding.Flaw.INCOMPLETE_TAIL);
    assertThat(screening.stream().lastDay()).isBetween(DAYS - 9, DAYS - 5);
    assertThat(screen(noisy(
                day -> 1000 * Math.exp(-0.045 * Math.max(0, day - 75)), 0, new Random(3)))
            .findings())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7})
  void reportDatesTeachHowCountsFillUp(int every) {
    double[] arrived = {0, 0.1, 0.4, 0.7, 0.9, 1};
    List<LateReports.Version> versions = new ArrayList<>();
    double[] counts = new double[DAYS];
    for (int report = every; report <= DAYS; report += every) {
      for (int day = 0; day < report; day++) {
        counts[day] = 100 * arrived[Math.min(5, report - day)];
        versions.add(new LateReports.Version(day, report, counts[day]));
      }
    }
    List<Count> kept =
        Screening.of(stream(counts), new LateReports(versions)).stream().counts();
    assertThat(kept)
        .hasSize(DAYS - 1)
        .allSatisfy(
            count -> assertThat(count.total() / count.arrived()).isCloseTo(100, within(1e-9)));
  }

  @Test
  void aBandBelowZeroIsTakenOffTheOthers() {
    Count count = new Count(new Period(0, 0), -2, 4, 8, Double.NaN).withoutNegatives();
    assertThat(count.value(0)).isZero();
    assertThat(count.total()).isCloseTo(10, within(1e-12));
    assertThat(count.value(3)).isNaN();
  }

  private static double[] steady() {
    return noisy(day -> 100, 0, new Random(4));
  }

  private static double[] noisy(IntToDoubleFunction mean, double noise, Random random) {
    double[] counts = new double[DAYS];
    for (int day = 0; day < DAYS; day++) {
      double rate = mean.applyAsDouble(day) * Math.exp(noise * random.nextGaussian());
      for (double time = random.nextExponential(); time < rate; time += random.nextExponential()) {
        counts[day]++;
      }
    }
    return counts;
  }

  private static Screening screen(double[] counts) {
    return Screening.of(stream(counts), LateReports.UNKNOWN);
  }

  private static CountStream stream(double[] counts) {
    return CountStream.of(
        StreamKind.DEATHS,
        List.of(new CountStream.Band("all", List.of(0), 0)),
        IntStream.range(0, DAYS)
            .mapToObj(day -> new Count(new Period(day, day), counts[day]))
            .toList());
  }
}
