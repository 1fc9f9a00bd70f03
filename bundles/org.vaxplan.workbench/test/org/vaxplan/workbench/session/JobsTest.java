package org.vaxplan.workbench.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Setting;

class JobsTest {
  private final ByteArrayOutputStream logged = new ByteArrayOutputStream();

  @Test
  void aFaultOfTheProgramEndsItsTaskAndLeavesItsStackTrace() throws InterruptedException {
    assertThat(failure(() -> {
          throw new AssertionError("impossible", new ArithmeticException());
        }))
        .isEqualTo("java.lang.AssertionError: impossible");
    assertThat(logged.toString())
        .contains(
            "at org.vaxplan.workbench.session.JobsTest",
            "Caused by: java.lang.ArithmeticException");
  }

  @Test
  void aFaultOfTheInputNamesItsFieldAndLeavesNoTrace() throws InterruptedException {
    assertThat(failure(() -> {
          throw new InvalidInputException(Setting.of("startDate"), "give one.");
        }))
        .isEqualTo("\u201cDate of day 0\u201d: give one.");
    assertThat(logged.toString()).isEmpty();
  }

  private String failure(Supplier<String> work) throws InterruptedException {
    BlockingQueue<Runnable> reports = new LinkedBlockingQueue<>();
    List<String> messages = new ArrayList<>();
    PrintStream usual = System.err;
    System.setErr(new PrintStream(logged, true));
    try {
      new Latest(new Jobs(reports::add)).start("Working", work, result -> {}, messages::add);
      Objects.requireNonNull(reports.poll(1, TimeUnit.MINUTES), "no job reported")
          .run();
    } finally {
      System.setErr(usual);
    }
    return String.join("", messages);
  }
}
