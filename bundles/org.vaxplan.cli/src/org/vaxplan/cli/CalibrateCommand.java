package org.vaxplan.cli;

import picocli.CommandLine.Command;

/** The command {@code calibrate}. */
@Command(name = "calibrate", hidden = true)
final class CalibrateCommand extends Subcommand {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("calibrate is not built yet");
  }
}
