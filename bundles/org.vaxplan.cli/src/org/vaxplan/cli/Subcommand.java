package org.vaxplan.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.vaxplan.analysis.ensemble.VariedScenario;
import org.vaxplan.io.InputFiles;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.store.scenario.ScenarioFiles;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What all commands share. {@link #call} returns the exit status. */
abstract class Subcommand implements Callable<Integer> {
  /** The help on the argument SCENARIO. */
  static final String SCENARIO_HELP =
      "A scenario file, a built-in name such as wallonia, or - for standard input.";

  private static final String SET = "--set";
  private static final String STANDARD_INPUT = "-";

  /** The help on the flag that stores runs. */
  static final String RUNS_HELP =
      "Write summary.json, doses.csv and trajectories.csv into the folder, or all three as one workbook.";

  @CommandLine.Spec
  private @Nullable CommandSpec spec;

  final Console console() {
    return ((Vaxplan) Objects.requireNonNull(spec).root().userObject()).console();
  }

  /** Gives the flag {@code --set} to a command that takes a scenario. */
  static void offerSettings(CommandSpec command) {
    if (command.args().stream().anyMatch(argument -> argument.paramLabel().equals("SCENARIO"))) {
      command.addOption(OptionSpec.builder(SET)
          .paramLabel("KEY=VALUE")
          .type(String[].class)
          .arity("1")
          .description(
              "Change a number of the scenario, named as sweep's --vary names it: r0=1.4 or afterDays@mRNA=42. Repeat it for each.")
          .build());
    }
  }

  /**
   * The scenario that the argument SCENARIO names, with what {@code --set} changes.
   *
   * @throws InvalidInputException if it or a setting is at fault
   */
  final Scenario load(String name) {
    return withSettings(name.equals(STANDARD_INPUT) ? standardInput() : ScenarioFiles.load(name));
  }

  /** A scenario with what {@code --set} changes. */
  final Scenario withSettings(Scenario scenario) {
    try {
      VariedScenario varied = VariedScenario.of(scenario, settings());
      varied.warnings().forEach(console()::warning);
      return varied.scenario();
    } catch (InvalidInputException invalid) {
      throw invalid.in(SET);
    }
  }

  /** The file that holds what {@link #load} returns, if one does. */
  final Optional<Path> fileOf(String name) {
    return name.equals(STANDARD_INPUT) || hasSettings()
        ? Optional.empty()
        : Optional.of(Path.of(name)).filter(Files::isRegularFile);
  }

  /** Whether {@code --set} was given. */
  final boolean hasSettings() {
    return !settings().isEmpty();
  }

  private List<String> settings() {
    return Objects.requireNonNull(spec).findOption(SET).originalStringValues();
  }

  private static Scenario standardInput() {
    try {
      byte[] bytes = System.in.readNBytes(InputFiles.MAX_BYTES + 1);
      if (bytes.length > InputFiles.MAX_BYTES) {
        throw new InvalidInputException(
            "", "it is larger than the limit of 50 MB. Send a scenario alone.");
      }
      if (bytes.length == 0) {
        throw new InvalidInputException(
            "", "it is empty. Pipe a scenario in, or name a file in place of -.");
      }
      return ScenarioFiles.parse(InputFiles.decode(bytes));
    } catch (IOException failure) {
      throw new InvalidInputException(
          "standard input",
          "it cannot be read (" + InputFiles.reason(failure) + "). Name a file in place of -.");
    } catch (InvalidInputException invalid) {
      throw invalid.in("standard input");
    }
  }

  /**
   * The files, beside the summary, that {@code --out DIR} can get, so that none replaces an input. None
   * if {@code --out} names a file.
   */
  List<String> folderFiles() {
    return List.of();
  }

  /**
   * Checks a count given on the command line.
   *
   * @throws InvalidInputException if it is out of range
   */
  static int inRange(String flag, int value, int least, int most) {
    if (value < least || value > most) {
      throw new InvalidInputException(
          flag, value + " is out of range. Give a number from " + least + " to " + most + ".");
    }
    return value;
  }
}
