package org.vaxplan.cli;

import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import picocli.CommandLine.IVersionProvider;

/** The product's version. */
final class Version implements IVersionProvider {
  /** With the build's qualifier; outside Equinox there is none to tell. */
  static String number() {
    Bundle bundle = FrameworkUtil.getBundle(Version.class);
    return bundle == null ? "unpackaged" : bundle.getVersion().toString();
  }

  @Override
  public String[] getVersion() {
    return new String[] {"Vaxplan " + number()};
  }
}
