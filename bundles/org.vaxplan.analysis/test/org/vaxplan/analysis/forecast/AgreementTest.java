package org.vaxplan.analysis.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AgreementTest {
  @Test
  void theShareCountsOnlyDrawsWithTheVerySameGroups() {
    Agreement agreement = new Agreement(
        List.of("85+"),
        List.of(
            new Agreement.Answer(List.of("85+"), 17),
            new Agreement.Answer(List.of("75-84", "85+"), 3)));
    assertThat(agreement.share()).isEqualTo(0.85);
    assertThat(agreement.sentences())
        .isEqualTo(
            "85+ comes first in 17 of 20 draws of the fit (85%). Otherwise: 75-84 and 85+ in 3.");
  }

  @Test
  void manyGroupsAreCountedAndNotAllNamed() {
    List<String> ages = IntStream.range(0, 60).mapToObj(Integer::toString).toList();
    assertThat(new Agreement(ages, List.of(new Agreement.Answer(ages, 2))).sentences())
        .isEqualTo("60 groups between 0 and 59 come first in 2 of 2 draws of the fit (100%).");
  }
}
