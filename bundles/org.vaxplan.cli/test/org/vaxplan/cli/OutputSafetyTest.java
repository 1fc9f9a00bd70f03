package org.vaxplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No command writes over what it reads, and a folder of results is whole or says that it is not. */
class OutputSafetyTest {
  private static final String MINE = "day,doses\n0,10\n";

  @TempDir
  private Path folder;

  /** An @ stands for the test's folder. */
  private Invocation run(String line) {
    return Invocation.of(Stream.of(line.split(" "))
        .map(word -> word.replace("@", folder + "/"))
        .toArray(String[]::new));
  }

  private List<String> names(Path directory) {
    return List.of(directory.toFile().list());
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      doses.csv    | compare wallonia -s replay:file=@doses.csv --out @
      doses.csv    | compare wallonia -s replay:file=@doses.csv --out @new/..
      d.xlsx       | compare wallonia -s replay:file=@d.xlsx --out @d.xlsx
      summary.json | compare @summary.json --out @
      summary.json | frontier @summary.json --out @
      s.html       | compare @s.html --report @s.html
      draws.csv    | ensemble wallonia-uncertain -s replay:file=@draws.csv --out @
      doses.csv    | plan wallonia --deaths @d.csv --doses @doses.csv --day 100 --out @
      scores.csv   | backtest wallonia --deaths @scores.csv --first 1 --last 2 --out @
      d.csv        | forecast wallonia --deaths @d.csv --date 2021-01-01 --hub @d.csv
      d.csv        | calibrate wallonia --deaths @d.csv --fit @d.csv
      d.csv        | calibrate wallonia --deaths @d.csv --out @./d.csv
      s.json       | calibrate @s.json --deaths @d.csv --fit @s.json
      p.csv        | import --contacts @c.csv --population @p.csv --r0 2 --infectious-days 5 --out @p.csv
      p.csv        | import wallonia --deliveries @p.csv --out @p.csv
      """)
  void anOutputMayNotReplaceAnInput(String input, String line) throws IOException {
    Files.writeString(folder.resolve(input), MINE);
    run(line).assertRefused(input, "would replace", "Nothing was written");
    assertThat(folder.resolve(input)).hasContent(MINE);
    assertThat(names(folder)).containsExactly(input);
  }

  @Test
  void linksDoNotHideAnInput() throws IOException {
    Path deaths = Files.writeString(folder.resolve("d.csv"), MINE);
    Files.createSymbolicLink(folder.resolve("soft.csv"), deaths);
    Files.createLink(folder.resolve("hard.csv"), deaths);
    Files.createSymbolicLink(folder.resolve("here"), folder);
    for (String alias : List.of("soft.csv", "hard.csv", "here/d.csv")) {
      run("calibrate wallonia --deaths @d.csv --fit @" + alias).assertRefused("--deaths", "--fit");
      run("calibrate wallonia --fit @d.csv --deaths @" + alias).assertRefused("would replace");
    }
  }

  @Test
  void twoOutputsMayNotBeOneFile() throws IOException {
    Files.createSymbolicLink(folder.resolve("link"), Path.of("x"));
    run("calibrate wallonia --deaths @d.csv --out @x --fit @x").assertRefused("also written");
    run("calibrate wallonia --deaths @d.csv --out @x --fit @link").assertRefused("also written");
    run("compare wallonia --out @x.html --report @x.html").assertRefused("also written");
  }

  @Test
  void aScenarioMayReplaceTheOneThatWasRead() throws IOException {
    Files.writeString(folder.resolve("s.json"), run("scenario wallonia").out());
    Files.writeString(folder.resolve("d.csv"), "day,vaccine,doses\n0,Shot,5000\n7,Shot,6000\n");
    Invocation result = run("import @s.json --deliveries @d.csv --out @s.json");
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(folder.resolve("s.json")).content().contains("6000");
  }

  @Test
  void aFailureWhileWritingLeavesTheOldRunWhole() throws IOException {
    run("compare wallonia -s none --out @");
    String doses = Files.readString(folder.resolve("doses.csv"));
    String days = Files.readString(folder.resolve("trajectories.csv"));
    Files.delete(folder.resolve("summary.json"));
    Files.createDirectory(folder.resolve("summary.json"));
    assertThat(run("compare wallonia -s oldest-first --out @").status()).isEqualTo(2);
    assertThat(folder.resolve("doses.csv")).hasContent(doses);
    assertThat(folder.resolve("trajectories.csv")).hasContent(days);
    assertThat(names(folder)).hasSize(3);
  }

  @Test
  void aTableThatThisRunLacksStaysAndIsNamedInTheSummary() throws IOException {
    Files.writeString(folder.resolve("regions.csv"), MINE);
    run("compare wallonia -s none --out @");
    run("compare wallonia -s none --out @");
    assertThat(folder.resolve("regions.csv")).hasContent(MINE);
    assertThat(folder.resolve("summary.json"))
        .content()
        .contains("regions.csv in this folder is not from this run");
  }

  @Test
  void jsonHoldsEveryWarningInTheOrderOfHarm() throws IOException {
    Files.writeString(folder.resolve("r.csv"), "day,age,doses\n1,85+,900000\n");
    Invocation result =
        run("compare wallonia-hospital -s replay:file=@r.csv -s none --format json --out @");
    List<String> shown = result
        .err()
        .lines()
        .filter(line -> line.startsWith("Warning: "))
        .map(line -> line.substring("Warning: ".length()))
        .toList();
    assertThat(result.json().getAsJsonArray("warnings").asList())
        .extracting(JsonElement::getAsString)
        .isEqualTo(shown);
    assertThat(shown.get(0)).contains("beds");
    assertThat(shown.get(shown.size() - 1)).doesNotContain("beds");
    assertThat(folder.resolve("summary.json")).hasContent(result.out());
  }
}
