package org.vaxplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaxplan.model.Distribution;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Uncertainty;
import org.vaxplan.model.Uncertainty.Input;
import org.vaxplan.model.Uncertainty.Parameter;
import org.vaxplan.store.results.Measure;
import org.vaxplan.store.scenario.ScenarioFiles;

class EnsembleCommandTest {
  private static final String RULES = "-s oldest-first -s proportional";
  private static final String SMALL = "ensemble wallonia-uncertain --draws 10 --seed 7 " + RULES;
  private static final List<String> FILES =
      List.of("draws.csv", "curves.csv", "summary.json", "run.json");

  @TempDir
  private Path folder;

  /** Words that start with @ are paths in the folder. */
  private Invocation run(String line) {
    return Invocation.of(Arrays.stream(line.split(" "))
        .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
        .toArray(String[]::new));
  }

  private Invocation done(String line) {
    Invocation invocation = run(line);
    assertThat(invocation.status()).as(invocation.err()).isZero();
    return invocation;
  }

  private void assertSameFiles(String one, String other) {
    for (String file : FILES) {
      assertThat(folder.resolve(one).resolve(file))
          .hasSameBinaryContentAs(folder.resolve(other).resolve(file));
    }
  }

  private void save(Scenario scenario) {
    ScenarioFiles.write(folder.resolve("s.json"), scenario);
  }

  private static Scenario drawing(Input input) {
    return ScenarioFiles.builtIn("wallonia").toBuilder()
        .uncertainty(Uncertainty.NONE.withInputs(List.of(input)))
        .build();
  }

  @Test
  void threadsAndShardsGiveTheSameFiles() throws IOException {
    // More draws than keep their curves, so that the last shard has none.
    String line = "ensemble wallonia-uncertain --draws 400 --seed 7 -s oldest-first";
    String printed = done(line + " --threads 1 --out @one --report @one.html").out();
    done(line + " --threads 2 --out @two");
    for (int shard = 1; shard <= 3; shard++) {
      done(line + " --shard " + shard + "/3 --out @s" + shard);
    }
    assertThat(done("merge @s3 @s1 @s2 --out @merged --report @merged.html").out())
        .isEqualTo(printed);
    assertSameFiles("one", "two");
    assertSameFiles("one", "merged");
    assertThat(folder.resolve("merged.html")).hasSameBinaryContentAs(folder.resolve("one.html"));
    assertThat(Files.readAllLines(folder.resolve("one/draws.csv"))).hasSize(401);
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0.01, 0.5", "0.43, 0.6", "0.8, 0.3", "0.9999, 1", "1, 0.9999", "1, 1"})
  void aRunCutAnywhereResumesToTheSameFiles(double rows, double curves) throws IOException {
    done(SMALL + " --out @whole");
    done(SMALL + " --out @cut");
    Files.delete(folder.resolve("cut/summary.json"));
    cut("cut/draws.csv", rows);
    cut("cut/curves.csv", curves);
    assertThat(done(SMALL + " --out @cut").err().contains("Resuming")).isEqualTo(rows > 0.1);
    assertSameFiles("whole", "cut");
  }

  @Test
  void storedDrawsAreNotRunAgain() throws IOException {
    done(SMALL + " --out @a");
    Path file = folder.resolve("a/draws.csv");
    Files.writeString(file, Files.readString(file).replaceFirst("was cut", "was planted"));
    cut("a/draws.csv", 0.5);
    assertThat(done(SMALL + " --out @a").err()).contains("was planted");
  }

  @ParameterizedTest
  @CsvSource({
    "--seed 7, --seed 8, 'seed 7, not seed 8'",
    "--draws 10, --draws 20, '10 draws, not 20 draws'",
    "-s proportional, -s none, the strategies oldest-first and proportional",
    "wallonia-uncertain, wallonia, another scenario",
    "--seed 7, --seed 7 --shard 1/2, 'shard 1/1, not 1/2'"
  })
  void aFolderOfOtherWorkIsRefusedAndKept(String old, String changed, String message) {
    done(SMALL + " --out @a");
    done(SMALL + " --out @copy");
    run(SMALL.replace(old, changed) + " --out @a").assertRefused(message, "left as they are");
    assertSameFiles("a", "copy");
  }

  @Test
  void foreignAndEditedFilesAreRefusedAndKept() throws IOException {
    done("compare wallonia -s none --out @compared");
    run(SMALL + " --out @compared").assertRefused("summary.json");
    done(SMALL + " --out @a");
    Path file = folder.resolve("a/draws.csv");
    String original = Files.readString(file);
    Map<String, String> edits = Map.of(
        "line 1", original.replace("\n", "\r\n"),
        "line 4", original.replaceFirst("\n2,oldest-first,", "\n2,oldest-first,1"),
        "line 22", original + "note\n");
    for (Map.Entry<String, String> edit : edits.entrySet()) {
      Files.writeString(file, edit.getValue());
      run(SMALL + " --out @a").assertRefused("draws.csv: " + edit.getKey() + ":");
      assertThat(Files.readString(file)).isEqualTo(edit.getValue());
    }
    Files.writeString(folder.resolve("a/run.json"), "{\"format\": 1, \"scen");
    run(SMALL + " --out @a").assertRefused("run.json");
  }

  @Test
  void aFolderInUseIsRefused() throws IOException {
    done(SMALL + " --out @a");
    try (FileChannel other =
        FileChannel.open(folder.resolve("a/.lock"), StandardOpenOption.WRITE)) {
      other.lock();
      run(SMALL + " --out @a").assertRefused("another process");
    }
  }

  @Test
  void mergeRefusesShardsThatDoNotMakeOneWhole() throws IOException {
    done(SMALL + " --shard 1/2 --out @s1");
    done(SMALL + " --shard 2/2 --out @s2");
    done(SMALL + " --shard 2/3 --out @third");
    done(SMALL.replace("--seed 7", "--seed 8") + " --shard 2/2 --out @other");
    run("merge @s1 --out @m").assertRefused("shard 2 of 2 is missing");
    run("merge @s1 @s2 @s1 --out @m").assertRefused("1/2 is given twice");
    run("merge @s1 @other --out @m").assertRefused("seed 8, not seed 7");
    run("merge @s1 @third --out @m").assertRefused("3 shards, not 2");
    run("merge @s1 @nowhere --out @m").assertRefused("no such folder");
    run("merge @s1 @s2 --out @s1").assertRefused("shard 1/2, not 1/1");
    cut("s2/draws.csv", 0.7);
    run("merge @s1 @s2 --out @m").assertRefused("unfinished: it has 3 of its 5 draws");
    assertThat(folder.resolve("m")).doesNotExist();
  }

  @Test
  void withNoUncertaintyItEqualsCompare() {
    JsonArray compared =
        run("compare wallonia --format json " + RULES).json().getAsJsonArray("runs");
    JsonArray drawn =
        run("ensemble wallonia --draws 3 --format json " + RULES).json().getAsJsonArray("runs");
    for (int s = 0; s < compared.size(); s++) {
      for (Measure measure : Measure.values()) {
        JsonElement expected = compared.get(s).getAsJsonObject().get(measure.key());
        JsonElement spread = drawn.get(s).getAsJsonObject().get(measure.key());
        assertThat(
                spread.isJsonNull()
                    ? List.of(spread)
                    : spread.getAsJsonObject().asMap().values())
            .as(measure.key())
            .containsOnly(expected);
      }
    }
  }

  @Test
  void aDrawThatCannotBeRunIsRecordedAndCounted() throws IOException {
    save(drawing(Input.value(Parameter.R0, Distribution.uniform(1, 9))));
    Invocation invocation = run("ensemble @s.json --draws 20 -s none --out @a --format json");
    List<String> rows = Files.readAllLines(folder.resolve("a/draws.csv"));
    long failed =
        rows.stream().filter(row -> row.contains("force of infection")).count();
    assertThat(rows).hasSize(21);
    assertThat(failed)
        .isBetween(1L, 19L)
        .isEqualTo(invocation.json().get("failedDraws").getAsLong());
    assertThat(invocation.err()).contains("none failed in");
    assertThat(done("merge @a --format json").out()).isEqualTo(invocation.out());
  }

  @Test
  void aStrategyThatAlwaysFailsFailsTheCommand() {
    save(drawing(Input.value(Parameter.R0, Distribution.fixed(500))));
    Invocation invocation = run("ensemble @s.json --draws 2 --report @r.html " + RULES);
    assertThat(invocation.status()).isEqualTo(1);
    assertThat(invocation.err()).contains("oldest-first failed in every draw");
    assertThat(invocation.out()).doesNotContain("NaN");
    assertThat(folder.resolve("r.html"))
        .content()
        .contains("Every run failed")
        .doesNotContain("NaN");
  }

  @Test
  void namesStayTextAndSurviveAMerge() throws IOException {
    List<String> names = List.of("<script>", "=1+1", "a,\"b\"\nc", "65-74", "75-84", "85+");
    Scenario plain = ScenarioFiles.builtIn("wallonia-uncertain");
    Iterator<String> name = names.iterator();
    save(plain.toBuilder()
        .name("<script>")
        .eachGroup(group -> Group.of(
            name.next(),
            group.population(),
            group.transmission(),
            group.recoveryRate(),
            group.deathRate(),
            group.infected()))
        .build());
    String printed =
        done("ensemble @s.json --draws 40 --out @a --report @r.html " + RULES).out();
    assertThat(folder.resolve("r.html"))
        .content()
        .contains("&lt;script&gt;")
        .doesNotContain("<script");
    assertThat(Files.readString(folder.resolve("a/draws.csv")))
        .contains("[=1+1]")
        .doesNotContainPattern("(?m)(^|,)\"?=");
    assertThat(done("merge @a").out()).isEqualTo(printed);
  }

  @Test
  void rankingAndBaselineCanBeChangedAfterwards() {
    assertThat(winShare(run(SMALL + " --out @a --format json").json())).isEqualTo(1);
    JsonObject json = run("merge @a --rank-by infections --baseline proportional --format json")
        .json();
    assertThat(winShare(json)).isZero();
    assertThat(json.get("baseline").getAsString()).isEqualTo("proportional");
  }

  @ParameterizedTest
  @CsvSource({
    "--draws 0, --draws",
    "--shard 0/3 --out @a, from 1 to N",
    "--shard 2 --out @a, I/N",
    "--shard 1/2, --out",
    "--draws 2 --shard 1/3 --out @a, too many",
    "--shard 1/2 --out @a --report @r.html, merge",
    "--baseline nobody, not among",
    "--rank-by peakIcu, Use one of",
    "-s none, named twice",
    "-s oldest-first:speed=2 --out @a, no such option"
  })
  void badUsageIsRefusedBeforeAnythingIsWritten(String flags, String message) {
    run("ensemble wallonia-uncertain -s none " + flags).assertRefused(message);
    assertThat(folder).isEmptyDirectory();
  }

  private static double winShare(JsonObject summary) {
    return summary
        .getAsJsonArray("runs")
        .get(0)
        .getAsJsonObject()
        .get("winShare")
        .getAsDouble();
  }

  private void cut(String file, double share) throws IOException {
    try (FileChannel channel = FileChannel.open(folder.resolve(file), StandardOpenOption.WRITE)) {
      channel.truncate((long) (share * channel.size()));
    }
  }
}
