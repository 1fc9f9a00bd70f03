package org.vaxplan.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds and runs the examples of the manual's page on plugins. */
class ManualTest {
  /** A block of code, after the paragraph that starts with its file's name unless it is commands. */
  private static final Pattern BLOCK =
      Pattern.compile("(?m)(?:^`([\\w.]+)`.*(?:\\n.+)*\\n\\n)?^```(\\w+)\\n([\\s\\S]*?)^```");

  private static final Map<String, String> FILES = new HashMap<>();
  private static final StringBuilder COMMANDS = new StringBuilder();
  private static Product product;

  @BeforeAll
  static void readThePage(@TempDir Path temporary) throws IOException {
    product = Product.unpack("linux-x86_64", temporary);
    Matcher block = BLOCK.matcher(Files.readString(Product.CHECKOUT.resolve("docs/plugins.md")));
    while (block.find()) {
      if (block.group(2).equals("sh")) {
        COMMANDS.append(block.group(3));
      } else {
        FILES.put(block.group(1), block.group(3));
        Files.writeString(product.user().resolve(block.group(1)), block.group(3));
      }
    }
  }

  @Test
  void itsCommandsLeadFromNothingToAComparison() {
    assertThat(shell(COMMANDS.toString()))
        .containsSubsequence("Installed org.acme.lookahead", "lookahead:days=14", "oldest-first");
  }

  @Test
  void itsStrategiesDoWhatItSaysOfThem(@TempDir Path user) throws IOException {
    Product mine = new Product(product.folder(), user);
    PluginJar jar = new PluginJar(mine, "org.acme.all", "1.0.0")
        .header("Import-Package", "org.vaxplan.model,org.vaxplan.solver,org.vaxplan.strategy");
    for (String name : List.of("Lookahead", "FirstDoses", "Replanning")) {
      jar.declare(name.toLowerCase(Locale.ROOT), "org.acme." + name)
          .file(name + ".java", FILES.get(name + ".java"));
    }
    mine.install(jar.build()).ok();

    List<Double> wallonia = deaths(mine, "wallonia", "lookahead", "oldest-first");
    assertThat(wallonia.get(0)).isLessThan(wallonia.get(1));
    String town = ReleasedOutputTest.pinned("1.1").resolve("inputs/town.json").toString();
    List<Double> deaths = deaths(mine, town, "replanning", "optimal", "firstdoses", "none");
    assertThat(deaths.get(0)).isCloseTo(deaths.get(1), withinPercentage(1));
    assertThat(deaths.get(2)).isStrictlyBetween(deaths.get(1), deaths.get(3));
  }

  @Test
  void itsViewNamesTheStrategyWithTheFewestDoses() throws IOException {
    Files.writeString(product.user().resolve("Show.java"), """
        import java.util.List;
        import org.eclipse.swt.graphics.RGB;
        import org.eclipse.swt.widgets.*;
        import org.vaxplan.model.*;
        import org.vaxplan.workbench.views.*;

        public class Show {
          record Run(String strategy, Trajectory course, Outcomes outcomes, List<String> warnings, RGB colour)
              implements StrategyResult {}

          record Results(Scenario scenario, List<StrategyResult> runs) implements ComparisonResults {}

          static Run run(String name, Scenario scenario, double doses) {
            Epidemic epidemic = Epidemic.of(scenario);
            Trajectory course = epidemic.simulate(epidemic.initialState(), state -> new double[] {0, 0, 0, 0, 0, doses});
            return new Run(name, course, course.outcomes(), List.of(), new RGB(0, 0, 0));
          }

          public static void main(String[] arguments) {
            Scenario scenario = org.vaxplan.store.scenario.ScenarioFiles.builtIn("wallonia");
            Shell shell = new Shell(new Display());
            ResultsView view = new org.acme.FewestDoses();
            view.create(shell);
            view.show(new Results(scenario, List.of(run("many", scenario, 9), run("few", scenario, 1))));
            System.out.println(((Label) shell.getChildren()[0]).getText());
          }
        }
        """);
    assertThat(shell("""
        javac -proc:none -cp "$VAXPLAN/plugins/*" -d view FewestDoses.java Show.java
        java -Duser.home=. -cp "$VAXPLAN/plugins/*:view" Show
        """)).isEqualTo("few\n");
  }

  private static List<Double> deaths(Product user, String scenario, String... strategies) {
    ProcessBuilder command = user.command("compare", scenario, "--format", "json");
    Stream.of(strategies).forEach(strategy -> command.command().add("--strategy=" + strategy));
    Result result = Result.of(command);
    result.ok();
    return result.runs().stream().map(run -> run.get("allDeaths").getAsDouble()).toList();
  }

  private static String shell(String commands) {
    ProcessBuilder shell = product.command().command("sh", "-ec", commands);
    shell.environment().put("VAXPLAN", product.folder().toString());
    shell.environment().put("LANG", "C.UTF-8");
    for (String name : List.of("DISPLAY", "XAUTHORITY")) {
      Optional.ofNullable(System.getenv(name))
          .ifPresent(value -> shell.environment().put(name, value));
    }
    shell
        .environment()
        .merge("PATH", System.getProperty("java.home") + "/bin:", (path, jdk) -> jdk + path);
    return Result.of(shell).ok();
  }
}
