package org.vaxplan.plugins;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.vaxplan.io.InputFiles;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Spelling;
import org.vaxplan.strategy.run.Catalog;
import org.vaxplan.strategy.run.InstalledStrategy;

/**
 * The user's plugins. They are kept outside the installation, which may be read-only or rebuilt,
 * and a change takes effect at once in this process. A refusal leaves everything as it was.
 */
public final class Plugins {
  /** What a user should know before installing. */
  public static final String RIGHTS =
      "A plugin is a program that runs with your rights: it can read, change and send your files. Install only what you trust.";

  /** A file lock keeps other processes out, but not other threads. */
  private static final Object THIS_PROCESS = new Object();

  private final PluginStore store;

  private interface Change<T> {
    T apply(List<PluginFiles> before) throws IOException;
  }

  private Plugins(Path folder) {
    this.store = new PluginStore(folder);
  }

  /** Those in the folder that the launcher names in the system property {@code vaxplan.home}. */
  public static Plugins ofUser() {
    String home = System.getProperty("vaxplan.home");
    if (home == null) {
      throw new IllegalStateException("plugins need a Vaxplan that was started by its script");
    }
    return new Plugins(Path.of(home, "plugins"));
  }

  /** Where they are kept. */
  public Path folder() {
    return store.folder();
  }

  /** Makes the installed strategies available at start-up; with none it costs one look at the disk. */
  public void load() {
    synchronized (THIS_PROCESS) {
      List<PluginFiles> plugins = store.read();
      if (!plugins.isEmpty()) {
        activate(plugins);
      }
    }
  }

  /** The installed plugins, by id. */
  public List<Plugin> list() {
    synchronized (THIS_PROCESS) {
      List<PluginFiles> plugins = store.read();
      Map<String, String> problems = activate(plugins);
      return plugins.stream()
          .map(plugin -> plugin.summary(
              Optional.ofNullable(problems.get(plugin.id())).or(() -> clash(plugin, List.of()))))
          .sorted(Comparator.comparing(Plugin::id))
          .toList();
    }
  }

  /**
   * Installs or upgrades every plugin in a p2 site (a folder or a zip), or a single bundle's jar.
   *
   * @throws InvalidInputException if one of them is refused; then none is installed
   */
  public List<Installed> install(Path path) {
    try (PluginSource source = new PluginSource(path)) {
      List<PluginFiles> offered;
      try {
        offered = source.plugins();
      } catch (InvalidInputException invalid) {
        throw invalid.in(path.toString());
      }
      return change(before -> add(offered, before, path));
    } catch (IOException failure) {
      throw new InvalidInputException(
          path.toString(),
          "it cannot be read (" + InputFiles.reason(failure)
              + "). Check its permissions, or fetch it again.");
    }
  }

  /**
   * Removes a plugin, named by its own id or by that of a strategy in it.
   *
   * @throws InvalidInputException if there is none, or another plugin needs it
   */
  public Plugin remove(String id) {
    return change(before -> {
      PluginFiles gone = find(id, before);
      switchTo(before, before.stream().filter(plugin -> !plugin.equals(gone)).toList(), id);
      return gone.summary(Optional.empty());
    });
  }

  private <T> T change(Change<T> change) {
    synchronized (THIS_PROCESS) {
      try (FileChannel lock = store.lock()) {
        try {
          return change.apply(store.read());
        } finally {
          activate(store.read());
          store.sweep();
        }
      } catch (IOException failure) {
        throw new InvalidInputException(
            folder().toString(),
            "the plugins' folder cannot be written (" + InputFiles.reason(failure)
                + "). Set VAXPLAN_HOME to a folder of your own.");
      }
    }
  }

  private List<Installed> add(List<PluginFiles> offered, List<PluginFiles> before, Path path)
      throws IOException {
    List<PluginFiles> after = new ArrayList<>(before);
    after.removeIf(old -> offered.stream().anyMatch(plugin -> plugin.id().equals(old.id())));
    List<Installed> results = new ArrayList<>();
    for (PluginFiles plugin : offered) {
      Optional<BundleFile> old = before.stream()
          .map(PluginFiles::bundle)
          .filter(bundle -> bundle.id().equals(plugin.id()))
          .findFirst();
      if (Framework.shipped(plugin.id()).isPresent()) {
        throw refusal(
            path.toString(),
            plugin.id() + " is part of Vaxplan. Give the plugin a symbolic name of its own.");
      }
      if (old.isPresent() && old.get().version().compareTo(plugin.bundle().version()) > 0) {
        throw refusal(
            path.toString(),
            plugin.id() + " " + plugin.bundle().version() + " is older than the installed "
                + old.get().version() + ". To go back, remove that one first.");
      }
      Optional<String> clash = clash(plugin, after);
      if (clash.isPresent()) {
        throw refusal(
            path.toString(),
            clash.get() + ". Give the new strategy another id, or remove a plugin that has it.");
      }
      after.add(store.copy(plugin));
      results.add(new Installed(
          plugin.summary(Optional.empty()), old.map(bundle -> bundle.version().toString())));
    }
    switchTo(before, after, path.toString());
    return results;
  }

  /** Tries the new set in the framework, and keeps it only if that breaks nothing. */
  private void switchTo(List<PluginFiles> before, List<PluginFiles> after, String subject) {
    Set<String> brokenBefore = activate(before).keySet();
    Map<String, String> problems = activate(after);
    // The newcomers are last, and a fault of theirs explains any other.
    for (int i = after.size() - 1; i >= 0; i--) {
      PluginFiles plugin = after.get(i);
      String problem = problems.get(plugin.id());
      if (problem != null && !before.contains(plugin)) {
        throw refusal(
            subject,
            "the plugin does not suit this Vaxplan: " + problem
                + ". Ask its author for a build that does.");
      }
      if (problem != null && !brokenBefore.contains(plugin.id())) {
        throw refusal(
            subject,
            "the plugin " + plugin.id() + " would stop working: " + problem
                + ". Remove that one first.");
      }
    }
    store.write(after);
  }

  private static Map<String, String> activate(List<PluginFiles> plugins) {
    UnavailableStrategies.clear();
    Map<String, String> problems = Framework.load(plugins);
    for (PluginFiles plugin : plugins) {
      String problem = problems.get(plugin.id());
      if (problem != null) {
        UnavailableStrategies.standIn(plugin, problem);
      }
    }
    return problems;
  }

  /** The first of a plugin's ids that Vaxplan itself or one of the others has, as a clause. */
  private static Optional<String> clash(PluginFiles plugin, List<PluginFiles> others) {
    Map<String, String> owners = new HashMap<>();
    others.forEach(other ->
        other.strategies().forEach(id -> owners.put(id, "the plugin " + other.id())));
    builtIn().forEach(id -> owners.put(id, "a built-in strategy"));
    return plugin.strategies().stream()
        .filter(owners::containsKey)
        .map(id -> "the strategy id " + id + " is taken by " + owners.get(id))
        .findFirst();
  }

  private static List<String> builtIn() {
    return Catalog.installed().all().stream()
        .filter(strategy -> Framework.shipped(strategy.plugin()).isPresent())
        .map(InstalledStrategy::id)
        .toList();
  }

  private static PluginFiles find(String id, List<PluginFiles> plugins) {
    Map<String, PluginFiles> byName = new TreeMap<>();
    plugins.forEach(
        plugin -> plugin.strategies().forEach(strategy -> byName.put(strategy, plugin)));
    plugins.forEach(plugin -> byName.put(plugin.id(), plugin));
    PluginFiles found = byName.get(id);
    if (found != null) {
      return found;
    }
    if (builtIn().contains(id) || Framework.shipped(id).isPresent()) {
      throw new InvalidInputException(id, "this is part of Vaxplan, and cannot be removed.");
    }
    throw new InvalidInputException(
        id,
        "no such plugin is installed. "
            + (plugins.isEmpty()
                ? "There are none to remove."
                : Spelling.hint(id, byName.keySet())));
  }

  private static InvalidInputException refusal(String subject, String reason) {
    return new InvalidInputException("", reason + " Nothing was changed.").in(subject);
  }
}
