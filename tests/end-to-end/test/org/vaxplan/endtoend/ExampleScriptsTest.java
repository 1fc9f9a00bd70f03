package org.vaxplan.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive's scripts in Python and R run, and agree with each other. */
class ExampleScriptsTest {
  private static Product product;
  private static String python;

  @BeforeAll
  static void runPython(@TempDir Path temporary) throws IOException {
    product = Product.unpack("headless", temporary);
    python = run("python3", "analyse.py");
  }

  @Test
  void pythonLoadsAComparisonAndAForecast() {
    assertThat(python)
        .matches(
            "none: \\d{4,} deaths\noldest-first: \\d{4} deaths\n(week ending 2021-02-\\d\\d: \\d{2,3} deaths\n){2}");
  }

  @Test
  void soDoesR() {
    assumeTrue(
        System.getenv("CI") != null
            || Result.of(new ProcessBuilder("sh", "-c", "command -v Rscript")).status() == 0,
        "R is installed");
    assertThat(run("Rscript", "analyse.R").lines())
        .containsSubsequence(python.lines().toList())
        .anyMatch(line -> line.matches(".* 85\\+ +\\d+.*"));
  }

  private static String run(String program, String script) {
    ProcessBuilder command = product
        .command()
        .command(
            program,
            product.folder().resolve("examples/scripts").resolve(script).toString());
    command
        .environment()
        .putAll(Map.of(
            "VAXPLAN",
            product.folder().toString(),
            "LANG",
            "C.UTF-8",
            "HOME",
            product.user().toString()));
    return Result.of(command).ok();
  }
}
