package org.vaxplan.workbench.editing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Setting;

class FieldNamesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "population|unit|thousands|<Unit: thousands> under Population",
        "lifeExpectancy|sheet|NAME|<Sheet> under Life expectancy",
        "contacts|where|name=Costa Rica|<Only rows with: name=Costa Rica> under Contacts",
        "contacts|bands|''|<Ages of the rows> under Contacts",
        "''|bands|''|<Age bands>",
        "''|r0|''|<R0>",
        "''|timeLimit|60|<Time limit: 60>",
        "''|icuRisk|FILE|a file under ICU risk"
      })
  void namesTheField(String owner, String key, String value, String name) {
    Setting setting = Setting.of(owner, key);
    assertThat(FieldNames.of(value.isEmpty() ? setting : setting.to(value)))
        .isEqualTo(name.replace('<', '\u201c').replace('>', '\u201d'));
  }

  @Test
  void textThatLooksLikeAFlagStaysAsItIs() {
    assertThat(FieldNames.in(Message.of("--days.csv: set ", Setting.of("days"))))
        .isEqualTo("--days.csv: set \u201cDays\u201d");
  }
}
