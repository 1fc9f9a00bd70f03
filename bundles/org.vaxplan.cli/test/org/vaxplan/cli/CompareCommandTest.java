package org.vaxplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import org.junit.jupiter.api.Test;

class CompareCommandTest {
  @Test
  void rulesMatchTheReferenceValues() {
    JsonArray runs = Invocation.of(
            "compare", "wallonia", "-s", "none", "-s", "oldest-first", "--format", "json")
        .json()
        .getAsJsonArray("runs");
    assertThat(runs.get(0).getAsJsonObject().get("deaths").getAsDouble())
        .isCloseTo(14_225.581, within(0.001));
    assertThat(runs.get(1).getAsJsonObject().get("deaths").getAsDouble())
        .isCloseTo(913.187, within(0.001));
  }
}
