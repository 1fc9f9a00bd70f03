package org.vaxplan.plugins;

import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** Starts the parts of Eclipse that p2 and the workbench need, and that other commands do without. */
public final class Services {
  private static final List<String> IN_ORDER =
      List.of("org.apache.felix.scr", "org.eclipse.equinox.event", "org.eclipse.core.runtime");

  private Services() {}

  /** Starts those that this product has; a second call does nothing. */
  public static void start() {
    for (String id : IN_ORDER) {
      for (Bundle bundle : Framework.context().getBundles()) {
        if (id.equals(bundle.getSymbolicName())) {
          try {
            bundle.start(Bundle.START_TRANSIENT);
          } catch (BundleException broken) {
            throw new IllegalStateException(id + " did not start", broken);
          }
        }
      }
    }
  }
}
