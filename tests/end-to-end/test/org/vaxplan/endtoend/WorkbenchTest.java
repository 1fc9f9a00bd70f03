package org.vaxplan.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbenchTest {
  private static final String ALL = "all=true";

  @TempDir
  Path temporary;

  @Test
  void theWindowIsDrivenByKeyboardAndAgreesWithTheCommandLine() throws IOException {
    Product product = Product.unpack("linux-x86_64", temporary);
    product.install(hotspot(product)).ok();
    Path file = Files.writeString(
        product.user().resolve("mine.json"),
        product.run("scenario", "wallonia-uncertain").ok());
    try (Screen screen = new Screen()) {
      String deaths;
      try (TracedWorkbench workbench =
          new TracedWorkbench(screen, product.command("workbench", "mine.json"))) {
        assertThat(workbench.awaitPainted(ALL).get("deaths")).isEqualTo(deaths(product));
        screen.focus("^Wallonia.*mine.json. - Vaxplan");
        screen.press("ctrl+l");
        screen.type("80000");
        screen.focus("^[*]Wallonia");
        screen.press("ctrl+z");
        screen.focus("^Wallonia");
        screen.press("ctrl+y");
        screen.focus("^[*]Wallonia");

        // The installed strategy is the last that Add offers, and its option is the form's first
        // field.
        int windows = screen.windows(".*").size();
        screen.press("F5", "ctrl+t", "Tab", "space");
        Screen.await(() -> screen.windows(".*").size() > windows, () -> "Add shows no menu.");
        screen.press("End", "Return");
        workbench.awaitPainted(ALL, "mpc hotspot");
        workbench.awaitIdle();
        screen.press("Tab", "Tab", "3");
        deaths = workbench.awaitPainted(ALL, "hotspot:focus=3").get("deaths");

        screen.press("ctrl+3", "ctrl+q");
        screen.focus("^Save the scenario");
        screen.press("Return");
        assertThat(workbench.awaitExit()).as(workbench.output()).isZero();
        assertThat(workbench.output()).doesNotContain("Exception");
      }
      assertThat(file).content().contains("\"dailyCapacity\": 80000", "\"uncertainty\"");
      assertThat(deaths)
          .isEqualTo(deaths(
              product, "-s", "none", "-s", "oldest-first", "-s", "mpc", "-s", "hotspot:focus=3"));
      try (TracedWorkbench again = new TracedWorkbench(screen, product.command("workbench"))) {
        assertThat(again.awaitPainted(ALL).get("deaths")).isEqualTo(deaths);
      }
    }
  }

  @Test
  void twoWindowsOpenOnWalloniaDespiteADamagedLayout() throws IOException {
    Product product = Product.unpack("linux-x86_64", temporary);
    Path home = product.user().resolve("home");
    Files.writeString(
        Files.createDirectories(home.resolve("workbench")).resolve("settings.properties"),
        "bounds=9000\\n9000\\n3\\n3\nshares=0\\nx\ntab=gone\nstrategies=+gone\\n+mpc:x\nlastFile=/no/such.json\n");
    ProcessBuilder command = product.command("workbench");
    command.environment().put("VAXPLAN_HOME", home.toString());
    try (Screen screen = new Screen();
        TracedWorkbench first = new TracedWorkbench(screen, command)) {
      assertThat(first.awaitPainted(ALL).get("deaths")).startsWith("14,225.6 913.2 ");
      try (TracedWorkbench second = new TracedWorkbench(screen, command)) {
        assertThat(second.awaitPainted(ALL).get("strategies")).isEqualTo("none oldest-first mpc");
        assertThat(screen.windows("^Wallonia 2020 - Vaxplan")).hasSize(2);
      }
    }
  }

  @Test
  void theSettingsOfTheFirstReleaseBringBackItsStrategies() throws IOException {
    Product product = Product.unpack("linux-x86_64", temporary);
    Path home = product.user().resolve("home");
    Result.of(new ProcessBuilder(
            "cp", "-R", ReleasedOutputTest.RELEASE.resolve("stored").toString(), home.toString()))
        .ok();
    ProcessBuilder command = product.command("workbench");
    command.environment().put("VAXPLAN_HOME", home.toString());
    try (Screen screen = new Screen();
        TracedWorkbench workbench = new TracedWorkbench(screen, command)) {
      assertThat(workbench.awaitPainted(ALL).get("strategies"))
          .isEqualTo("none oldest-first mpc hotspot:focus=3");
    }
  }

  @Test
  void saysWhyThereCanBeNoWindow() throws IOException {
    Product full = Product.unpack("linux-x86_64", temporary.resolve("full"));
    full.run("workbench", "walonia").assertRefused("Did you mean");
    Result noDisplay = full.run("workbench");
    assertThat(noDisplay.status()).isEqualTo(1);
    assertThat(noDisplay.err()).hasLineCount(1).contains("needs a graphical desktop");
    Result headless = Product.unpack("headless", temporary.resolve("headless")).run("workbench");
    assertThat(headless.status()).isEqualTo(1);
    assertThat(headless.err()).hasLineCount(1).contains("command line only");
  }

  private static String deaths(Product product, String... flags) {
    ProcessBuilder compare = product.command("compare", "mine.json", "--format", "json");
    compare.command().addAll(List.of(flags));
    return Result.of(compare).runs().stream()
        .map(run -> String.format(Locale.ROOT, "%,.1f", run.get("deaths").getAsDouble()))
        .collect(Collectors.joining(" "));
  }

  /** The example's own sources, built without Maven to save time. */
  private static Path hotspot(Product product) throws IOException {
    Path example = product.folder().resolve("examples/strategy-plugin/plugin");
    return new PluginJar(product, "com.example.hotspot", "1.0.0")
        .file(
            "Hotspot.java",
            Files.readString(example.resolve("src/com/example/hotspot/Hotspot.java")))
        .file("plugin.xml", Files.readString(example.resolve("plugin.xml")))
        .build();
  }
}
