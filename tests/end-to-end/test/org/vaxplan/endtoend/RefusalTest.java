package org.vaxplan.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each refusal gives its reason, and leaves the one installed plugin as it was. */
class RefusalTest {
  private static Product product;
  private static Map<Path, Integer> store;

  @BeforeAll
  static void install(@TempDir Path temporary) throws IOException {
    product = Product.unpack("headless", temporary);
    product.install(plugin("test.first", "2.0.0", "first").build()).ok();
    store = Product.snapshot(product.store());
  }

  @AfterEach
  void nothingHasChanged() throws IOException {
    assertThat(Product.snapshot(product.store())).isEqualTo(store);
  }

  @AfterAll
  static void theFirstStillRuns() {
    product.run("compare", "wallonia", "-s", "first").ok();
  }

  @ParameterizedTest
  @CsvSource({
    "test.second, mpc, the strategy id mpc is taken by a built-in strategy",
    "test.second, first, the strategy id first is taken by the plugin test.first",
    "test.second, Two Words, not a valid strategy id",
    "test.first, first, older than the installed 2.0.0",
    "org.vaxplan.strategies, second, is part of Vaxplan"
  })
  void aClashOfNames(String id, String strategy, String reason) throws IOException {
    product.install(plugin(id, "1.0.0", strategy).build()).assertRefused(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Import-Package | org.vaxplan.strategy;version=\"[2.0.0,3.0.0)\" | org.vaxplan.strategy from version 2.0.0 to below 3.0.0, but this Vaxplan has version 1.",
        "Require-Bundle | org.example.absent | needs the bundle org.example.absent",
        "Bundle-RequiredExecutionEnvironment | JavaSE-99 | needs Java 99",
        "Import-Package | org.vaxplan.model,org.vaxplan.model | is not valid",
        "Bundle-SymbolicName | test.first | singleton:=true",
        "Bundle-Version | three | not a valid Bundle-Version"
      })
  void anUpgradeWithAnUnsuitableManifest(String header, String value, String reason)
      throws IOException {
    product
        .install(plugin("test.first", "3.0.0", "first").header(header, value).build())
        .assertRefused(reason);
  }

  @Test
  void whatIsNoPlugin() throws IOException {
    product.install(Path.of("absent.zip")).assertRefused("absent.zip", "no such file");
    product.install(Path.of(".")).assertRefused("not a p2 site");
    product
        .install(Files.writeString(product.user().resolve("page.zip"), "<html>"))
        .assertRefused("not a zip");
    product
        .install(new PluginJar(product, "test.empty", "1.0.0").file("a.txt", "").build())
        .assertRefused("no strategy");
    product
        .install(plugin("test.second", "1.0.0", "second")
            .file("plugin.xml", "<plugin>\n<extension>")
            .build())
        .assertRefused("plugin.xml of test.second, line 2");
  }

  @Test
  void whatCannotBeRemoved() {
    product.run("plugins", "remove", "test.frist").assertRefused("no such plugin", "test.first");
    product.run("plugins", "remove", "mpc").assertRefused("part of Vaxplan");
  }

  private static PluginJar plugin(String id, String version, String strategy) {
    return new PluginJar(product, id, version).strategy(strategy, PluginJar.IDLE);
  }
}
