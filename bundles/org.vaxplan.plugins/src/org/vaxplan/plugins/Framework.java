package org.vaxplan.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.osgi.framework.wiring.FrameworkWiring;

/** The plugins' bundles in the running OSGi framework. Loading one runs none of its code. */
final class Framework {
  /** Starts the location of each bundle that is not Vaxplan's own. */
  private static final String PLUGIN = "plugin:";

  private Framework() {}

  static BundleContext context() {
    // This bundle's lazy activation gives it a context before any of its classes runs.
    return FrameworkUtil.getBundle(Framework.class).getBundleContext();
  }

  /** The version of a bundle that is part of the product. */
  static Optional<Version> shipped(String id) {
    return Arrays.stream(context().getBundles())
        .filter(bundle -> id.equals(bundle.getSymbolicName()) && !isPlugin(bundle))
        .map(Bundle::getVersion)
        .findFirst();
  }

  /**
   * Makes these the only plugins in the framework.
   *
   * @return by plugin id, why each one that cannot be used cannot
   */
  static Map<String, String> load(List<PluginFiles> plugins) {
    // Of two copies of one library, the one installed last serves both plugins.
    Map<String, BundleFile> wanted = new LinkedHashMap<>();
    plugins.forEach(plugin -> plugin.bundles().forEach(file -> wanted.put(file.key(), file)));
    unloadAllBut(wanted.values().stream().map(Framework::location).toList());
    Map<String, Bundle> loaded = new HashMap<>();
    Map<String, String> faults = new HashMap<>();
    wanted.forEach((key, file) -> {
      try {
        loaded.put(key, install(file));
      } catch (IOException unreadable) {
        faults.put(key, "its file " + file.file() + " is missing or unreadable");
      } catch (BundleException invalid) {
        faults.put(
            key,
            "the bundle " + file.id() + " is not valid: "
                + Objects.requireNonNullElse(invalid.getCause(), invalid).getMessage());
      }
    });
    wiring().resolveBundles(loaded.values());
    loaded.forEach((key, bundle) -> {
      if (bundle.getState() == Bundle.INSTALLED) {
        ResolutionErrors.missing(bundle, wiring()).ifPresent(reason -> faults.put(key, reason));
      }
    });
    Map<String, String> problems = new LinkedHashMap<>();
    for (PluginFiles plugin : plugins) {
      Bundle bundle = loaded.get(plugin.bundle().key());
      if (bundle == null || bundle.getState() == Bundle.INSTALLED) {
        problems.put(
            plugin.id(),
            plugin.bundles().stream()
                .map(BundleFile::key)
                .filter(faults::containsKey)
                .map(key -> Objects.requireNonNull(faults.get(key)))
                .findFirst()
                .orElse(
                    "a bundle that it needs cannot be used, or conflicts with one that is installed"));
      }
    }
    return problems;
  }

  /** The framework works on a copy, so a running process is safe from a removal by another. */
  private static Bundle install(BundleFile file) throws IOException, BundleException {
    Bundle present = context().getBundle(location(file));
    return present != null
        ? present
        : context().installBundle(location(file), Files.newInputStream(file.file()));
  }

  private static void unloadAllBut(List<String> locations) {
    List<Bundle> stale = Arrays.stream(context().getBundles())
        .filter(bundle -> isPlugin(bundle) && !locations.contains(bundle.getLocation()))
        .toList();
    if (stale.isEmpty()) {
      return;
    }
    for (Bundle bundle : stale) {
      try {
        bundle.uninstall();
      } catch (BundleException busy) {
        throw new IllegalStateException(bundle.getSymbolicName() + " could not be unloaded", busy);
      }
    }
    CompletableFuture<Boolean> refreshed = new CompletableFuture<>();
    wiring().refreshBundles(stale, event -> refreshed.complete(true));
    refreshed.join();
  }

  private static String location(BundleFile file) {
    return PLUGIN + file.file();
  }

  private static boolean isPlugin(Bundle bundle) {
    return bundle.getLocation().startsWith(PLUGIN);
  }

  private static FrameworkWiring wiring() {
    return context().getBundle(Constants.SYSTEM_BUNDLE_LOCATION).adapt(FrameworkWiring.class);
  }
}
