package org.vaxplan.plugins;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A plugin on disk, before or after it is installed.
 *
 * @param bundle the bundle that contributes the strategies and views
 * @param name its title
 * @param strategies the ids of its strategies
 * @param hasViews whether it adds views to the workbench
 * @param libraries the other bundles that it needs and Vaxplan does not have
 */
record PluginFiles(
    BundleFile bundle,
    String name,
    List<String> strategies,
    boolean hasViews,
    List<BundleFile> libraries) {
  PluginFiles {
    strategies = List.copyOf(strategies);
    libraries = List.copyOf(libraries);
  }

  String id() {
    return bundle.id();
  }

  /** Whether it is a plugin, and not only a library. */
  boolean contributes() {
    return hasViews || !strategies.isEmpty();
  }

  List<BundleFile> bundles() {
    return Stream.concat(Stream.of(bundle), libraries.stream()).toList();
  }

  PluginFiles withLibraries(List<BundleFile> value) {
    return new PluginFiles(bundle, name, strategies, hasViews, value);
  }

  Plugin summary(Optional<String> problem) {
    return new Plugin(id(), name, bundle.version().toString(), strategies, problem);
  }
}
