package org.vaxplan.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vaxplan.strategy.run.Monitor;

class ParallelTest {
  @Test
  void aLackOfMemoryReachesTheCallerAsItIs() {
    OutOfMemoryError full = new OutOfMemoryError("Java heap space");
    assertThat(catchThrowable(() -> Parallel.map(List.of(1, 2), 2, Monitor.NONE, (item, part) -> {
          throw full;
        })))
        .isSameAs(full);
  }
}
