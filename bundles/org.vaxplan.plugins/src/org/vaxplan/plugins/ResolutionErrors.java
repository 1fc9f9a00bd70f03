package org.vaxplan.plugins;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Namespace;
import org.osgi.resource.Requirement;

/** Says in plain words why OSGi did not resolve a bundle. */
final class ResolutionErrors {
  private static final Pattern NAME = Pattern.compile("\\(osgi\\.[\\w.]+=([^)]+)\\)");
  private static final Pattern LEAST = Pattern.compile("(?<!!)\\((?:bundle-)?version>?=([^)]+)\\)");
  private static final Pattern BELOW = Pattern.compile("!\\((?:bundle-)?version>=([^)]+)\\)");
  private static final Pattern MOST = Pattern.compile("(?<!!)\\((?:bundle-)?version<=([^)]+)\\)");
  private static final String PACKAGE = BundleRevision.PACKAGE_NAMESPACE;

  private ResolutionErrors() {}

  /** The bundle's first requirement that nothing provides, as a clause. */
  static Optional<String> missing(Bundle bundle, FrameworkWiring wiring) {
    return bundle.adapt(BundleRevision.class).getRequirements(null).stream()
        .filter(requirement ->
            !requirement.getDirectives().containsKey(Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE)
                || Namespace.RESOLUTION_MANDATORY.equals(
                    requirement.getDirectives().get(Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE)))
        .filter(requirement -> wiring.findProviders(requirement).isEmpty())
        .findFirst()
        .map(requirement -> bundle.getSymbolicName() + " needs " + describe(requirement));
  }

  private static String describe(Requirement requirement) {
    String namespace = requirement.getNamespace();
    String filter =
        requirement.getDirectives().getOrDefault(Namespace.REQUIREMENT_FILTER_DIRECTIVE, "");
    Optional<String> least = group(LEAST, filter);
    if (namespace.equals("osgi.ee")) {
      return "Java " + least.orElse(filter) + ", but this is Java "
          + Runtime.version().feature();
    }
    if (!namespace.startsWith("osgi.wiring.")) {
      return namespace + " " + filter + ", which nothing here provides";
    }
    String name = group(NAME, filter).orElse(filter);
    String range = least.map(version -> " from version " + version).orElse("")
        + group(BELOW, filter).map(version -> " to below " + version).orElse("")
        + group(MOST, filter).map(version -> " to " + version).orElse("");
    return (namespace.equals(PACKAGE) ? "the package " : "the bundle ")
        + name
        + range
        + present(namespace, name)
            .map(version -> ", but this Vaxplan has version " + version)
            .orElse(", which is neither in this Vaxplan nor in the plugin");
  }

  private static Optional<String> present(String namespace, String name) {
    return Arrays.stream(Framework.context().getBundles())
        .flatMap(bundle -> bundle.adapt(BundleRevision.class).getCapabilities(namespace).stream())
        .map(capability -> capability.getAttributes())
        .filter(attributes -> name.equals(attributes.get(namespace)))
        .map(attributes -> String.valueOf(
            attributes.get(namespace.equals(PACKAGE) ? "version" : "bundle-version")))
        .findFirst();
  }

  private static Optional<String> group(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1)).findFirst();
  }
}
