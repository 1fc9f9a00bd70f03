package org.vaxplan.workbench.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaxplan.strategy.run.Candidate;
import org.vaxplan.strategy.run.Catalog;

class FlagWordsTest {
  @Test
  void aMissingOptionPointsToTheForm() {
    Candidate replay = Catalog.installed().candidate("replay");
    Throwable missing = catchThrowable(() -> replay.check(replay.strategy().options()));
    assertThat(FlagWords.ofStrategy(missing.getMessage()))
        .contains("Set it under Strategies.")
        .doesNotContain("VALUE");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "Say which with --population-unit thousands or --population-unit people.|Say which with <Unit: thousands> under Population or <Unit: people> under Population.",
        "Choose one with --life-expectancy-sheet NAME. It has A.|Choose one with <Sheet> under Life expectancy. It has A.",
        "Name one: --contacts-where 'name=Costa Rica'.|Name one: <Only rows with: name=Costa Rica> under Contacts.",
        "0-4, 5+. --contacts-bands gives others.|0-4, 5+. <Ages of the rows> under Contacts gives others.",
        "Choose one with sheet=NAME.|Choose one with <Sheet>.",
        "Lower --r0, or raise --infectious-days.|Lower <R0>, or raise <Days infectious>.",
        "Without --fatality, it is a guess.|Without a file under Fatality, it is a guess.",
        "my--days.csv: see --help|my--days.csv: see --help"
      })
  void namesTheFieldInPlaceOfTheFlag(String message, String reworded) {
    assertThat(FlagWords.reword(message))
        .isEqualTo(reworded.replace('<', '\u201c').replace('>', '\u201d'));
  }
}
