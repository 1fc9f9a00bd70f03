package org.vaxplan.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vaxplan.strategy.run.Catalog;
import org.vaxplan.strategy.run.InstalledStrategy;

class BuiltInStrategiesTest {
  static List<String> ids() {
    return Catalog.installed().all().stream().map(InstalledStrategy::id).toList();
  }

  @Test
  void theCatalogHoldsThem() {
    assertThat(ids()).contains("none", "oldest-first", "priority", "mpc", "optimal", "replay");
  }

  @ParameterizedTest
  @MethodSource("ids")
  void meetsTheContract(String id, @TempDir Path folder) throws Exception {
    StrategyContract contract =
        StrategyContract.of(Catalog.installed().find(id).factory().call());
    Path campaign = Files.writeString(
        folder.resolve("campaign.csv"),
        "day,group,doses\n10,65+,1500\n10,20-64,400\n10,0-19,0\n11,65+,900\n11,20-64,900\n11,0-19,100\n");
    switch (id) {
      case "priority" -> contract.withOption("ages", "65+").verify();
      case "replay" -> contract.withOption("file", campaign.toString()).verify();
      default -> contract.verify();
    }
  }
}
