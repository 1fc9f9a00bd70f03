package org.vaxplan.workbench.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vaxplan.strategy.Option;
import org.vaxplan.strategy.run.StrategySpec;

class OptionValuesTest {
  private static final Option<Integer> DAYS =
      Option.integer("days", "How far.", 1, 2000).withDefault(40);
  private static final Option<Double> SHARE = Option.number("share", "How much.", 0, 1);

  private final OptionValues values =
      new OptionValues(StrategySpec.parse("rule:days=60"), List.of(DAYS, SHARE));

  @Test
  void writesValuesAsTheCommandLineTakesThem() {
    values.set(SHARE, "0,25");
    values.set(DAYS, "1,000");
    assertThat(values.spec().text()).isEqualTo("rule:days=1000,share=0.25");
  }

  @Test
  void leavesOutTheDefaultAndTextAtFault() {
    values.set(DAYS, "40");
    values.set(SHARE, "2");
    assertThat(values.spec().text()).isEqualTo("rule");
    assertThat(values.problem(SHARE)).contains("from 0 to 1");
    assertThat(values.problem(DAYS)).isEmpty();
  }
}
