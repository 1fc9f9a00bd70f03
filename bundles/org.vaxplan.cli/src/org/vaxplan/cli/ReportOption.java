package org.vaxplan.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.vaxplan.io.AtomicFiles;
import org.vaxplan.io.InputFiles;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Setting;
import org.vaxplan.report.Provenance;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flag {@code --report}. */
final class ReportOption {
  private static final String TIME_LIMIT = "--time-limit";

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description =
          "Write the findings, the table and the charts there, as one page to send to others.")
  private Optional<Path> file = Optional.empty();

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  /**
   * Call it before the long work, so that a bad path loses none.
   *
   * @throws InvalidInputException if no report can be written there
   */
  void prepare() {
    file.ifPresent(ReportOption::check);
  }

  /** Makes the page and writes it, if one was asked for. */
  void write(Function<Provenance, String> page) {
    file.ifPresent(path -> AtomicFiles.write(path, page.apply(provenance())));
  }

  private Provenance provenance() {
    Integer limit = Objects.requireNonNull(command)
        .commandLine()
        .getParseResult()
        .matchedOptionValue(TIME_LIMIT, 0);
    return FlagNames.provenance(
        limit == 0 ? List.of() : List.of(Setting.of("timeLimit").to(limit.toString())));
  }

  private static void check(Path path) {
    if (Files.isDirectory(path)) {
      throw fault(path, "this is a folder. Name a file in it, such as report.html.");
    }
    // A slip such as "--report scenario.json" must not overwrite the user's work.
    if (!path.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.html?")) {
      throw fault(path, "a report is a web page. End its name with .html.");
    }
    Path folder = path.toAbsolutePath().getParent();
    AtomicFiles.prepareFolder(folder);
    try {
      // Only a trial tells: permissions say nothing of a name too long, or of a special folder.
      Files.delete(
          Files.exists(path, LinkOption.NOFOLLOW_LINKS)
              ? Files.createTempFile(folder, ".vaxplan-", ".tmp")
              : Files.createFile(path));
    } catch (IOException failure) {
      throw fault(
          path,
          "the file cannot be written (" + InputFiles.reason(failure) + "). Choose another place.");
    }
  }

  private static InvalidInputException fault(Path path, String problem) {
    return new InvalidInputException("--report " + path, problem);
  }
}
