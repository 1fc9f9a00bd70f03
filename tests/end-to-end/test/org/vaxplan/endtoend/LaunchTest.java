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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LaunchTest {
  private static Product product;

  @BeforeAll
  static void unpack(@TempDir Path temporary) throws IOException {
    product = Product.unpack("headless", temporary);
  }

  @Test
  void eightAtOnceOnAFreshUnpackGiveCleanOutputAndLeaveNothing(@TempDir Path temporary)
      throws IOException {
    Product fresh = Product.unpack("linux-x86_64", temporary);
    Path scratch = Files.createDirectory(temporary.resolve("scratch"));
    List<Result> results = Result.together(8, i -> {
      ProcessBuilder command = fresh.command("compare", "wallonia", "-s", "oldest-first");
      command.environment().put("VAXPLAN_OPTS", "-XX:+UseParallelGC -Djava.io.tmpdir=../scratch");
      return command;
    });
    assertThat(results).containsOnly(new Result(0, results.get(0).out(), ""));
    assertThat(results.get(0).out()).contains(" 913 ");
    assertThat(scratch).isEmptyDirectory();
    assertThat(fresh.store().resolveSibling("cache").toFile().list()).hasSize(1);
  }

  @Test
  void aTemporaryFolderThatEquinoxCannotUseIsPassedOver() throws IOException {
    ProcessBuilder command = product.command("strategies");
    command.environment().put("VAXPLAN_OPTS", "-Djava.io.tmpdir=.");
    assertThat(product.user().toString()).contains("#");
    assertThat(Result.of(command))
        .isEqualTo(new Result(0, product.run("strategies").ok(), ""));
  }

  @Test
  void linksRelativePathsAndAnyLettersWork() throws IOException {
    Path link = Files.createSymbolicLink(
        product.user().resolve("link"), product.user().relativize(product.script()));
    Files.writeString(
        product.user().resolve("Liège 東.json"),
        product.run("scenario", "wallonia").ok());
    ProcessBuilder command =
        product.command("compare", "Liège 東.json", "-s", "none", "--out", "résultats *");
    command
        .command()
        .set(
            0,
            Files.createSymbolicLink(product.user().resolve("link to link"), link)
                .toString());
    Result.of(command).ok();
    assertThat(product.user().resolve("résultats */summary.json")).isNotEmptyFile();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-data", "-vmargs"})
  void equinoxTakesNoArgument(String argument) {
    product.run("compare", "--", argument).assertRefused(argument);
  }

  @Test
  void aClosedPipeIsNoErrorButAFullDiskIs() {
    String command = "\"$0\" scenario wallonia";
    Result piped = Result.of(product
        .command()
        .command(
            "sh",
            "-c",
            "{ " + command + "; echo $? >&2; } | true",
            product.script().toString()));
    assertThat(piped.err()).isEqualTo("0\n");
    Result full = Result.of(product
        .command()
        .command("sh", "-c", command + " >/dev/full", product.script().toString()));
    assertThat(full.status()).isEqualTo(1);
  }

  @Test
  void itRunsWithNowhereToKeepItsState() throws IOException {
    ProcessBuilder command = product.command("--version");
    command
        .environment()
        .put("VAXPLAN_HOME", Files.createFile(product.user().resolve("a file")) + "/below");
    Result result = Result.of(command);
    assertThat(result.ok()).startsWith("Vaxplan 1.");
    assertThat(result.err()).isEmpty();
  }

  @Test
  void aDamagedCacheDoesNoHarm(@TempDir Path user) throws IOException {
    Product mine = new Product(product.folder(), user);
    Result before = mine.run("strategies");
    for (Path file : Product.snapshot(mine.store().resolveSibling("cache")).keySet()) {
      if (Files.isRegularFile(file) && !file.endsWith("checksum")) {
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) / 2));
      }
    }
    assertThat(mine.run("strategies")).isEqualTo(new Result(0, before.out(), ""));
  }

  @ParameterizedTest
  @CsvSource({"C#, #", "a:b, :", "why?, ?", "a\\b, \\", "a%20b, %20", "\uD83D\uDE00, emoji"})
  void aPathThatCannotBeUsedIsExplained(String name, String cause, @TempDir Path temporary)
      throws IOException {
    Path folder = temporary.resolve(name);
    Result.of(new ProcessBuilder("cp", "-R", product.folder().toString(), folder.toString()))
        .ok();
    Result result = new Product(folder, product.user()).run("--version");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).hasLineCount(1).contains(name, "a folder with no " + cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"})
  void theUsersCollectorWins(String variable) {
    ProcessBuilder command = product.command("--version");
    command.environment().put(variable, "-XX:+UseParallelGC");
    assertThat(Result.of(command).ok()).startsWith("Vaxplan 1.");
  }

  @ParameterizedTest
  @CsvSource({"17.0.2, false", "25, true"})
  void aNewJavaIsToldThatNativeAccessIsMeant(String version, boolean told, @TempDir Path java)
      throws IOException {
    Path program = Files.createDirectory(java.resolve("bin")).resolve("java");
    Files.writeString(program, "#!/bin/sh\necho \"$@\"\n").toFile().setExecutable(true);
    Files.writeString(java.resolve("release"), "JAVA_VERSION=\"" + version + "\"\n");
    ProcessBuilder command = product.command("workbench");
    command.environment().put("JAVA_HOME", java.toString());
    assertThat(Result.of(command).ok().contains("--enable-native-access=ALL-UNNAMED"))
        .isEqualTo(told);
  }

  @Test
  void aMissingOrOldJavaIsExplained(@TempDir Path java) throws IOException {
    ProcessBuilder command = product.command("--version");
    command.environment().put("JAVA_HOME", java.toString());
    assertFails(command, "has no bin/java");

    Path program = Files.createDirectory(java.resolve("bin")).resolve("java");
    Files.writeString(program, "#!/bin/sh\necho 'java version \"1.8.0_402\"' >&2\n")
        .toFile()
        .setExecutable(true);
    assertFails(command, "is Java 1.8.0_402, which is too old");
    Files.writeString(
        java.resolve("release"), "IMPLEMENTOR=\"Some one\"\nJAVA_VERSION=\"11.0.2\"\n");
    assertFails(command, "is Java 11.0.2, which is too old");

    command.environment().remove("JAVA_HOME");
    command.environment().put("PATH", java.toString());
    assertFails(command, "Java was not found");
  }

  private static void assertFails(ProcessBuilder command, String words) {
    Result result = Result.of(command);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).hasLineCount(1).contains(words, "Install Java 17 or later");
  }
}
