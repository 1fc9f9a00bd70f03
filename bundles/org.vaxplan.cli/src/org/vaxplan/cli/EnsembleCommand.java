package org.vaxplan.cli;

import picocli.CommandLine.Command;

/** The command {@code ensemble}. */
@Command(name = "ensemble", hidden = true)
final class EnsembleCommand extends Subcommand {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("ensemble is not built yet");
  }
}
