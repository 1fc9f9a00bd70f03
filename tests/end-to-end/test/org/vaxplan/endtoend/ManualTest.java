package org.vaxplan.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
  /** A block of code, after the paragraph that starts with its file's name unless it is commands. */
  private static final Pattern BLOCK =
      Pattern.compile("(?m)(?:^`([\\w.]+)`.*(?:\\n.+)*\\n\\n)?^```(\\w+)\\n([\\s\\S]*?)^```");

  @Test
  void thePageOnPluginsLeadsFromNothingToAComparison(@TempDir Path temporary) throws IOException {
    Product product = Product.unpack("headless", temporary);
    StringBuilder commands = new StringBuilder();
    Matcher block = BLOCK.matcher(Files.readString(Product.CHECKOUT.resolve("docs/plugins.md")));
    while (block.find()) {
      if (block.group(2).equals("sh")) {
        commands.append(block.group(3));
      } else {
        Files.writeString(product.user().resolve(block.group(1)), block.group(3));
      }
    }
    // The page only shows the strategy that calls the solver, so the same steps are taken with it.
    String again = "\nsed s/Lookahead/Replanning/ plugin.xml >new.xml && mv new.xml plugin.xml\n"
        + commands
            .toString()
            .lines()
            .limit(3)
            .collect(Collectors.joining("\n"))
            .replace("Lookahead", "Replanning")
        + "\n\"$VAXPLAN/vaxplan\" compare wallonia -s lookahead";
    ProcessBuilder shell = product.command().command("sh", "-ec", commands + again);
    shell.environment().put("VAXPLAN", product.folder().toString());
    shell.environment().put("LANG", "C.UTF-8");
    shell
        .environment()
        .merge("PATH", System.getProperty("java.home") + "/bin:", (path, jdk) -> jdk + path);
    assertThat(Result.of(shell).ok())
        .containsSubsequence(
            "Installed org.acme.lookahead",
            "lookahead:lead=5",
            "913.2",
            "Reinstalled",
            "\nlookahead ");
  }
}
