package org.vaxplan.workbench.session;

import java.util.Optional;
import java.util.function.Supplier;
import org.vaxplan.strategy.run.Catalog;
import org.vaxplan.strategy.run.InstalledStrategy;

/** The installed strategies, which change when a plugin comes or goes. */
public final class Strategies {
  private static final String BUILT_IN = "org.vaxplan.strategies";

  private final Supplier<Catalog> source;
  private final Signal changed = new Signal();
  private volatile Catalog catalog;

  Strategies(Supplier<Catalog> source) {
    this.source = source;
    this.catalog = source.get();
  }

  /** Fires after {@link #reload}. */
  public Signal changed() {
    return changed;
  }

  /** What is installed. Jobs may ask for it too. */
  public Catalog catalog() {
    return catalog;
  }

  /** The strategy with this id, if it is installed. */
  public Optional<InstalledStrategy> find(String id) {
    return catalog.all().stream().filter(strategy -> strategy.id().equals(id)).findFirst();
  }

  /** Whether the id is anything but a built-in strategy's, so that a change of plugins may change its results. */
  boolean isFromPlugin(String id) {
    return find(id).filter(strategy -> strategy.plugin().equals(BUILT_IN)).isEmpty();
  }

  /** Whether a plugin's strategy is installed. */
  boolean hasPlugins() {
    return catalog.all().stream().anyMatch(strategy -> !strategy.plugin().equals(BUILT_IN));
  }

  /** Looks again at what is installed. */
  public void reload() {
    catalog = source.get();
    changed.fire();
  }
}
