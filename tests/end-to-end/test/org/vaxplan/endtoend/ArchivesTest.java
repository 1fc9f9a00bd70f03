package org.vaxplan.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchivesTest {
  @ParameterizedTest
  @CsvSource({
    "linux-x86_64.tar.gz, org.eclipse.swt.gtk.linux.x86_64",
    "windows-x86_64.zip, org.eclipse.swt.win32.win32.x86_64",
    "macos-aarch64.tar.gz, org.eclipse.swt.cocoa.macosx.aarch64"
  })
  void eachPlatformHasItsWidgets(String ending, String widgets) throws IOException {
    assertThat(bundles(ending)).contains(widgets, "org.vaxplan.workbench");
  }

  @Test
  void theHeadlessOneHasNoWidgets() throws IOException {
    assertThat(bundles("headless.tar.gz"))
        .contains("org.vaxplan.cli")
        .noneMatch(id -> id.contains("swt") || id.contains("workbench"));
  }

  @Test
  void theWindowsScriptNamesItsLauncherAndSetsTheCodePage() throws IOException {
    Path archive = Product.archive("windows-x86_64.zip");
    try (FileSystem zip = FileSystems.newFileSystem(archive)) {
      Path folder = Product.only(zip.getPath("/"), "vaxplan-*");
      Path launcher = Product.only(folder.resolve("plugins"), "org.vaxplan.launcher_*.jar");
      assertThat(Files.readString(folder.resolve("vaxplan.cmd")))
          .startsWith("@echo off\r\n")
          .containsSubsequence(
              "plugins\\" + launcher.getFileName(), "chcp 65001", "-jar", "chcp %page%");
    }
  }

  /** The archive's bundles, once it is known to hold the scripts and a notice for each of them. */
  private static List<String> bundles(String ending) throws IOException {
    String lister = ending.endsWith(".zip") ? System.getProperty("java.home") + "/bin/jar" : "tar";
    List<String> entries = Result.of(
            new ProcessBuilder(lister, "tf", Product.archive(ending).toString()))
        .ok()
        .lines()
        .toList();
    assertThat(entries).allMatch(entry -> entry.startsWith("vaxplan-"));
    List<String> files =
        entries.stream().map(entry -> entry.substring(entry.indexOf('/') + 1)).toList();
    assertThat(files)
        .contains(
            "vaxplan",
            "vaxplan.cmd",
            "LICENSE",
            "NOTICE.md",
            "licenses/Apache-2.0.txt",
            "docs/plugins.md");

    List<String> bundles = files.stream()
        .filter(file -> file.matches("plugins/.*\\.jar"))
        .map(file -> file.replaceAll("plugins/|_\\d+\\.\\d.*", ""))
        .toList();
    List<String> noticed = Pattern.compile("`([^`]+)`")
        .matcher(Files.readString(Product.CHECKOUT.resolve("NOTICE.md")))
        .results()
        .map(match -> match.group(1))
        .toList();
    assertThat(bundles)
        .filteredOn(id -> !id.startsWith("org.vaxplan."))
        .allMatch(
            id -> noticed.stream().anyMatch(prefix -> (id + ".").startsWith(prefix + ".")),
            "named in NOTICE.md");
    return bundles;
  }
}
