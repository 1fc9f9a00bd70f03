package org.vaxplan.cli;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.vaxplan.model.InvalidInputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** What all commands share. {@link #call} returns the exit status. */
abstract class Subcommand implements Callable<Integer> {
  /** The help on the argument SCENARIO. */
  static final String SCENARIO_HELP = "A scenario file, or a built-in name such as wallonia.";

  /** The help on the flag that stores runs. */
  static final String RUNS_HELP =
      "Write summary.json, doses.csv and trajectories.csv into the folder, or all three as one workbook.";

  @CommandLine.Spec
  private @Nullable CommandSpec spec;

  final Console console() {
    return ((Vaxplan) Objects.requireNonNull(spec).root().userObject()).console();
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
