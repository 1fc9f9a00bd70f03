package org.vaxplan.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultyPluginTest {
  /** Each fault strikes on day 63, the fourth day of doses in wallonia. */
  private static final String ON_DAY_63 = """
      return today -> {
        double[] doses = new double[today.state().size()];
        if (today.day() == 63) { %s }
        return Decision.of(doses);
      };
      """;

  private static Product product;

  @BeforeAll
  static void install(@TempDir Path temporary) throws IOException {
    product = Product.unpack("headless", temporary);
    PluginJar jar = new PluginJar(product, "test.faulty", "1.0.0")
        .declare("no-class", "test.faulty.Missing")
        .declare("no-strategy", "java.lang.Object")
        .strategy(
            "bad-initializer", "static int size = Integer.parseInt(\"many\");", PluginJar.IDLE)
        .strategy("no-start", "throw new IllegalStateException(\"not today\");");
    Map.of(
            "throws", "throw new IllegalStateException(\"out of ideas\");",
            "overflows", "start(context).decide(today);",
            "nan", "doses[1] = Double.NaN;",
            "negative", "doses[1] = -5;",
            "short", "doses = new double[2];",
            "endless", "while (doses.length > 0) {}",
            "exits", "System.exit(0);",
            "prints", "System.out.println(\"chatter\");",
            "clears", "context.scenario().groups().clear();",
            "meddles", """
                try {
                  java.lang.reflect.Field values = today.state().getClass().getDeclaredField("values");
                  values.setAccessible(true);
                  java.util.Arrays.fill((double[]) values.get(today.state()), 0);
                } catch (ReflectiveOperationException renamed) {
                  throw new AssertionError(renamed);
                }
                """)
        .forEach((id, fault) -> jar.strategy(id, ON_DAY_63.formatted(fault)));
    product.install(jar.build()).ok();
  }

  @ParameterizedTest
  @CsvSource({
    "no-class, while loading, test.faulty.Missing",
    "no-strategy, while loading, ClassCastException",
    "bad-initializer, while loading, NumberFormatException",
    "no-start, before day 0, not today",
    "throws, on day 63, out of ideas",
    "overflows, on day 63, StackOverflowError",
    "nan, on day 63, NaN doses for group 25-44",
    "negative, on day 63, -5 doses for group 25-44",
    "short, on day 63, 2 groups instead of 6",
    "clears, on day 63, UnsupportedOperationException",
    "meddles, on day 63, changed the state",
    "endless, on day 63, did not return",
    "exits, on day 63, called System.exit"
  })
  void aFaultFailsOnlyItsOwnRun(String id, String when, String cause) {
    Result result = product.run(
        "compare",
        "wallonia",
        "-s",
        id,
        "-s",
        "oldest-first",
        "--format",
        "json",
        "--time-limit",
        "5");
    assertThat(result.status()).as(result.err()).isEqualTo(1);
    assertThat(result.err())
        .hasLineCount(1)
        .startsWith("Error: Strategy " + id + " (from test.faulty) failed " + when)
        .contains(cause);
    assertThat(result.runs().get(1).get("deaths").getAsDouble()).isCloseTo(913.187, within(0.001));
  }

  @Test
  void whatAPluginPrintsStaysOutOfTheResults() {
    Result result = product.run("compare", "wallonia", "-s", "prints", "--format", "json");
    assertThat(result.ok()).doesNotContain("chatter");
    assertThat(result.runs()).hasSize(1);
    assertThat(result.err()).contains("chatter");
  }

  @Test
  void theListOfStrategiesNamesThoseThatDoNotLoad() {
    Result result = product.run("strategies");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).contains("oldest-first", "throws");
    assertThat(result.err()).hasLineCount(3).contains("no-class", "no-strategy", "bad-initializer");
  }
}
