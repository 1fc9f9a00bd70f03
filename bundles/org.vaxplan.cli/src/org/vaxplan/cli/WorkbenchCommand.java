package org.vaxplan.cli;

import picocli.CommandLine.Command;

/** The command {@code workbench}. */
@Command(name = "workbench", hidden = true)
final class WorkbenchCommand extends Subcommand {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("workbench is not built yet");
  }
}
