package org.vaxplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What scripts rely on: a scenario on standard input, and changes to it on the command line. */
class ScriptingTest {
  private final InputStream keyboard = System.in;

  @AfterEach
  void restoreStandardInput() {
    System.setIn(keyboard);
  }

  private static Invocation piped(String text, String line) {
    System.setIn(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    return Invocation.of(line.split(" "));
  }

  private static JsonElement deaths(JsonObject result) {
    return result.getAsJsonArray("runs").get(0).getAsJsonObject().get("allDeaths");
  }

  @Test
  void aSettingGivesWhatTheSweepsCellHas() {
    String wallonia = Invocation.of("scenario", "wallonia").out();
    JsonObject set = piped(
            wallonia,
            "compare - -s oldest-first --set r0=1.3 --set dailyCapacity=20000 --format json")
        .json();
    JsonObject swept = piped(
            wallonia,
            "sweep - -s oldest-first --vary r0=1.2,1.3 --vary dailyCapacity=20000,30000 --format json")
        .json();
    assertThat(deaths(set))
        .isEqualTo(deaths(swept.getAsJsonArray("cells").get(2).getAsJsonObject()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "compare X",
        "frontier X",
        "ensemble X",
        "sweep X --vary r0=1,2",
        "scenario X",
        "plan X --state s.csv --day 1",
        "calibrate X --deaths d.csv",
        "backtest X --deaths d.csv --first 1 --last 2",
        "forecast X --deaths d.csv --date 2021-01-01",
        "workbench X"
      })
  void everyCommandTakesBoth(String line) {
    piped("{", line.replace("X", "-")).assertRefused("standard input");
    piped("", line.replace("X", "-")).assertRefused("standard input", "empty");
    piped("", line.replace("X", "wallonia") + " --set r00=2").assertRefused("--set", "r00=2");
  }
}
