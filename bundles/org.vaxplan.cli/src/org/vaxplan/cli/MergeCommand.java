package org.vaxplan.cli;

import picocli.CommandLine.Command;

/** The command {@code merge}. */
@Command(name = "merge", hidden = true)
final class MergeCommand extends Subcommand {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("merge is not built yet");
  }
}
