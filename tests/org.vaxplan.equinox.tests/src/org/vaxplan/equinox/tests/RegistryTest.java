package org.vaxplan.equinox.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.util.List;
import org.eclipse.core.runtime.RegistryFactory;
import org.junit.jupiter.api.Test;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.strategy.run.Catalog;
import org.vaxplan.strategy.run.ClosedLoop;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.strategy.run.Run;
import org.vaxplan.strategy.run.RunSetup;

class RegistryTest {
  @Test
  void builtInStrategiesComeThroughTheRegistry() {
    assertNotNull(RegistryFactory.getRegistry());
    Catalog catalog = Catalog.installed();
    for (String id : List.of("none", "oldest-first")) {
      assertEquals("org.vaxplan.strategies", catalog.find(id).plugin());
    }
    Run run = ClosedLoop.run(
        catalog.candidate("oldest-first"),
        RunSetup.of(ScenarioFiles.builtIn("wallonia")),
        Monitor.NONE);
    assertEquals(913.187, ((Run.Completed) run).outcomes().deaths(), 0.001);
  }
}
