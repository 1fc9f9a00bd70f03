package org.vaxplan.cli;

import java.util.Optional;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.store.scenario.ScenarioFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code scenario}. */
@Command(
    name = "scenario",
    description = "Check a scenario and print it, to start from; or list the built-in ones.")
final class ScenarioCommand extends Subcommand {
  @Parameters(paramLabel = "SCENARIO", arity = "0..1", description = SCENARIO_HELP)
  private Optional<String> scenario = Optional.empty();

  @Option(names = "--schema", description = "Print the JSON Schema of scenario files instead.")
  private boolean schema;

  @Override
  public Integer call() {
    if (hasSettings() && (schema || scenario.isEmpty())) {
      throw new InvalidInputException(
          "--set",
          "there is no scenario to change. Name one, as in: scenario wallonia --set r0=1.2.");
    }
    if (schema) {
      console().result(ScenarioFiles.schema());
    } else if (scenario.isPresent()) {
      console().result(ScenarioFiles.toJson(load(scenario.get())));
    } else {
      for (String name : ScenarioFiles.BUILT_IN) {
        console()
            .result(name + "\n    " + ScenarioFiles.builtIn(name).annotations().get("description")
                + "\n");
      }
    }
    return Vaxplan.DONE;
  }
}
