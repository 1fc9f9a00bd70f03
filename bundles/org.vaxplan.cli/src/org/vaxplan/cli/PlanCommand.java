package org.vaxplan.cli;

import picocli.CommandLine.Command;

/** The command {@code plan}. */
@Command(name = "plan", hidden = true)
final class PlanCommand extends Subcommand {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("plan is not built yet");
  }
}
