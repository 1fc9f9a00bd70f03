package org.vaxplan.cli;

import org.vaxplan.app.Release;
import picocli.CommandLine.IVersionProvider;

/** The product's version. */
final class Version implements IVersionProvider {
  @Override
  public String[] getVersion() {
    return new String[] {"Vaxplan " + Release.version()};
  }
}
