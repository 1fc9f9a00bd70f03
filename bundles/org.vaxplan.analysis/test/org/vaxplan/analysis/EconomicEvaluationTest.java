package org.vaxplan.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaxplan.analysis.EconomicEvaluation.Option;
import org.vaxplan.analysis.EconomicEvaluation.Row;
import org.vaxplan.analysis.EconomicEvaluation.Status;

class EconomicEvaluationTest {
  @Test
  void eachOptionIsSetAgainstTheNextBestThatIsNotDominated() {
    List<Row> rows = EconomicEvaluation.of(List.of(
        new Option("dear", 1000, 40),
        new Option("none", 100, 100),
        new Option("twin", 100, 100),
        new Option("weak", 500, 95),
        new Option("good", 600, 50),
        new Option("poor", 700, 60)));
    assertThat(rows)
        .extracting(row -> row.option().name() + " " + row.status())
        .containsExactly(
            "none EFFICIENT",
            "twin SAME",
            "weak EXTENDEDLY_DOMINATED",
            "good EFFICIENT",
            "poor DOMINATED",
            "dear EFFICIENT");
    assertThat(rows.stream().flatMapToDouble(row -> row.costPerQaly().stream()))
        .containsExactly(10.0, 40.0);
  }

  @Test
  void anOptionIsEfficientIfSomeValueOfAQalyMakesItTheBest() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 300; trial++) {
      List<Option> options = IntStream.range(0, random.nextInt(1, 9))
          .mapToObj(i -> new Option("" + i, random.nextDouble(1000), random.nextDouble(100)))
          .toList();
      for (Row row : EconomicEvaluation.of(options)) {
        double least = 0;
        double most = Double.POSITIVE_INFINITY;
        for (Option other : options) {
          double gained = other.qalysLost() - row.option().qalysLost();
          double even = (row.option().cost() - other.cost()) / gained;
          least = gained > 0 ? Math.max(least, even) : least;
          most = gained < 0 ? Math.min(most, even) : most;
        }
        assertThat(row.status() == Status.EFFICIENT).isEqualTo(least < most);
        if (row.status() == Status.EFFICIENT) {
          assertThat(row.costPerQaly().orElse(0)).isEqualTo(least);
        }
      }
    }
  }
}
