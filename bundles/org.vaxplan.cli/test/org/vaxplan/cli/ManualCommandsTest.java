package org.vaxplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** Holds the manual to the commands. Tests run in their bundle's folder. */
class ManualCommandsTest {
  private static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
  private static final Pattern COMMAND = Pattern.compile("(?m)^ +\\./vaxplan ((?:.*\\\\\n)*.*)");
  private static final Pattern WORD = Pattern.compile("'[^']*'|\"[^\"]*\"|[^\\s\\\\]+");
  private static final Pattern LINK = Pattern.compile("\\]\\(([^):#]*)(?:#([^)]+))?\\)");

  @Test
  void theTutorialDoesWhatItSays(@TempDir Path folder) throws IOException {
    List<String> printed = new ArrayList<>();
    for (List<String> command : commands(ROOT.resolve("docs/tutorial.md"))) {
      Invocation run = Invocation.of(command.stream()
          .map(word -> word.startsWith("examples/")
              ? ROOT.resolve(word).toString()
              : word.matches(".*\\.(json|html)") ? folder.resolve(word).toString() : word)
          .toArray(String[]::new));
      assertThat(run.status()).as(run.err()).isZero();
      printed.add(run.out() + run.err());
    }
    assertThat(printed).hasSize(4);
    assertThat(printed.get(0)).contains("66,446 doses");
    assertThat(printed.get(2))
        .containsPattern("proportional .* -1,0\\d\\d ")
        .containsPattern("optimal\\S* .* \\+(9|1[01])\\d ");
    assertThat(printed.get(3))
        .containsPattern("80\\+ +Vaxa +1st")
        .containsPattern("65-79 +Vaxa +1st")
        .doesNotContainPattern("45-64 +Vaxa +1st")
        .containsSubsequence("With 10% more", "deliveries of Vaxa", "doses a day");
    assertThat(folder.resolve("plan.html")).isNotEmptyFile();
  }

  /** Most of them need downloads or take minutes, so they are only parsed. */
  @Test
  void everyCommandOfTheManualHasFlagsThatExist() throws IOException {
    int count = 0;
    for (Path page : pages()) {
      for (List<String> command : commands(page)) {
        count++;
        String[] words = command.toArray(String[]::new);
        assertThatCode(() -> root(words).parseArgs(words))
            .as("%s: %s", page, command)
            .doesNotThrowAnyException();
      }
    }
    assertThat(count).isGreaterThan(30);
  }

  @Test
  void everyLinkOfTheManualLeadsSomewhere() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : pages()) {
      for (MatchResult link : LINK.matcher(
              Files.readString(page).replaceAll("(?s)```.*?```|`[^`\n]*`(?!\\])", ""))
          .results()
          .toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        if (!Files.exists(target)
            || link.group(2) != null && !anchors(target).contains(link.group(2))) {
          broken.add(page.getFileName() + " " + link.group());
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void theReferenceIsThatOfTheDeclarations() throws IOException {
    Path file = ROOT.resolve("docs/reference.md");
    String page = new ReferencePage().of(root());
    if (Boolean.getBoolean("rewriteReference")) {
      Files.writeString(file, page);
    }
    assertThat(Files.readString(file))
        .as("run this test with -DrewriteReference=true")
        .isEqualTo(page);
  }

  private static CommandLine root(String... arguments) {
    PrintWriter nowhere = new PrintWriter(new StringWriter());
    return Vaxplan.commandLine(new Console(nowhere, nowhere, false), arguments);
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md")),
              files.filter(file -> file.toString().endsWith(".md")))
          .toList();
    }
  }

  /** Each command's words, up to a comment, a pipe or a redirection. */
  private static List<List<String>> commands(Path page) throws IOException {
    return COMMAND
        .matcher(Files.readString(page))
        .results()
        .map(command -> WORD.matcher(command.group(1))
            .results()
            .map(MatchResult::group)
            .takeWhile(word -> !word.matches("[#|>].*"))
            .map(word -> word.replaceAll("['\"]", ""))
            .toList())
        .toList();
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(line -> line.replaceFirst("#+ ", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^\\w -]", "")
            .replace(' ', '-'))
        .toList();
  }
}
