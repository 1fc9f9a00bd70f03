package org.vaxplan.analysis.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.strategy.run.Monitor;

class OrderedWorkQueueTest {
  @Test
  void othersRunAheadOfASlowItemButOnlySoFar() {
    CountDownLatch ahead = new CountDownLatch(500);
    AtomicInteger furthest = new AtomicInteger();
    List<Integer> handed = new ArrayList<>();
    new OrderedWorkQueue<Integer>(0, 5000, 2, handed::add).run(Monitor.NONE, (index, worker) -> {
      if (index == 0) {
        assertThat(await(ahead)).isTrue();
        assertThat(furthest.get()).isLessThan(512);
      }
      furthest.accumulateAndGet(index, Math::max);
      ahead.countDown();
      return index;
    });
    assertThat(handed).isEqualTo(IntStream.range(0, 5000).boxed().toList());
  }

  @Test
  void aFaultOfTheSinkEndsTheWork() {
    AtomicInteger computed = new AtomicInteger();
    OrderedWorkQueue<Integer> queue = new OrderedWorkQueue<>(0, 1_000_000, 3, item -> {
      throw new InvalidInputException("", "disk full");
    });
    assertThatThrownBy(() -> queue.run(Monitor.NONE, (index, worker) -> computed.incrementAndGet()))
        .hasMessage("disk full");
    assertThat(computed.get()).isLessThan(1000);
  }

  @Test
  void theMonitorCancels() {
    AtomicBoolean cancelled = new AtomicBoolean();
    Monitor monitor = new Monitor() {
      @Override
      public void progress(double done) {
        cancelled.set(done > 0.1);
      }

      @Override
      public boolean isCancelled() {
        return cancelled.get();
      }
    };
    assertThatThrownBy(() -> new OrderedWorkQueue<Integer>(0, 1000, 2, item -> {})
            .run(monitor, (index, worker) -> index))
        .isInstanceOf(CancellationException.class);
  }

  private static boolean await(CountDownLatch latch) {
    try {
      return latch.await(1, TimeUnit.MINUTES);
    } catch (InterruptedException interrupted) {
      throw new IllegalStateException(interrupted);
    }
  }
}
