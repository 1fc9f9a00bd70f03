package org.vaxplan.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.vaxplan.model.text.Numbers;

/**
 * One whole run of the product, from the launch script to the exit. It needs GNU time.
 *
 * @param seconds wall-clock time
 * @param megabytes the peak of resident memory
 */
record Launch(double seconds, double megabytes) {

  private static final String OURS = System.getProperty("vaxplan.command", "./vaxplan");

  static Launch repeated(int times, String javaOptions, List<String> arguments) {
    return typical(
        Stream.generate(() -> of(javaOptions, arguments)).limit(times).toList());
  }

  /** The median time and the largest memory. */
  static Launch typical(List<Launch> runs) {
    return new Launch(
        Stopwatch.median(runs.stream().mapToDouble(Launch::seconds)),
        runs.stream().mapToDouble(Launch::megabytes).max().orElseThrow());
  }

  static Launch of(String javaOptions, List<String> arguments) {
    return timed(List.of(), OURS, javaOptions, arguments);
  }

  /** A run of another release, by its start script. */
  static Launch ofRelease(String script, List<String> arguments) {
    return timed(List.of(), script, "", arguments);
  }

  /** Confined to the first cores, with the JIT and the garbage collector. It needs taskset. */
  static Launch onCores(int cores, String javaOptions, List<String> arguments) {
    return timed(List.of("taskset", "-c", "0-" + (cores - 1)), OURS, javaOptions, arguments);
  }

  private static Launch timed(
      List<String> prefix, String script, String javaOptions, List<String> arguments) {
    List<String> command = new ArrayList<>(prefix);
    command.addAll(List.of("time", "-f", "%e %M", script));
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("VAXPLAN_OPTS", javaOptions);
    String[] figures = lastLine(builder).split(" ");
    return new Launch(Double.parseDouble(figures[0]), Double.parseDouble(figures[1]) / 1024);
  }

  /** Runs a command, which must succeed, and returns the last line that it prints. */
  static String lastLine(ProcessBuilder builder) {
    try {
      Process process = builder.start();
      String output =
          new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
      if (process.waitFor() != 0) {
        throw new IllegalStateException(builder.command() + " failed: " + output);
      }
      return output.substring(output.lastIndexOf('\n') + 1);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  @Override
  public String toString() {
    return Numbers.grouped(seconds, 2) + " s, " + Numbers.grouped(megabytes, 0) + " MB";
  }
}
