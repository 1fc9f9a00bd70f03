package org.vaxplan.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.vaxplan.io.FileGuard;
import org.vaxplan.store.results.Sheets;
import org.vaxplan.store.results.XlsxWriter;
import org.vaxplan.strategy.run.StrategySpec;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * Shows a command's files to the {@link FileGuard} before the command runs. Every argument of type
 * {@link Path} is an input, unless its flag is one of {@link #OUTPUTS}.
 */
final class CommandFiles {
  private static final Set<String> OUTPUTS =
      Set.of("--out", "--report", "--fit", "--hub", "--save-layout");

  private final FileGuard guard = new FileGuard();
  private final List<String> folderFiles;

  private CommandFiles(List<String> folderFiles) {
    this.folderFiles = folderFiles;
  }

  /**
   * Checks the files that were named.
   *
   * @throws org.vaxplan.model.InvalidInputException if an output would replace an input or another output
   */
  static void check(Subcommand command, ParseResult parsed) {
    CommandFiles files = new CommandFiles(command.folderFiles());
    new LinkedHashSet<>(parsed.matchedArgs()).forEach(files::add);
    files.guard.check();
  }

  private void add(ArgSpec argument) {
    String role =
        argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
    if (argument.paramLabel().equals("SCENARIO")) {
      argument.stringValues().forEach(text -> path(text).ifPresent(guard::readsScenario));
    } else if (role.equals("--strategy")) {
      argument.stringValues().forEach(this::addStrategy);
    } else if (argument.type() == Path.class
        || List.of(argument.auxiliaryTypes()).contains(Path.class)) {
      argument.stringValues().forEach(text -> path(text).ifPresent(file -> add(role, file)));
    } else if (argument.paramLabel().endsWith("=FILE")) {
      for (String text : argument.stringValues()) {
        path(text.substring(text.indexOf('=') + 1)).ifPresent(file -> guard.reads(role, file));
      }
    }
  }

  private void add(String role, Path file) {
    if (!OUTPUTS.contains(role)) {
      guard.reads(role, file);
    } else if (!role.equals("--out") || XlsxWriter.isWorkbook(file)) {
      guard.writes(role, file);
    } else if (folderFiles.isEmpty()) {
      guard.writesScenario(role, file);
    } else {
      guard.writesFolder(role, file, folderFiles).writes(role, file.resolve(Sheets.SUMMARY));
    }
  }

  /** Any option that names a file counts, so that a plugin's are guarded without loading it. */
  private void addStrategy(String text) {
    StrategySpec spec = StrategySpec.parse(text);
    spec.options()
        .forEach((name, value) ->
            path(value).ifPresent(file -> guard.reads(spec.id() + "'s " + name, file)));
  }

  private static Optional<Path> path(String text) {
    try {
      return Optional.of(Path.of(text));
    } catch (InvalidPathException malformed) {
      return Optional.empty();
    }
  }
}
