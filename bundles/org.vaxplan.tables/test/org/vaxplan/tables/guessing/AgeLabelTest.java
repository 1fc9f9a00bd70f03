package org.vaxplan.tables.guessing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaxplan.model.AgeBand;
import org.vaxplan.tables.AgeLabel;

class AgeLabelTest {
  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      0-4|0-4
      00 - 04|0-4
      0\u20134|0-4
      0 to 4|0-4
      0 \u00e0 4 ans|0-4
      0-4 years|0-4
      Age 5-9|5-9
      age_5_9|5-9
      [0,5)|0-4
      [0,5[|0-4
      [0;5[|0-4
      [0,4]|0-4
      5 to <10|5-9
      <5|0-4
      under 5|0-4
      Y_LT5|0-4
      Y5-9|5-9
      Y5T9|5-9
      A05-A14|5-14
      X5.9|5-9
      age0|0
      7|7
      84.0000000000000000|84
      8.400000000000000000e+01|84
      0e-16|0
      75+|75+
      75 +|75+
      A80+|80+
      Y_GE85|85+
      >=75|75+
      >74|75+
      75 and over|75+
      75 years and older|75+
      75plus|75+
      [75,Inf)|75+
      [75,+)|75+
      75-999|75+
      """)
  void readsTheUsualSpellings(String cell, String band) {
    assertThat(AgeLabel.parse(cell).orElseThrow().band().label()).isEqualTo(band);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "X1",
        "V16",
        "2.5",
        "9-5",
        "2020",
        "2015-2020",
        "2020-03-01",
        "5-Sep",
        "total",
        "-3",
        "ci_95_lb"
      })
  void refusesWhatIsNoAge(String cell) {
    assertThat(AgeLabel.parse(cell)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "10 0 5,10+ 0-4 5-9",
    "0-5 5-10 10+,0-4 5-9 10+",
    "0 1-4 5+,0 1-4 5+",
    "0-4 5-9,0-4 5-9"
  })
  void labelsTogetherGiveTheirBands(String cells, String bands) {
    List<String> labels = List.of(cells.split(" "));
    AgeLabels ages = AgeLabels.of(labels);
    assertThat(labels.stream().map(label -> ages.get(label).orElseThrow().band()))
        .extracting(AgeBand::label)
        .containsExactly(bands.split(" "));
  }
}
