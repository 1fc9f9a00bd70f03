package org.vaxplan.cli;

import java.nio.file.Path;
import java.util.List;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.plugins.Installed;
import org.vaxplan.plugins.Plugin;
import org.vaxplan.plugins.PluginList;
import org.vaxplan.plugins.Plugins;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The command {@code plugins}. */
@Command(
    name = "plugins",
    description = "Install, list and remove plugins, which add strategies or views.",
    footer = {"", Plugins.RIGHTS},
    subcommands = {
      PluginsCommand.Install.class,
      PluginsCommand.Show.class,
      PluginsCommand.Remove.class
    })
final class PluginsCommand extends Subcommand {
  @Override
  public Integer call() {
    throw new InvalidInputException("plugins", "say what to do: install PATH, list, or remove ID.");
  }

  @Command(
      name = "install",
      description = "Install a plugin, or upgrade one.",
      footer = {"", Plugins.RIGHTS})
  static final class Install extends Subcommand {
    @Parameters(
        paramLabel = "PATH",
        description = "A p2 site (a folder or a zip), or one bundle's jar.")
    private Path path = Path.of("");

    @Override
    public Integer call() {
      for (Installed installed : Plugins.ofUser().install(path)) {
        console().result(installed.describe() + "\n");
      }
      console().note(Plugins.RIGHTS);
      return Vaxplan.DONE;
    }
  }

  @Command(name = "list", description = "List the installed plugins.")
  static final class Show extends Subcommand {
    @Mixin
    private FormatOption format = new FormatOption();

    @Override
    public Integer call() {
      List<Plugin> plugins = Plugins.ofUser().list();
      console().result(format.render(new PluginList(plugins)));
      for (Plugin plugin : plugins) {
        plugin
            .problem()
            .ifPresent(problem -> console()
                .warning("The plugin " + plugin.id() + " is broken: " + problem
                    + ". Install a build that suits this Vaxplan, or remove it."));
      }
      return Vaxplan.DONE;
    }
  }

  @Command(name = "remove", description = "Remove a plugin.")
  static final class Remove extends Subcommand {
    @Parameters(paramLabel = "ID", description = "The plugin's id, or the id of a strategy in it.")
    private String id = "";

    @Override
    public Integer call() {
      console().result("Removed " + Plugins.ofUser().remove(id).describe() + ".\n");
      return Vaxplan.DONE;
    }
  }
}
