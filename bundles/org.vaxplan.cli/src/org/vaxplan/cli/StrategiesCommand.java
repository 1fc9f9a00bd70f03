package org.vaxplan.cli;

import java.util.ArrayList;
import java.util.List;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.store.results.StrategyList;
import org.vaxplan.strategy.run.Catalog;
import org.vaxplan.strategy.run.InstalledStrategy;
import org.vaxplan.strategy.run.StrategyFailure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The command {@code strategies}. */
@Command(name = "strategies", description = "List the installed strategies with their options.")
final class StrategiesCommand extends Subcommand {
  @Mixin
  private FormatOption format = new FormatOption();

  @Override
  public Integer call() {
    List<StrategyList.Entry> entries = new ArrayList<>();
    int status = Vaxplan.DONE;
    for (InstalledStrategy strategy : Catalog.installed().all()) {
      try {
        entries.add(new StrategyList.Entry(strategy, strategy.options()));
      } catch (StrategyFailure | InvalidInputException failure) {
        console()
            .error("Strategy " + strategy.id() + " (from " + strategy.plugin()
                + ") failed while loading: it " + failure.getMessage() + ".");
        status = Vaxplan.FAILED;
      }
    }
    console().result(format.render(new StrategyList(entries)));
    return status;
  }
}
