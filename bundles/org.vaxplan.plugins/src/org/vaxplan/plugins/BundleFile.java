package org.vaxplan.plugins;

import java.nio.file.Path;
import org.osgi.framework.Version;

/**
 * A bundle's jar.
 *
 * @param id the symbolic name
 * @param version the bundle's version
 * @param file where it lies
 */
record BundleFile(String id, Version version, Path file) {
  /** A framework holds at most one bundle with this key. */
  String key() {
    return id + "_" + version;
  }
}
