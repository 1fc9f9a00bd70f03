package org.vaxplan.workbench.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaxplan.model.InvalidInputException;

class NumberStyleTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "55,191|55191",
        "1.058.304|1058304",
        "1 058 304|1058304",
        "1'058'304|1058304",
        "1\u202f058,5|1058.5",
        "1,058.5|1058.5",
        "1.058,5|1058.5",
        "0,125|0.125",
        "4.659|4.659",
        "90%|0.9",
        "12,5 %|0.125",
        "4,4E-04|0.00044",
        ".5|0.5"
      })
  void readsCountsAsPeopleWriteThem(String text, double value) {
    assertThat(NumberStyle.count(text)).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "abc",
        "1,2,3",
        "1.2.3",
        "NaN",
        "Infinity",
        "1e999",
        "0x10",
        "5d",
        "e5",
        ".",
        "-",
        "1 2"
      })
  void refusesWhatIsNoNumber(String text) {
    assertThatThrownBy(() -> NumberStyle.count(text)).isInstanceOf(InvalidInputException.class);
  }

  @Test
  void asksWhenARateCouldBeReadInTwoWays() {
    assertThatThrownBy(() -> NumberStyle.number("1,234"))
        .hasMessageContaining("Write 1.234 or 1234");
  }

  @Test
  void takesTheDecimalMarkFromTheOtherCells() {
    assertThat(NumberStyle.of(List.of("1,234", "0,5")).read("1,234", false)).isEqualTo(1.234);
    assertThat(NumberStyle.of(List.of("915.796", "1.058.304")).read("915.796", true))
        .isEqualTo(915796);
    assertThatThrownBy(() -> NumberStyle.of(List.of("0.5", "0,5")).read("0,5", false))
        .hasMessageContaining("another decimal mark");
  }

  @Property(tries = 300, seed = "1")
  void readsBackWhatItWrites(@ForAll long bits) {
    double value = Math.pow(10, new Random(bits).nextDouble(-12, 12));
    assertThat(NumberStyle.number(NumberStyle.plain(value))).isEqualTo(value);
    assertThat(NumberStyle.count(NumberStyle.grouped(value))).isEqualTo(value);
  }
}
