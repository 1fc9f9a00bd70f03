package org.vaxplan.strategy.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class WatchdogTest {
  private static final int SIGNS = 300;

  @Test
  void aSignThatComesDuringAPollIsNotLost() {
    Watchdog watchdog = new Watchdog();
    AtomicInteger given = new AtomicInteger();
    AtomicInteger checked = new AtomicInteger();
    CompletableFuture.runAsync(() -> {
      for (int sign = 1; sign <= SIGNS; sign++) {
        watchdog.reset();
        given.set(sign);
        while (checked.get() < sign) {
          Thread.yield();
        }
      }
    });
    int noticed = 0;
    while (checked.get() < SIGNS) {
      int before = given.get();
      noticed += watchdog.poll() == 0 ? 1 : 0;
      checked.set(before);
    }
    assertThat(noticed).isEqualTo(SIGNS);
  }
}
