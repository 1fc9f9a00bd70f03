package org.vaxplan.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Today's product prints what release 1.0 printed, and opens what it stored. */
class ReleasedOutputTest {
  static final Path RELEASE = Product.CHECKOUT.resolve("tests/end-to-end/release-1.0");

  private static Product product;

  @BeforeAll
  static void unpackBesideTheReleasedFiles(@TempDir Path temporary) throws IOException {
    product = Product.unpack("headless", temporary);
    Result.of(new ProcessBuilder("cp", "-R", RELEASE + "/.", product.user().toString()))
        .ok();
  }

  static List<String> commands() throws IOException {
    return Files.readAllLines(RELEASE.resolve("commands.txt"));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aCommandPrintsWhatItPrinted(String line) throws IOException {
    String[] words = line.split(" ");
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

  /** The folder of installed plugins is the one that the release made. */
  private static String run(String... arguments) {
    ProcessBuilder command = product.command(arguments);
    command.environment().put("VAXPLAN_HOME", "stored");
    return Result.of(command).ok();
  }
}
