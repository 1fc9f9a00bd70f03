package org.vaxplan.strategy.run;

import java.util.List;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Spelling;
import org.vaxplan.strategy.Option;

/**
 * An installed strategy with the user's options: what one run tries.
 *
 * @param spec the id and the options, as typed
 * @param strategy what the id stands for
 */
public record Candidate(StrategySpec spec, InstalledStrategy strategy) {
  /** The name of its run in every output. */
  public String label() {
    return spec.text();
  }

  /**
   * Checks the typed options against those that the strategy declares.
   *
   * @throws InvalidInputException if one is unknown, out of range, or required and missing
   */
  public void check(List<Option<?>> declared) {
    List<String> names = declared.stream().map(Option::name).toList();
    for (String name : spec.options().keySet()) {
      if (!names.contains(name)) {
        throw new InvalidInputException(
            name,
            "there is no such option. "
                + (names.isEmpty() ? spec.id() + " takes none." : Spelling.hint(name, names)));
      }
    }
    for (Option<?> option : declared) {
      String typed = spec.options().get(option.name());
      if (typed != null) {
        option.parse(typed);
      } else if (option.isRequired()) {
        throw new InvalidInputException(
            option.name(),
            "this option is required. Write " + spec.id() + ":" + option.name() + "=VALUE. "
                + option.description());
      }
    }
  }
}
