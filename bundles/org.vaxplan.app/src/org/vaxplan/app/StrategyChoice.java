package org.vaxplan.app;

import java.util.List;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Setting;
import org.vaxplan.model.text.Spelling;

/** Checks a setting that picks one of the strategies that are run, such as the baseline. */
public final class StrategyChoice {
  private StrategyChoice() {}

  /**
   * @param key the setting
   * @throws InvalidInputException if the strategy is not among those run
   */
  public static void check(String key, String strategy, List<String> run) {
    if (!run.contains(strategy)) {
      throw new InvalidInputException(
          Setting.of(key),
          "\"" + strategy + "\" is not among the strategies run. " + Spelling.hint(strategy, run));
    }
  }
}
