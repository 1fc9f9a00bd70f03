package org.vaxplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaxplan.store.scenario.ScenarioFiles;

class BadInputTest {
  @TempDir
  Path folder;

  private Invocation compare(String json) throws IOException {
    return Invocation.of(
        "compare", Files.writeString(folder.resolve("bad.json"), json).toString());
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      "population": 915796     | "population": -5            | groups[1].population       | 0 or more
      "population": 915796,    | ''                          | groups[1].population       | missing
      "population": 915796     | "population": "915796"      | groups[1].population       | no quotes
      "population": 915796     | "populaton": 915796         | groups[1].populaton        | mean "population"
      "population": 915796     | "population": 1e999         | groups[1].population       | out of range
      "population": 915796     | "population": 2             | groups[1].infected         | more than the population
      "population": 915796     | "population": 915,796       | line 8                     | not valid JSON
      "name": "25-44"          | "name": "0-24"              | groups[1].name             | two groups
      "name": "25-44"          | "name": "x", "efficacy": 80 | groups[1].efficacy         | not a percentage
      0.7230105996             | 0.9999                      | groups[1].recoveryRate     | stepsPerDay to 2
      0.0290873349             | 30                          | groups[1].transmission     | one-day step
      10.716877585,            | ''                          | contacts[0]                | 5 numbers
      10.716877585             | -1                          | contacts[0][0]             | 0 or more
      "format": 1              | "format": 2, "new": 1       | format                     | Upgrade
      "days": 140              | "days": 3651                | days                       | 3,650
      "days": 140              | "days": 140, "days": 150    | days                       | twice
      "days": 140              | "days": 14.5                | days                       | whole number
      "days": 140              | "days": 50                  | vaccination.startDay       | after the last day
      "startDay": 60           | "startDay": 6, "stock": -1  | vaccination.stock          | 0 or more
      "startDay": 60           | "startDay": 6, "protection": "leeky" | vaccination.protection | mean "leaky"
      "days": 140              | "days": 99, "contactChanges": [{"day": -1, "factor": 1}] | contactChanges[0].day | out of range
      "days": 140              | "days": 99, "icu": {"beds": 9, "stayDays": 0.5} | icu.stayDays | out of range
      "days": 140              | "days": 99, "startDate": "1/3/2020" | startDate          | year-month-day
      """)
  void aFaultInTheFileIsNamed(String good, String bad, String place, String cure)
      throws IOException {
    compare(ScenarioFiles.toJson(Runs.WALLONIA).replace(good, bad))
        .assertRefused("bad.json: " + place, cure);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      compare walonia                                  | mean "wallonia"
      compare wallonia -s oldest                       | mean "oldest-first"
      compare wallonia -s mpc:horizn=5                 | mean "horizon"
      compare wallonia -s mpc:horizon=0                | from 1 to
      compare wallonia -s mpc:horizon                  | option=value
      compare wallonia -s mpc:epsilon=0                | epsilon
      compare wallonia -s mpc:epsilon=0.7              | below 0.593999
      compare wallonia -s mpc:epsilon=NaN              | epsilon
      compare wallonia -s optimal:objective=death      | mean "deaths"
      compare wallonia -s optimal:objective=life-years | lifeExpectancy
      compare wallonia -s priority                     | ages=
      compare wallonia -s priority:ages=old            | 20-49
      compare wallonia --baseline optimal              | not among
      compare wallonia --formt json                    | --format
      compare wallonia --threads 0                     | --threads
      compar wallonia                                  | compare
      """)
  void aFaultInTheCommandIsNamed(String command, String words) {
    Invocation.of(command.split(" ")).assertRefused(words);
  }

  @Test
  void refusesWhatIsPastTheLimits() throws IOException {
    compare("{\"groups\": [" + "{},".repeat(200) + "{}]}").assertRefused("groups", "200");
    compare("[".repeat(65) + "]".repeat(65)).assertRefused("nested more than 64");
    compare("[" + "0,".repeat(200_000) + "0]").assertRefused("more values");
    compare("").assertRefused("empty");
    try (RandomAccessFile large =
        new RandomAccessFile(folder.resolve("large.json").toFile(), "rw")) {
      large.setLength(50 * 1024 * 1024 + 1);
    }
    Invocation.of("compare", folder.resolve("large.json").toString())
        .assertRefused("large.json", "50 MB");
  }

  @Test
  void refusesACodePageThatCannotBeTold() throws IOException {
    byte[] cyrillic = ScenarioFiles.toJson(
            Runs.WALLONIA.toBuilder().name("Валлония").build())
        .getBytes("windows-1251");
    Invocation.of("compare", Files.write(folder.resolve("saved.json"), cyrillic).toString())
        .assertRefused("saved.json: line 3", "Save the file as UTF-8");
  }

  @Test
  void refusesAnOutputFolderThatIsAFile() throws IOException {
    Path file = Files.writeString(folder.resolve("notes"), "mine");
    Invocation.of("compare", "wallonia", "--out", file.toString())
        .assertRefused("notes", "in the way");
    assertThat(file).hasContent("mine");
  }
}
