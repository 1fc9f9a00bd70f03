package org.vaxplan.strategy.run;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.vaxplan.model.InvalidInputException;

/**
 * A strategy as the user names it: {@code id} or {@code id:option=value,option=value}.
 *
 * @param text the whole, as typed
 * @param id the strategy's id
 * @param options the values by option name, in the order typed
 */
public record StrategySpec(String text, String id, Map<String, String> options) {
  /** A comma starts another option only before a name and "=", so that a path may hold one. */
  private static final Pattern NEXT_OPTION = Pattern.compile(",(?=\\s*[A-Za-z][\\w-]*\\s*=)");

  /** Copies the options. */
  public StrategySpec {
    options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
  }

  /** Splits the text; it does not check that the strategy or its options exist. */
  public static StrategySpec parse(String text) {
    String[] halves = text.split(":", 2);
    Map<String, String> options = new LinkedHashMap<>();
    if (halves.length == 2 && !halves[1].isBlank()) {
      for (String setting : NEXT_OPTION.split(halves[1])) {
        String[] pair = setting.split("=", 2);
        if (pair.length < 2) {
          throw new InvalidInputException(
              "strategy " + text, "\"" + setting + "\" has no value. Write option=value.");
        }
        if (options.containsKey(pair[0].strip())) {
          throw new InvalidInputException(
              "strategy " + text, "\"" + pair[0].strip() + "\" is set twice. Keep one value.");
        }
        options.put(pair[0].strip(), pair[1].strip());
      }
    }
    return new StrategySpec(text, halves[0].strip(), options);
  }

  /** The spec that a user would type for these values. */
  public static StrategySpec of(String id, Map<String, String> options) {
    StringJoiner settings = new StringJoiner(",", ":", "").setEmptyValue("");
    options.forEach((name, value) -> settings.add(name + "=" + value));
    return new StrategySpec(id + settings, id, options);
  }

  @Override
  public String toString() {
    return text;
  }
}
