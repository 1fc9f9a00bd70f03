package org.vaxplan.plugins;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Stands in the registry for the strategies of a plugin that OSGi cannot load. They do not vanish:
 * each fails its own run, with the reason.
 */
public final class UnavailableStrategies implements IExecutableExtension {
  private static final String LABEL = "Unavailable";
  private static final Map<String, String> REASONS = new ConcurrentHashMap<>();

  @Override
  public void setInitializationData(
      @Nullable IConfigurationElement element, @Nullable String attribute, @Nullable Object data) {
    throw new LinkageError(
        REASONS.get(Objects.requireNonNull(element).getContributor().getName())
            + ". Install a build that suits this Vaxplan, or remove the plugin");
  }

  /** Withdraws every stand-in. */
  static void clear() {
    IExtensionRegistry registry = RegistryFactory.getRegistry();
    for (IExtension extension : registry.getExtensionPoint(BundleJar.STRATEGIES).getExtensions()) {
      if (extension.getLabel().equals(LABEL)
          && REASONS.containsKey(extension.getContributor().getName())) {
        registry.removeExtension(extension, null);
      }
    }
    REASONS.clear();
  }

  static void standIn(PluginFiles plugin, String reason) {
    REASONS.put(plugin.id(), reason);
    String xml = plugin.strategies().stream()
        .map(id -> "<strategy id='" + id
            + "' description='Its plugin cannot be loaded.' class='org.vaxplan.plugins/"
            + UnavailableStrategies.class.getName() + "'/>")
        .collect(Collectors.joining(
            "",
            "<plugin><extension name='" + LABEL + "' point='" + BundleJar.STRATEGIES + "'>",
            "</extension></plugin>"));
    RegistryFactory.getRegistry()
        .addContribution(
            new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)),
            ContributorFactorySimple.createContributor(plugin.id()),
            false,
            plugin.id(),
            null,
            null);
  }
}
