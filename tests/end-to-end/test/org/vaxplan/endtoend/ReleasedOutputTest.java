package org.vaxplan.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Today's product opens what the releases stored, and prints what they printed. For release 1.0 it is
 * given the three settings that the manual names for that, and a plan from recorded doses is told to
 * keep the scenario's pace.
 */
class ReleasedOutputTest {
  static final Path RELEASE = pinned("1.0");

  private static final List<String> RELEASES = List.of("1.0", "1.1");

  private static Product product;

  @BeforeAll
  static void unpackBesideTheReleasedFiles(@TempDir Path temporary) throws IOException {
    product = Product.unpack("headless", temporary);
    // The manual's recipe for a faster start, which these many commands repay.
    ProcessBuilder first = product
        .command("compare", "wallonia", "-s", "oldest-first")
        .directory(product.folder().toFile());
    first.environment().put("VAXPLAN_OPTS", "-XX:ArchiveClassesAtExit=classes.jsa");
    Result.of(first).ok();
    for (String release : RELEASES) {
      Result.of(new ProcessBuilder(
              "cp", "-R", pinned(release).toString(), copy(release).toString()))
          .ok();
    }
    for (String name : List.of("wallonia", "uncertain", "town")) {
      Path file = copy("1.0").resolve("inputs/" + name + ".json");
      JsonObject scenario = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
      scenario.addProperty("laterDays", 0);
      scenario.getAsJsonObject("vaccination").addProperty("stop", "at-eradication");
      Files.writeString(file, scenario.toString());
    }
  }

  static Path pinned(String release) {
    return Product.CHECKOUT.resolve("tests/end-to-end/release-" + release);
  }

  static List<String> releases() {
    return RELEASES;
  }

  static List<Arguments> commands() throws IOException {
    List<Arguments> commands = new ArrayList<>();
    for (String release : RELEASES) {
      Files.readAllLines(pinned(release).resolve("commands.txt"))
          .forEach(line -> commands.add(Arguments.of(release, line)));
    }
    return commands;
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aCommandPrintsWhatItPrinted(String release, String line) throws IOException {
    String[] words = (release.equals("1.0") ? line.replace("-s mpc", "-s mpc:fallback=none") : line)
        .split(" ", 2);
    String command = words[1] + (words[1].matches("plan .*--doses .*") ? " --pace scenario" : "");
    new RecordedOutput(pinned(release).resolve("printed").resolve(words[0]))
        .assertKeptBy(run(release, command).ok());
  }

  @ParameterizedTest
  @MethodSource("releases")
  void compareWritesTheFilesThatItWrote(String release) throws IOException {
    run(release, "compare inputs/town.json -s oldest-first --out today").ok();
    for (File file : pinned(release).resolve("stored/compare").toFile().listFiles()) {
      new RecordedOutput(file.toPath())
          .assertKeptBy(Files.readString(copy(release).resolve("today").resolve(file.getName())));
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void aStoredFolderMergesIntoTheSameFiles(String release) throws IOException {
    for (String kind : List.of("ensemble", "sweep")) {
      run(release, "merge stored/%s --out merged-%<s --report %<s.html".formatted(kind))
          .ok();
      Path stored = pinned(release).resolve("stored").resolve(kind);
      Path merged = copy(release).resolve("merged-" + kind);
      String rows = kind.equals("sweep") ? "cells.csv" : "draws.csv";
      assertThat(merged.resolve(rows)).hasSameTextualContentAs(stored.resolve(rows));
      new RecordedOutput(stored.resolve("summary.json"))
          .assertKeptBy(Files.readString(merged.resolve("summary.json")));
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void newRowsAreNeverAddedToAStoredFolder(String release) throws IOException {
    Path folder = copy(release).resolve("stored/ensemble");
    Map<Path, Integer> before = Product.snapshot(folder);
    String second = release.equals("1.0") ? "mpc" : "proportional";
    run(
            release,
            "ensemble inputs/uncertain.json --draws 4 --out stored/ensemble -s oldest-first -s "
                + second)
        .assertRefused("Vaxplan " + release + ".0", "Use another folder");
    assertThat(Product.snapshot(folder)).isEqualTo(before);
  }

  private static Path copy(String release) {
    return product.user().resolve(release);
  }

  /** The folder of installed plugins is the one that the release made. */
  private static Result run(String release, String line) {
    ProcessBuilder command =
        product.command(line.split(" ")).directory(copy(release).toFile());
    command.environment().put("VAXPLAN_HOME", "stored");
    return Result.of(command);
  }
}
