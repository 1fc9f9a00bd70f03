package org.vaxplan.cli;

import picocli.CommandLine.Command;

/** The command {@code import}. */
@Command(name = "import", hidden = true)
final class ImportCommand extends Subcommand {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("import is not built yet");
  }
}
