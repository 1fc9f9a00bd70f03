package org.vaxplan.strategy.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.jar.Manifest;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.vaxplan.strategy.Strategy;

/** Reads the extension point. */
final class StrategyExtensions {
  private static final String POINT = "org.vaxplan.strategy.strategies";
  private static final String BUILT_IN = "org.vaxplan.strategies";

  private StrategyExtensions() {}

  static List<InstalledStrategy> read() {
    IExtensionRegistry running = RegistryFactory.getRegistry();
    IExtensionRegistry registry = running != null ? running : fromClassPath();
    return Arrays.stream(registry.getConfigurationElementsFor(POINT))
        .filter(element -> element.getAttribute("id") != null)
        .map(StrategyExtensions::describe)
        .sorted(Comparator.comparing((InstalledStrategy strategy) ->
            strategy.plugin().equals(BUILT_IN) ? "" : strategy.plugin()))
        .toList();
  }

  private static InstalledStrategy describe(IConfigurationElement element) {
    String id = element.getAttribute("id");
    return new InstalledStrategy(
        id,
        Objects.toString(element.getAttribute("name"), id),
        Objects.toString(element.getAttribute("description"), ""),
        element.getContributor().getName(),
        () -> (Strategy) element.createExecutableExtension("class"));
  }

  /** Outside Equinox, as in unit tests and benchmarks, the class path stands in for the bundles. */
  private static IExtensionRegistry fromClassPath() {
    IExtensionRegistry registry = RegistryFactory.createRegistry(null, null, null);
    try {
      for (URL file :
          Collections.list(StrategyExtensions.class.getClassLoader().getResources("plugin.xml"))) {
        try (InputStream manifest = new URL(file, "META-INF/MANIFEST.MF").openStream();
            InputStream content = file.openStream()) {
          String bundle = new Manifest(manifest)
              .getMainAttributes()
              .getValue("Bundle-SymbolicName")
              .split(";")[0];
          registry.addContribution(
              content,
              ContributorFactorySimple.createContributor(bundle),
              false,
              bundle,
              null,
              null);
        }
      }
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
    return registry;
  }
}
