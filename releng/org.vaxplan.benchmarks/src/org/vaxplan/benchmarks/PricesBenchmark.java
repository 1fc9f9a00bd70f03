package org.vaxplan.benchmarks;

import java.util.List;
import java.util.OptionalDouble;
import org.vaxplan.io.TextTable;
import org.vaxplan.model.CapacityChange;
import org.vaxplan.model.Delivery;
import org.vaxplan.model.Group;
import org.vaxplan.model.LimitWorth;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.Vaccine;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.strategy.run.Catalog;
import org.vaxplan.strategy.run.ClosedLoop;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.strategy.run.Run;
import org.vaxplan.strategy.run.RunSetup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** How near the estimates of what is worth changing come to planning again. */
@Command(
    name = "prices",
    description =
        "Raise each limit that binds by a tenth, plan again, and compare with the estimate.")
final class PricesBenchmark implements Runnable {
  private static final double MORE = 1.1;

  @Parameters(paramLabel = "SCENARIO")
  private String name = "";

  @Override
  public void run() {
    Scenario scenario = ScenarioFiles.load(name);
    Run.Completed plan = optimal(scenario);
    TextTable table = new TextTable(List.of("With 10% more", "Estimated", "By planning again"));
    for (LimitWorth limit : plan.worthChanging().get()) {
      double saved = plan.outcomes().allDeaths()
          - optimal(raised(scenario, limit)).outcomes().allDeaths();
      table.row(
          List.of(limit.title(), Numbers.grouped(limit.saved(), 1), Numbers.grouped(saved, 1)));
    }
    System.out.print(table);
  }

  private static Run.Completed optimal(Scenario scenario) {
    return (Run.Completed) ClosedLoop.run(
        Catalog.installed().candidate("optimal"), RunSetup.of(scenario), Monitor.NONE);
  }

  private static Scenario raised(Scenario scenario, LimitWorth limit) {
    Vaccination supply = scenario.vaccination();
    Scenario.Builder changed = scenario.toBuilder();
    switch (limit.key()) {
      case "dailyCapacity" ->
        changed.vaccination(supply
            .withDailyCapacity(MORE * supply.dailyCapacity())
            .withCapacityChanges(supply.capacityChanges().stream()
                .map(change -> new CapacityChange(change.day(), MORE * change.dailyCapacity()))
                .toList()));
      case "regions.dailyCapacity" ->
        changed.regions(scenario.regions().stream()
            .map(region -> region.withDailyCapacity(more(region.dailyCapacity())))
            .toList());
      case "stock" -> changed.vaccination(supply.withStock(more(supply.stock())));
      case "budget" -> changed.vaccination(supply.withBudget(more(supply.budget())));
      case "deliveries" ->
        changed.vaccination(supply.withVaccines(supply.vaccines().stream()
            .map(vaccine -> vaccine.name().equals(limit.name()) ? more(vaccine) : vaccine)
            .toList()));
      default ->
        changed.nationalGroups(scenario.nationalGroups().stream()
            .map(group -> group.name().equals(limit.name()) ? more(group, limit.key()) : group)
            .toList());
    }
    return changed.build();
  }

  private static OptionalDouble more(OptionalDouble value) {
    return value.stream().map(each -> MORE * each).findFirst();
  }

  private static Vaccine more(Vaccine vaccine) {
    return vaccine.withDeliveries(vaccine.deliveries().orElseThrow().stream()
        .map(delivery -> new Delivery(delivery.day(), MORE * delivery.doses()))
        .toList());
  }

  private static Group more(Group group, String key) {
    return key.equals("uptake")
        ? group.withUptake(Math.min(1, MORE * group.uptake()))
        : group.withDailyReach(Math.min(1, MORE * group.dailyReach()));
  }
}
