package org.vaxplan.app;

import java.util.Optional;
import org.osgi.framework.FrameworkUtil;

/** The version of the running product. */
public final class Release {
  private Release() {}

  /** With the build's qualifier; outside Equinox there is none to tell. */
  public static String version() {
    return Optional.ofNullable(FrameworkUtil.getBundle(Release.class))
        .map(bundle -> bundle.getVersion().toString())
        .orElse("unpackaged");
  }

  /** Without the qualifier, which differs for every build, as in {@code 1.2.0}. */
  public static String number() {
    return version().replaceFirst("^(\\d+\\.\\d+\\.\\d+)\\..*", "$1");
  }
}
