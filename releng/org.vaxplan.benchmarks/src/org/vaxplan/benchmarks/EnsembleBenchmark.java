package org.vaxplan.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Ensembles as whole processes, files included. */
@Command(
    name = "ensemble",
    description = "Time 1,000 draws on one core and on two, and find the heap that draws need.")
final class EnsembleBenchmark implements Callable<Integer> {
  private static final List<String> PLANNED = List.of("-s", "oldest-first", "-s", "mpc");
  private static final List<String> RULES =
      List.of("-s", "oldest-first", "-s", "proportional", "-s", "most-contacts-first");
  private static final int TURNS = 5;
  private static final String SMALL_HEAP = "-Xms32m -Xmx32m";

  @Mixin
  private Peer peer = new Peer();

  @Override
  public Integer call() throws IOException {
    List<Launch> ones = new ArrayList<>();
    List<Launch> twos = new ArrayList<>();
    // In turns, so that a slow spell of the machine falls on both.
    for (int turn = 0; turn < TURNS; turn++) {
      ones.add(launch("", 1000, 1, PLANNED));
      twos.add(launch("", 1000, 2, PLANNED));
    }
    Launch one = Launch.typical(ones);
    Launch two = Launch.typical(twos);
    System.out.printf(
        Locale.ROOT,
        "1,000 draws of oldest-first and mpc: one core %s; two %s; %.2f times as fast%n",
        one,
        two,
        one.seconds() / two.seconds());
    for (int draws : new int[] {1000, 10_000}) {
      System.out.printf(
          Locale.ROOT,
          "%,d draws of three rules with %s: %s%n",
          draws,
          SMALL_HEAP,
          launch(SMALL_HEAP, draws, 2, RULES));
    }
    peer.run()
        .ifPresent(other -> System.out.printf(
            Locale.ROOT,
            "The peer's loop: %.2f s. The 1,000 draws on two cores take as long as %.1f of those.%n",
            other.seconds(),
            two.seconds() / other.seconds()));
    return 0;
  }

  private static Launch launch(String javaOptions, int draws, int cores, List<String> strategies)
      throws IOException {
    Path folder = Files.createTempDirectory("ensemble");
    Launch launch = Launch.onCores(
        cores,
        javaOptions,
        Stream.concat(
                Stream.of(
                    "ensemble",
                    "wallonia-uncertain",
                    "--draws",
                    "" + draws,
                    "--seed",
                    "1",
                    "--out",
                    folder.toString()),
                strategies.stream())
            .toList());
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
    return launch;
  }
}
