package org.vaxplan.cli;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.vaxplan.app.desktop.Desktop;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The command {@code workbench}. */
@Command(name = "workbench", description = "Open the desktop workbench.")
final class WorkbenchCommand extends Subcommand {
  @Parameters(
      paramLabel = "SCENARIO",
      arity = "0..1",
      description = SCENARIO_HELP + " Default: the file last open, or else wallonia.")
  private Optional<String> scenario = Optional.empty();

  @Override
  public Integer call() throws CoreException {
    if (scenario.isEmpty() && hasSettings()) {
      throw new InvalidInputException(
          "--set",
          "there is no scenario to change. Name one, as in: vaxplan workbench wallonia --set r0=1.4");
    }
    Optional<Scenario> loaded = scenario.map(this::load);
    IExtensionRegistry registry = RegistryFactory.getRegistry();
    IConfigurationElement[] found = registry == null
        ? new IConfigurationElement[0]
        : registry.getConfigurationElementsFor(Desktop.POINT);
    if (found.length == 0) {
      console()
          .error(
              "this installation has the command line only. For the workbench, unpack the full archive for your system.");
      return Vaxplan.FAILED;
    }
    try {
      ((Desktop) found[0].createExecutableExtension("class"))
          .open(loaded, scenario.flatMap(this::fileOf), FlagNames.provenance(List.of()));
      return Vaxplan.DONE;
    } catch (Desktop.UnavailableException unavailable) {
      console().error(String.valueOf(unavailable.getMessage()));
      return Vaxplan.FAILED;
    }
  }
}
