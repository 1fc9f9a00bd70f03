package org.vaxplan.app.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Region;
import org.vaxplan.model.Scenario;

class AreasTest {
  private static final Scenario COUNTRY = Towns.TOWN.toBuilder()
      .regions(Stream.of("Hills", "Coast", "Plain", "Île")
          .map(name -> Region.of(name, List.of(1e4, 1e4, 1e4), List.of(1.0, 1.0, 1.0)))
          .toList())
      .build();

  @Test
  void aNameStandsForItsOwnRegionOrThoseStatedOrElseTheRest() {
    Areas areas = new Areas(
        COUNTRY, List.of("ile", "North", "South", "unknown"), List.of("north=hills+Coast"));
    assertThat(areas.all())
        .containsExactly(
            new Areas.Area("North", Set.of(0, 1)),
            new Areas.Area("South", Set.of(2)),
            new Areas.Area("Île", Set.of(3)));
    assertThat(areas.of("unknown")).isEmpty();
    assertThat(areas.mismatch().orElseThrow().toString())
        .contains("match no region: South", "does not name: Plain");
  }

  @Test
  void aTableWithoutRegionsIsOfTheNation() {
    Areas areas = new Areas(COUNTRY, List.of(""), List.of());
    assertThat(areas.all()).containsExactly(new Areas.Area("", Set.of(0, 1, 2, 3)));
    assertThat(areas.mismatch()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "North,is not a pair",
    "North=Moon,there is no region",
    "North=Hills+Coast,shares a region"
  })
  void aWrongPairIsRefused(String pair, String message) {
    assertThatThrownBy(() -> new Areas(COUNTRY, List.of("Hills", "North"), List.of(pair)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
