package org.vaxplan.benchmarks;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point. */
@Command(
    name = "benchmark",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    subcommands = {
      LoopBenchmark.class,
      BesideBenchmark.class,
      PricesBenchmark.class,
      GrowthBenchmark.class,
      VaccinesBenchmark.class,
      CampaignsBenchmark.class,
      ForecastBenchmark.class,
      FitBenchmark.class,
      EquationsBenchmark.class,
      EnsembleBenchmark.class,
      TablesBenchmark.class,
      KernelBenchmark.class
    })
public final class Benchmarks {
  private Benchmarks() {}

  /** Runs the benchmark that the first argument names. */
  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Benchmarks()).execute(arguments));
  }
}
