package org.vaxplan.cli;

import picocli.CommandLine.Command;

/** The command {@code sweep}. */
@Command(name = "sweep", hidden = true)
final class SweepCommand extends Subcommand {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("sweep is not built yet");
  }
}
