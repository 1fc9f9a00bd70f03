package org.vaxplan.workbench.editing;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.strategy.Option;
import org.vaxplan.strategy.run.StrategySpec;

/** What has been typed for one strategy's options. Text at fault is kept apart from the valid values. */
public final class OptionValues {
  private final StrategySpec initial;
  private final List<Option<?>> options;
  private final Map<String, String> valid;
  private final Map<String, String> problems = new HashMap<>();

  /** Starts from the values in the spec. */
  public OptionValues(StrategySpec spec, List<Option<?>> options) {
    this.initial = spec;
    this.options = List.copyOf(options);
    this.valid = new HashMap<>(spec.options());
  }

  /** The value that holds when none is given, as text; empty if there is none. */
  public static String defaultText(Option<?> option) {
    return option
        .defaultValue()
        .map(value ->
            value instanceof Double number ? NumberStyle.plain(number) : String.valueOf(value))
        .orElse("");
  }

  /** The options that the strategy declares. */
  public List<Option<?>> options() {
    return options;
  }

  /** The value that is set; empty if none is. */
  public String text(Option<?> option) {
    return valid.getOrDefault(option.name(), "");
  }

  /** The value that is set, or else the default. */
  public String effective(Option<?> option) {
    return valid.getOrDefault(option.name(), defaultText(option));
  }

  /** What is wrong with the option's text; empty if nothing is. */
  public String problem(Option<?> option) {
    boolean missing = option.isRequired() && text(option).isEmpty();
    return problems.getOrDefault(
        option.name(), missing ? "This strategy needs " + option.allowed() + " here." : "");
  }

  /** Takes an option's text. Empty text, the default itself and text at fault leave it unset. */
  public void set(Option<?> option, String text) {
    problems.remove(option.name());
    valid.remove(option.name());
    if (text.isBlank()) {
      return;
    }
    try {
      String value = canonical(option, text.strip());
      if (!option.defaultValue().equals(Optional.of(option.parse(value)))) {
        valid.put(option.name(), value);
      }
    } catch (InvalidInputException invalid) {
      problems.put(option.name(), invalid.problem());
    }
  }

  /** The strategy with its valid values, in the order declared. */
  public StrategySpec spec() {
    Map<String, String> ordered = new LinkedHashMap<>();
    options.stream()
        .filter(option -> !text(option).isEmpty())
        .forEach(option -> ordered.put(option.name(), text(option)));
    return StrategySpec.of(initial.id(), ordered);
  }

  private static String canonical(Option<?> option, String text) {
    return switch (option.kind()) {
      case INTEGER ->
        NumberStyle.isNumber(text) ? NumberStyle.plain(NumberStyle.count(text)) : text;
      case NUMBER ->
        NumberStyle.isNumber(text) ? NumberStyle.plain(NumberStyle.number(text)) : text;
      default -> text;
    };
  }
}
