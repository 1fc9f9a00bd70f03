package org.vaxplan.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbenchTest {
  private static final String ALL = "all=true";

  @TempDir
  Path temporary;

  @Test
  void editsAPluginAndTheLayoutAgreeWithTheCommandLineAndOutlastARestart() throws IOException {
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
        workbench.fill("Doses a day", "80000");
        screen.focus("^[*]Wallonia");
        screen.press("ctrl+z");
        screen.focus("^Wallonia");
        screen.press("ctrl+y");
        screen.focus("^[*]Wallonia");

        workbench.click("button", "Add");
        workbench.choose("Hotspot");
        workbench.awaitPainted(ALL, "mpc hotspot");
        workbench.fill("focus", "3");
        deaths = workbench.awaitPainted(ALL, "hotspot:focus=3").get("deaths");

        // The plugin's view is dragged to the right edge of the charts, to stand beside them.
        screen.press("alt+v");
        workbench.choose("Deaths by age");
        workbench.find("row", "85+ | ");
        workbench.drag("Deaths by age", 1240, 500);
        screen.press("ctrl+1");
        workbench.find("button", "R_eff");
        workbench.find("row", "85+ | ");

        screen.press("ctrl+q");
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
        again.find("row", "85+ | ");
        again.find("button", "R_eff");
      }
    }
  }

  @Test
  void theFirstStartOffersThreeWaysInAndEditsSurviveACrash() throws IOException {
    Product product = Product.unpack("linux-x86_64", temporary);
    ProcessBuilder command = product.command("workbench");
    Path home = product.user().resolve("home");
    command.environment().put("VAXPLAN_HOME", home.toString());
    try (Screen screen = new Screen()) {
      try (TracedWorkbench workbench = new TracedWorkbench(screen, command)) {
        screen.focus("^Wallonia 2020 - Vaxplan");
        workbench.find("button", "Use Your Own Files");
        workbench.find("button", "Plan This Week");
        workbench.click("button", "Explore an Example");
        screen.focus("^Open an example");
        screen.press("Return");
        workbench.awaitPainted(ALL);
        screen.focus("^Wallonia 2020 - Vaxplan");
        workbench.fill("Doses a day", "0");
        workbench.awaitPainted(ALL, "deaths=15,592 15,592");
        workbench.crash();
      }
      try (TracedWorkbench again = new TracedWorkbench(screen, command)) {
        assertThat(again.awaitPainted(ALL).get("deaths")).startsWith("15,592 15,592");
        screen.focus("^[*]Wallonia 2020 - Vaxplan");
      }
    }
  }

  @Test
  void aSmallScreenShowsFiveStrategiesWithTheWinnerAndTheirWarnings() throws IOException {
    Product product = Product.unpack("linux-x86_64", temporary);
    Path home = product.user().resolve("home");
    Files.writeString(
        Files.createDirectories(home.resolve("workbench")).resolve("settings.properties"),
        "strategies=+none\\n+proportional\\n+most-contacts-first\\n+priority:ages=0-24\\n+priority:ages=25-44\\n+oldest-first\n");
    ProcessBuilder command = product.command("workbench", "wallonia-two-vaccines");
    command.environment().put("VAXPLAN_HOME", home.toString());
    try (Screen screen = new Screen();
        TracedWorkbench workbench = new TracedWorkbench(screen, command)) {
      List<Double> deaths = Stream.of(workbench.awaitPainted(ALL).get("deaths").split(" "))
          .map(text -> Double.valueOf(text.replace(",", "")))
          .toList();
      List<String> inSight = workbench.controls("row").stream()
          .filter(row -> row.get("text").contains(" | ") && !row.is("cutOff"))
          .map(row -> row.get("text"))
          .toList();
      assertThat(inSight).hasSizeGreaterThanOrEqualTo(5);
      assertThat(inSight.get(0))
          .contains(String.format(Locale.ROOT, "%,.0f", Collections.min(deaths)));

      screen.focus(" - Vaxplan");
      workbench.click("row", "oldest-first | ");
      screen.press("Return");
      screen.focus("^Warnings of oldest-first");
      workbench.find("label", "oldest-first: ");
    }
  }

  @Test
  void aPluginWithOnlyAViewIsInstalledAndUpgradedInTheWindow() throws IOException {
    Product product = Product.unpack("linux-x86_64", temporary);
    try (Screen screen = new Screen();
        TracedWorkbench workbench =
            new TracedWorkbench(screen, product.command("workbench", "wallonia"))) {
      for (String version : List.of("1.0.0", "2.0.0")) {
        Files.copy(countingView(product, version), product.user().resolve(version + ".jar"));
        screen.focus(" - Vaxplan");
        screen.press("alt+p");
        workbench.choose("Install");
        screen.focus("^Install a plugin");
        screen.press("ctrl+l");
        screen.type(version + ".jar");
        screen.press("Return");
        screen.focus("^Install " + version);
        workbench.click("button", "Install");
        workbench.find("tab", "Curves");
        workbench.awaitIdle();
        screen.focus(" - Vaxplan");
        screen.press("alt+v");
        workbench.choose("Count");
        workbench.find("label", "Version " + version + " sees 3 runs");
      }
      assertThat(workbench.output()).doesNotContain("Exception");
    }
  }

  @Test
  void twoWindowsOpenOnWalloniaDespiteADamagedLayout() throws IOException {
    Product product = Product.unpack("linux-x86_64", temporary);
    Path home = product.user().resolve("home");
    Files.writeString(
        Files.createDirectories(home.resolve("workbench")).resolve("settings.properties"),
        "bounds=9000\\n9000\\n3\\n3\nshares=0\\nx\nlayout=row 1 2\\nstack 1 curves\ntab=gone\nstrategies=+gone\\n+mpc:x\nlastFile=/no/such.json\n");
    ProcessBuilder command = product.command("workbench");
    command.environment().put("VAXPLAN_HOME", home.toString());
    try (Screen screen = new Screen();
        TracedWorkbench first = new TracedWorkbench(screen, command)) {
      assertThat(first.awaitPainted(ALL).get("deaths")).startsWith("15,592 2,185 ");
      try (TracedWorkbench second = new TracedWorkbench(screen, command)) {
        assertThat(second.awaitPainted(ALL).get("strategies")).isEqualTo("none oldest-first mpc");
        Screen.await(() -> screen.windows("^Wallonia 2020 - Vaxplan").size() == 2, second::output);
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
  void release11sLayoutStrategiesAndUnsavedEditsComeBack() throws IOException {
    Product product = Product.unpack("linux-x86_64", temporary);
    Path home = Files.createDirectories(product.user().resolve("home"));
    Result.of(new ProcessBuilder(
            "cp",
            "-R",
            Product.CHECKOUT
                .resolve("tests/end-to-end/release-1.1/stored/workbench")
                .toString(),
            home.toString()))
        .ok();
    ProcessBuilder command = product.command("workbench");
    command.environment().put("VAXPLAN_HOME", home.toString());
    try (Screen screen = new Screen();
        TracedWorkbench workbench = new TracedWorkbench(screen, command)) {
      assertThat(workbench.awaitPainted(ALL).get("strategies")).isEqualTo("oldest-first mpc");
      screen.focus("^[*]Wallonia 2020 - Vaxplan");
      assertThat(workbench.find("scenario", "*Wallonia").get("dailyCapacity")).isEqualTo("40000");
      // Fit had been dragged beside the charts, and stays there. The editors have gone to Describe.
      assertThat(workbench.find("tab", "Fit").number("x"))
          .isGreaterThan(workbench.find("tab", "Doses").number("x"));
      workbench.find("button", "Open");
      assertThat(workbench.texts("tab")).doesNotContain("Groups");
      screen.press("ctrl+g");
      workbench.find("button", "Add Group");
      assertThat(workbench.output()).doesNotContain("Exception");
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
        .map(run -> String.format(Locale.ROOT, "%,.0f", run.get("allDeaths").getAsDouble()))
        .collect(Collectors.joining(" "));
  }

  private static Path countingView(Product product, String version) throws IOException {
    return new PluginJar(product, "org.acme.count", version)
        .file("Count.java", """
            package org.acme;
            import org.eclipse.swt.widgets.*;
            import org.vaxplan.workbench.views.*;
            public class Count implements ResultsView {
              private Label label;
              public void create(Composite parent) { label = new Label(parent, 0); }
              public void show(ComparisonResults results) {
                label.setText("Version %s sees " + results.runs().size() + " runs");
              }
            }""".formatted(version))
        .header("Import-Package", "org.eclipse.swt.widgets,org.vaxplan.workbench.views")
        .file("plugin.xml", """
            <plugin><extension point="org.vaxplan.workbench.views">
              <view id="count" name="Count" class="org.acme.Count"/>
            </extension></plugin>""")
        .build();
  }

  /** The example's own sources, built without Maven to save time. */
  private static Path hotspot(Product product) throws IOException {
    Path example = Product.CHECKOUT.resolve("examples/strategy-plugin/plugin");
    return new PluginJar(product, "com.example.hotspot", "1.0.0")
        .file(
            "Hotspot.java",
            Files.readString(example.resolve("src/com/example/hotspot/Hotspot.java")))
        .file(
            "DeathsByAge.java",
            Files.readString(example.resolve("src/com/example/hotspot/DeathsByAge.java")))
        .header(
            "Import-Package",
            "org.eclipse.swt,org.eclipse.swt.widgets,org.vaxplan.model,org.vaxplan.strategy,org.vaxplan.workbench.views")
        .file("plugin.xml", Files.readString(example.resolve("plugin.xml")))
        .build();
  }
}
