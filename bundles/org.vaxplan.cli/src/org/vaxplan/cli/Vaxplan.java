package org.vaxplan.cli;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.vaxplan.model.InvalidInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The root command: finds the subcommand, and turns what it throws into an exit status. */
@Command(
    name = "vaxplan",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    sortOptions = false,
    usageHelpAutoWidth = false,
    usageHelpWidth = 100,
    description = "With so many doses a day, which age groups get them, on which day?")
final class Vaxplan {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  private static final List<Class<?>> COMMANDS = List.of(
      CompareCommand.class,
      FrontierCommand.class,
      PlanCommand.class,
      EnsembleCommand.class,
      SweepCommand.class,
      MergeCommand.class,
      ScenarioCommand.class,
      InspectCommand.class,
      ImportCommand.class,
      CalibrateCommand.class,
      ForecastCommand.class,
      BacktestCommand.class,
      StrategiesCommand.class,
      PluginsCommand.class,
      WorkbenchCommand.class,
      CommandLine.HelpCommand.class);

  private final Console console;

  private Vaxplan(Console console) {
    this.console = console;
  }

  /** The commands that these arguments need, or all of them. */
  static CommandLine commandLine(Console console, String... arguments) {
    CommandLine line = new CommandLine(new Vaxplan(console));
    needed(arguments).forEach(line::addSubcommand);
    line.getSubcommands()
        .values()
        .forEach(command -> Subcommand.offerSettings(command.getCommandSpec()));
    return line.setOut(console.out())
        .setErr(console.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(
            (fault, ignored) -> usageFault(console, Objects.requireNonNull(fault)))
        .setExecutionExceptionHandler(
            (fault, command, parsed) -> executionFault(console, Objects.requireNonNull(fault)))
        .setExecutionStrategy(parsed -> run(console, Objects.requireNonNull(parsed)));
  }

  static int execute(Console console, String... arguments) {
    CommandLine line = commandLine(console, arguments);
    int status;
    try {
      status = line.execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
    } finally {
      console.flush();
    }
    if (console.out().checkError() && status == DONE) {
      console.error("the result could not be written to standard output.");
      status = FAILED;
    }
    console.flush();
    return arguments.length == 0 ? BAD_INPUT : status;
  }

  Console console() {
    return console;
  }

  private static int run(Console console, ParseResult parsed) {
    Integer helped = CommandLine.executeHelpRequest(parsed);
    if (helped != null) {
      return helped;
    }
    ParseResult given = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    if (given.commandSpec().userObject() instanceof Subcommand command) {
      try {
        CommandFiles.check(command, given);
      } catch (InvalidInputException clash) {
        return executionFault(console, clash);
      }
    }
    return new CommandLine.RunLast().execute(parsed);
  }

  /** Reflecting on every command slows each start, so the one that is named is loaded alone. */
  private static List<Class<?>> needed(String[] arguments) {
    for (Class<?> command : COMMANDS) {
      if (arguments.length > 0
          && command.getSimpleName().toLowerCase(Locale.ROOT).equals(arguments[0] + "command")
          && Subcommand.class.isAssignableFrom(command)) {
        return List.of(command);
      }
    }
    return COMMANDS;
  }

  private static int usageFault(Console console, ParameterException fault) {
    console.error(String.valueOf(fault.getMessage()));
    console.flush();
    UnmatchedArgumentException.printSuggestions(fault, console.err());
    console
        .err()
        .println("See \"" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help\".");
    return BAD_INPUT;
  }

  private static int executionFault(Console console, Exception fault) {
    if (fault instanceof InvalidInputException invalid) {
      console.error(FlagNames.in(invalid.message()));
      return BAD_INPUT;
    }
    console.error(fault + " (VAXPLAN_OPTS=-Dvaxplan.trace=true shows where)");
    if (Boolean.getBoolean("vaxplan.trace")) {
      console.flush();
      fault.printStackTrace(console.err());
    }
    return FAILED;
  }
}
