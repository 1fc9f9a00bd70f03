package org.vaxplan.cli;

import picocli.CommandLine.Command;

/** The command {@code plugins}. */
@Command(name = "plugins", hidden = true)
final class PluginsCommand extends Subcommand {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("plugins is not built yet");
  }
}
