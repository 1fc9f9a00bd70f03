package org.vaxplan.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.vaxplan.model.Scenario;
import org.vaxplan.store.scenario.ScenarioFiles;
import picocli.CommandLine.Option;

/** The flag of the commands whose result is a scenario. */
final class ScenarioTarget {
  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write the scenario there instead of printing it.")
  private Optional<Path> out = Optional.empty();

  void deliver(Scenario scenario, Console console) {
    if (out.isPresent()) {
      ScenarioFiles.write(out.get(), scenario);
    } else {
      console.result(ScenarioFiles.toJson(scenario));
    }
  }
}
