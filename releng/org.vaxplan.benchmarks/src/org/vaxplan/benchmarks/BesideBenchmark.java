package org.vaxplan.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Any command as a whole process, in this build and in another release, taken in turns. */
@Command(
    name = "beside",
    description = "Time a command here and in another release. Put -- before the command.")
final class BesideBenchmark implements Runnable {
  @Parameters(index = "0", paramLabel = "OTHER", description = "The other release's start script.")
  private String other = "";

  @Parameters(index = "1..*", arity = "1..*", paramLabel = "ARGUMENT")
  private List<String> arguments = new ArrayList<>();

  @Option(names = "--times", description = "The runs of each (default: ${DEFAULT-VALUE}).")
  private int times = 3;

  @Override
  public void run() {
    List<Launch> ours = new ArrayList<>();
    List<Launch> theirs = new ArrayList<>();
    for (int i = 0; i < times; i++) {
      ours.add(Launch.of("", arguments));
      theirs.add(Launch.ofRelease(other, arguments));
    }
    System.out.printf(
        Locale.ROOT,
        "This build: %s. The other: %s. Ratio of the times: %.2f%n",
        Launch.typical(ours),
        Launch.typical(theirs),
        Launch.typical(ours).seconds() / Launch.typical(theirs).seconds());
  }
}
