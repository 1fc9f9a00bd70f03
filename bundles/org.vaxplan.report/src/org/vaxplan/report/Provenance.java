package org.vaxplan.report;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What made a report, beyond its scenario and its results.
 *
 * @param version the product's version
 * @param flags further words of the command that can change a result, such as a time limit
 */
public record Provenance(String version, List<String> flags) {
  /** The name under which a report asks its reader to save the scenario. */
  public static final String SCENARIO_FILE = "scenario.json";

  private static final Pattern PLAIN = Pattern.compile("[\\w@%+:,./-][\\w@%+=:,./-]*");

  /** Copies the flags. */
  public Provenance {
    flags = List.copyOf(flags);
  }

  /** With no further flags. */
  public static Provenance of(String version) {
    return new Provenance(version, List.of());
  }

  /** The line for a POSIX shell that runs a command on the saved scenario and writes its report. */
  String commandLine(String command, List<String> arguments) {
    return Stream.of(
            List.of("vaxplan", command, SCENARIO_FILE),
            arguments,
            flags,
            List.of("--report", "reproduced.html"))
        .flatMap(List::stream)
        .map(Provenance::quote)
        .collect(Collectors.joining(" "));
  }

  private static String quote(String word) {
    return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
