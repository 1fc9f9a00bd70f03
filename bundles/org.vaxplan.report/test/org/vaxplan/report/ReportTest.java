package org.vaxplan.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.analysis.Frontier;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Setting;
import org.vaxplan.report.figure.Palette;
import org.vaxplan.store.results.ComparisonOutput;
import org.vaxplan.store.results.Measure;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.strategy.run.Run;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class ReportTest {
  private static final Provenance MADE = new Provenance(
      "1.2.3",
      setting -> setting.key().equals("strategy") ? "-s" : "--" + setting.key(),
      List.of());

  private static String html(Comparison comparison) {
    return ComparisonReport.html(
        new ComparisonOutput(comparison, comparison.defaultBaseline()), Palette.EMPTY, MADE);
  }

  @Test
  void thePageHasEveryPartAndNeedsNothingElse() {
    String html = html(Runs.compare(Runs.WALLONIA, "old", "idle", "bound=1000"));
    Document page = Runs.parse(html);
    assertThat(Runs.texts(page, "h2"))
        .contains("Findings", "Results", "Warnings", "Assumptions", "Reproducing this report");
    assertThat(Runs.texts(page, "title"))
        .contains("Doses by age", "Deceased, by age", "The bound on deaths, and what followed");
    assertThat(Runs.texts(page, "td"))
        .containsSubsequence("2,185", "baseline", "913", "15,592", "-13,407 (-613.6%)", "14,225");
    assertThat(Runs.texts(page, "strong")).contains("913").doesNotContain("14,225", "0", "never");
    assertThat(html.replace("http://www.w3.org/2000/svg", ""))
        .contains("Vaxplan 1.2.3")
        .doesNotContain("<script", "http:", "https:", "src=", "url(", "NaN");
  }

  @Test
  void anEpidemicThatBurnsOutEarlyIsNotMarkedForItsFewLaterDeaths() {
    Comparison comparison =
        Runs.compare(ScenarioFiles.builtIn("wallonia-two-vaccines"), "idle", "old");
    Run idle = comparison.runs().get(0);
    assertThat(Measure.LATER_DEATHS.of(idle).orElseThrow())
        .isLessThan(Measure.LATER_DEATHS.of(comparison.runs().get(1)).orElseThrow());
    assertThat(Runs.texts(Runs.parse(html(comparison)), "strong"))
        .isNotEmpty()
        .doesNotContain(Measure.LATER_DEATHS.text(idle));
  }

  @Test
  void theScenarioInThePageIsTheOneThatWasRun() {
    Scenario scenario = Runs.WALLONIA.toBuilder().name("Li\u00e8ge </pre> & %s").build();
    Document page = Runs.parse(html(Runs.compare(scenario, "old")));
    assertThat(ScenarioFiles.parse(Runs.texts(page, "pre").get(1))).isEqualTo(scenario);
    String link = ((Element) page.getElementsByTagName("a").item(0)).getAttribute("href");
    byte[] download = Base64.getDecoder().decode(link.substring(link.indexOf(',') + 1));
    assertThat(ScenarioFiles.parse(new String(download, StandardCharsets.UTF_8)))
        .isEqualTo(scenario);
  }

  @Test
  void namesStayText() {
    List<Group> groups = List.of(
        Group.of("<script>", 1e5, 0.1, 0.2, 0.01, 10), Group.of("=1+1", 1e5, 0.1, 0.2, 0.01, 10));
    Scenario scenario = Scenario.builder(
            "<script>alert(1)</script>",
            30,
            groups,
            ContactMatrix.of(new double[][] {{2, 1}, {1, 2}}),
            Vaccination.of(0, 1000))
        .annotations(Map.of("description", "<img src=x> \u0001"))
        .build();
    Document page = Runs.parse(html(Runs.compare(scenario, "<script>&\"", "broken")));
    assertThat(Stream.of("script", "img", "b").flatMap(tag -> Runs.texts(page, tag).stream()))
        .isEmpty();
    assertThat(Runs.texts(page, "h1")).containsExactly("<script>alert(1)</script>");
    assertThat(Runs.texts(page, "th")).contains("<script>", "=1+1", "<script>&\"");
    assertThat(Runs.texts(page, "text")).contains("<script>", "=1+1", "<script>&\"");
    assertThat(Runs.texts(page, "li")).anyMatch(text -> text.contains("<b>boom</b>"));
  }

  @Test
  void scenariosAtTheLimitsStillGiveAPage() {
    Scenario healthy =
        Runs.WALLONIA.toBuilder().eachGroup(group -> group.withInfected(0)).build();
    Scenario late = Runs.WALLONIA.toBuilder().days(60).build();
    Scenario brief =
        Runs.WALLONIA.toBuilder().days(1).vaccination(Vaccination.of(0, 0)).build();
    for (Scenario scenario : List.of(healthy, late, brief)) {
      String html = html(Runs.compare(scenario, "idle", "old", "young", "bound=5"));
      assertThat(Runs.texts(Runs.parse(html), "figure")).isNotEmpty();
      assertThat(html.replaceAll("base64,[^\"]*", "")).doesNotContain("NaN", "Infinity");
    }
    assertThat(Runs.texts(Runs.parse(html(Runs.compare(Runs.WALLONIA, "broken"))), "td"))
        .contains("failed: see the warnings");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aShellReadsTheCommandAsTheSameWords() throws IOException {
    List<String> words = List.of(
        "-s",
        "mpc:horizon=60,epsilon=0.05",
        "it's",
        "a b",
        "$HOME",
        "`id`",
        "*",
        "~",
        "",
        "=1+1",
        "a\nb;\\");
    String line = MADE.commandLine(
        "compare", words.stream().map(Setting.of("strategy")::to).toList());
    Process shell = new ProcessBuilder("sh", "-c", "printf '%s|' " + line).start();
    assertThat(new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .isEqualTo("vaxplan|compare|scenario.json|-s|" + String.join("|-s|", words)
            + "|--report|reproduced.html|");
  }

  @Test
  void aFrontierSaysWhatSpeedCosts() {
    List<Run.Completed> runs =
        Runs.compare(Runs.WALLONIA, "young", "twin", "old").completed();
    Frontier frontier = new Frontier(
        Runs.WALLONIA,
        List.of(new Frontier.Point(40, runs.get(0)), new Frontier.Point(57, runs.get(1))),
        runs.get(2));
    Document page = Runs.parse(FrontierReport.html(frontier, 7, MADE));
    String extra = Numbers.grouped(
        runs.get(0).outcomes().allDeaths() - runs.get(2).outcomes().allDeaths(), 1);
    assertThat(Runs.texts(page, "section").get(0))
        .contains(
            "within 40 days",
            extra + " more deaths",
            "gives 2,185 deaths and eradicates the disease in 57 days",
            "is 57 days, with the same deaths");
    assertThat(Runs.texts(page, "pre").get(0))
        .isEqualTo("vaxplan frontier scenario.json --points 7 --report reproduced.html");
  }

  @Test
  void aFrontierWithNoPointsSaysSo() {
    Frontier frontier = new Frontier(
        Runs.WALLONIA,
        List.of(),
        Runs.compare(Runs.WALLONIA, "idle").completed().get(0));
    assertThat(Runs.texts(Runs.parse(FrontierReport.html(frontier, 7, MADE)), "section")
            .get(0))
        .contains(
            "No plan was found that eradicates the disease by day 140.",
            "15,592 deaths and does not eradicate");
  }
}
