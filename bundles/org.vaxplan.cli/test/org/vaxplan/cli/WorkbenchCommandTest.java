package org.vaxplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WorkbenchCommandTest {
  @Test
  void refusesABadScenarioBeforeAnyWindow() {
    Invocation.of("workbench", "walonia").assertRefused("walonia", "Did you mean \"wallonia\"?");
  }

  @Test
  void saysWhenTheWorkbenchIsNotInstalled() {
    Invocation call = Invocation.of("workbench");
    assertThat(call.status()).isEqualTo(1);
    assertThat(call.err())
        .contains("command line only", "full archive")
        .doesNotContain("Exception");
  }
}
