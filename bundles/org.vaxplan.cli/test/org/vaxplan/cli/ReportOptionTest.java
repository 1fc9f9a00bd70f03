package org.vaxplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportOptionTest {
  @TempDir
  Path folder;

  private static Invocation compare(Path report) {
    return Invocation.of("compare", "wallonia", "-s", "none", "--report", report.toString());
  }

  @Test
  void theCommandInAReportMakesTheSameReport() throws IOException {
    Path first = folder.resolve("new/first.html");
    Invocation made = Invocation.of(
        "compare",
        "wallonia",
        "-s",
        "oldest-first",
        "-s",
        "priority:ages=65+",
        "--time-limit",
        "99",
        "--report",
        first.toString());
    assertThat(made.status()).as(made.err()).isZero();
    assertThat(made.out()).contains(" 913 ");
    String page = Files.readString(first);
    assertThat(page).contains(">913<", "(Oldest first)");
    Files.writeString(
        folder.resolve("scenario.json"), block(page, "scenario").replace("&quot;", "\""));
    String[] words = Arrays.stream(block(page, "command").split(" "))
        .skip(1)
        .map(word -> word.matches("\\w+\\.(json|html)") ? folder.resolve(word).toString() : word)
        .toArray(String[]::new);
    assertThat(words).containsSequence("--time-limit", "99");
    assertThat(Invocation.of(words).status()).isZero();
    assertThat(folder.resolve("reproduced.html")).hasSameBinaryContentAs(first);
  }

  @Test
  void aBadPathIsRefusedBeforeAnyResult() throws IOException {
    Path precious = Files.writeString(folder.resolve("scenario.json"), "mine");
    compare(folder).assertRefused("--report", "this is a folder");
    compare(precious).assertRefused("scenario.json", ".html");
    compare(precious.resolve("report.html")).assertRefused("scenario.json", "Choose another place");
    compare(folder.resolve("x".repeat(300) + ".html")).assertRefused("cannot be written");
    Invocation.of("frontier", "wallonia", "--report", folder.toString())
        .assertRefused("this is a folder");
    assertThat(precious).hasContent("mine");
  }

  private static String block(String page, String id) {
    Matcher match =
        Pattern.compile("<pre id=\"" + id + "\">(.*?)</pre>", Pattern.DOTALL).matcher(page);
    assertThat(match.find()).isTrue();
    return match.group(1);
  }
}
