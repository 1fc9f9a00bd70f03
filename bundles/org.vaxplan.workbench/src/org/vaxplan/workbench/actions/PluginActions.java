package org.vaxplan.workbench.actions;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.vaxplan.plugins.Installed;
import org.vaxplan.plugins.Plugin;
import org.vaxplan.plugins.Plugins;
import org.vaxplan.workbench.session.Jobs;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.session.Workspace;
import org.vaxplan.workbench.widgets.Prompts;

/** Installs and removes plugins. Both take effect at once. */
public final class PluginActions {
  private final Workspace workspace;
  private final Prompts prompts;

  /** Acts on the user's own plugins. */
  public PluginActions(Workspace workspace, Prompts prompts) {
    this.workspace = workspace;
    this.prompts = prompts;
  }

  /** Asks for a plugin's zip or jar, and installs it if the user trusts it. */
  public void install() {
    prompts
        .fileToOpen("Install a plugin", "*.zip;*.jar")
        .filter(file -> prompts.ask(
                "Install " + file.getFileName() + "?", Plugins.RIGHTS, List.of("Cancel", "Install"))
            == 1)
        .ifPresent(file -> change(
            "Installing " + file.getFileName(),
            "The plugin was not installed",
            () -> Plugins.ofUser().install(file).stream()
                .map(Installed::describe)
                .collect(Collectors.joining(" ")),
            List.of()));
  }

  /** Asks which plugin to remove, and removes it. */
  public void remove() {
    prompts.attempt("The plugins could not be listed", () -> {
      List<Plugin> plugins = Plugins.ofUser().list();
      if (plugins.isEmpty()) {
        prompts.ask("Remove a plugin", "No plugins are installed.", List.of("Close"));
        return;
      }
      prompts
          .pick(
              "Remove a plugin",
              "Remove",
              plugins.stream().map(PluginActions::describe).toList())
          .map(plugins::get)
          .ifPresent(plugin -> remove(plugin, () -> Plugins.ofUser().remove(plugin.id())));
    });
  }

  /** Runs the removal on another thread. The plugin's strategies leave the comparisons only if it succeeds. */
  public void remove(Plugin plugin, Supplier<Plugin> removal) {
    change(
        "Removing " + plugin.name(),
        "The plugin was not removed",
        () -> "Removed " + removal.get().name() + ".",
        plugin.strategies());
  }

  private static String describe(Plugin plugin) {
    return plugin.name() + " " + plugin.version() + ": "
        + plugin.problem().orElse(String.join(", ", plugin.strategies()));
  }

  private void change(String title, String titleIfNot, Supplier<String> work, List<String> gone) {
    workspace
        .jobs()
        .write(new Jobs.Request<String>(
            title,
            monitor -> work.get(),
            news -> {
              for (Session session : workspace.sessions()) {
                session
                    .selection()
                    .reset(session.selection().entries().stream()
                        .filter(entry -> !gone.contains(entry.spec().id()))
                        .toList());
              }
              workspace.strategies().reload();
              workspace.tell(news);
            },
            message -> prompts.error(titleIfNot, message),
            workspace.strategies()::reload));
  }
}
