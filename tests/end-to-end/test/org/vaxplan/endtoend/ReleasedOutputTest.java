package org.vaxplan.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Today's product opens what release 1.0 stored, and prints what it printed when it is given the three
 * settings that the manual names for that.
 */
class ReleasedOutputTest {
  static final Path RELEASE = Product.CHECKOUT.resolve("tests/end-to-end/release-1.0");

  private static Product product;

  @BeforeAll
  static void unpackBesideTheReleasedFiles(@TempDir Path temporary) throws IOException {
    product = Product.unpack("headless", temporary);
    Result.of(new ProcessBuilder("cp", "-R", RELEASE + "/.", product.user().toString()))
        .ok();
    for (String name : List.of("wallonia", "uncertain", "town")) {
      Path file = product.user().resolve("inputs/" + name + ".json");
      JsonObject scenario = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
      scenario.addProperty("laterDays", 0);
      scenario.getAsJsonObject("vaccination").addProperty("stop", "at-eradication");
      Files.writeString(file, scenario.toString());
    }
  }

  static List<String> commands() throws IOException {
    return Files.readAllLines(RELEASE.resolve("commands.txt"));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aCommandPrintsWhatItPrinted(String line) throws IOException {
    String[] words = line.replace("-s mpc", "-s mpc:fallback=none").split(" ");
    new RecordedOutput(RELEASE.resolve("printed").resolve(words[0]))
        .assertKeptBy(run(Arrays.copyOfRange(words, 1, words.length)));
  }

  @Test
  void compareWritesTheFilesThatItWrote() throws IOException {
    run("compare", "inputs/town.json", "-s", "oldest-first", "--out", "today");
    for (String file : List.of("summary.json", "trajectories.csv")) {
      new RecordedOutput(RELEASE.resolve("stored/compare").resolve(file))
          .assertKeptBy(Files.readString(product.user().resolve("today").resolve(file)));
    }
  }

  @Test
  void aStoredFolderMergesIntoTheSameFiles() throws IOException {
    for (String kind : List.of("ensemble", "sweep")) {
      run("merge", "stored/" + kind, "--out", "merged-" + kind, "--report", kind + ".html");
      for (String file :
          List.of(kind.equals("sweep") ? "cells.csv" : "draws.csv", "summary.json")) {
        assertThat(product.user().resolve("merged-" + kind).resolve(file))
            .hasSameTextualContentAs(RELEASE.resolve("stored").resolve(kind).resolve(file));
      }
    }
  }

  @Test
  void newRowsAreNeverAddedToAStoredFolder() throws IOException {
    Path folder = product.user().resolve("stored/ensemble");
    Map<Path, Integer> before = Product.snapshot(folder);
    product
        .run(
            "ensemble",
            "inputs/uncertain.json",
            "-s",
            "oldest-first",
            "-s",
            "mpc",
            "--draws",
            "4",
            "--out",
            folder.toString())
        .assertRefused("Vaxplan 1.0.0", "Use another folder");
    assertThat(Product.snapshot(folder)).isEqualTo(before);
  }

  /** The folder of installed plugins is the one that the release made. */
  private static String run(String... arguments) {
    ProcessBuilder command = product.command(arguments);
    command.environment().put("VAXPLAN_HOME", "stored");
    return Result.of(command).ok();
  }
}
