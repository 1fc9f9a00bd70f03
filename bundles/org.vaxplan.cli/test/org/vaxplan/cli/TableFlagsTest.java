package org.vaxplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The flags that reach the readers of tables: those of inspect, of deliveries, and map and skip. */
class TableFlagsTest {
  private static final String PEOPLE =
      "age,n\n0-19,200000\n20-59,750000\nElders,50000\nRazem,1000000\n";

  @TempDir
  Path folder;

  @Test
  void inspectPrintsWhatWasUnderstoodAndWhatWasLeftOut() throws IOException {
    String file = file("people.csv", PEOPLE);
    Invocation refused = Invocation.of("inspect", file);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("row 4", "--map Elders=60+", "--skip Elders");

    Invocation read = Invocation.of("inspect", file, "--map", "Elders=60+");
    assertThat(read.status()).isZero();
    assertThat(read.out())
        .contains(
            "population",
            "0-19, 20-59, 60+",
            "1,000,000 people in 3 bands",
            "row 5: \"Razem\" is the total");
    assertThat(Invocation.of("inspect", file, "--map", "Elders=60+", "--format", "json")
            .json()
            .get("kind")
            .getAsString())
        .isEqualTo("population");
    Invocation.of("inspect", file, "--as", "poplation").assertRefused("--as", "population");
  }

  @Test
  void aMatrixOverSharesIsWarnedOfAndReadByItsUnit() throws IOException {
    // One person's contacts are 8 and 3.2, and 0.8 and 6, and the groups hold 20% and 80% of the
    // people.
    List<String> command = List.of(
        "import",
        "--r0",
        "1.2",
        "--infectious-days",
        "5",
        "--contacts",
        file("contacts.csv", "age,0-19,20+\n0-19,40,4\n20+,4,7.5\n"),
        "--population",
        file("people.csv", "age,n\n0-19,200000\n20+,800000\n"));
    assertThat(run(command).err()).contains("symmetric", "--contacts-unit per-share");
    assertThat(
            run(command, "--contacts-unit", "per-share").json().get("contacts").toString())
        .isEqualTo("[[8,3.2],[0.8,6]]");
  }

  @Test
  void deliveriesGoOntoAnExistingScenario() throws IOException {
    List<String> command = List.of(
        "import",
        "wallonia",
        "--start-date",
        "2021-01-01",
        "--deliveries",
        file(
            "deliveries.csv",
            "date,vaccine,to,doses\n2021-03-02,Alpha,Home,900\n2021-03-02,Alpha,Abroad,50\n"));
    Invocation imported = run(command, "--deliveries-skip", "Abroad");
    assertThat(imported.json().get("vaccination").toString())
        .contains("\"deliveries\":[{\"day\":60,\"doses\":900}]");
    assertThat(imported.err()).contains("deliveries.csv: read 900 doses");
    run(command, "--r0", "2").assertRefused("--r0", "takes only deliveries");
    Invocation.of("import", "wallonia").assertRefused("--deliveries");
  }

  @Test
  void replayMapsAndSkipsLabels() throws IOException {
    String replay = "replay:file="
        + file("doses.csv", "day,age,doses\n70,85+,100\n70,Phase 1a,20\n70,Phase 1b,3\n");
    Invocation refused = Invocation.of("compare", "wallonia", "-s", replay);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("skip=Phase 1a");
    assertThat(
            Invocation.of("compare", "wallonia", "-s", replay + ",map=Phase 1a=75-84,skip=Phase 1b")
                .err())
        .contains("read 120 doses");
  }

  @ParameterizedTest
  @ValueSource(strings = {"calibrate", "plan", "backtest"})
  void everyFitMapsAndSkipsLabels(String command) {
    assertThat(Invocation.of(command, "--help").out())
        .contains("--deaths-map", "--deaths-skip", "--doses-map", "--doses-skip");
  }

  private static Invocation run(List<String> command, String... more) {
    return Invocation.of(Stream.concat(command.stream(), Stream.of(more)).toArray(String[]::new));
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }
}
