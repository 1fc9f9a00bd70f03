package org.vaxplan.analysis.ensemble;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import org.vaxplan.model.Uncertainty.Parameter;

/** Applies a number for each dial to a scenario's values, and notes where one had to be capped. */
final class DialValues {
  private final List<Dial> dials;
  private final List<Double> numbers;
  private final Set<String> warnings = new LinkedHashSet<>();

  DialValues(List<Dial> dials, List<Double> numbers) {
    this.dials = dials;
    this.numbers = numbers;
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The value after every dial of this parameter that the test accepts. */
  double turned(Parameter parameter, Predicate<Dial> applies, double old) {
    double value = old;
    for (int i = 0; i < dials.size(); i++) {
      if (dials.get(i).parameter() == parameter && applies.test(dials.get(i))) {
        value = dials.get(i).turn(value, numbers.get(i));
      }
    }
    return value;
  }

  /** The same for a value that may be unset; a factor leaves it unset. */
  OptionalDouble turned(Parameter parameter, Predicate<Dial> applies, OptionalDouble old) {
    double value = turned(parameter, applies, old.orElse(Double.NaN));
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** The first dial of a parameter, if there is one. */
  Optional<Dial> dial(Parameter parameter) {
    return dials.stream().filter(dial -> dial.parameter() == parameter).findFirst();
  }

  double number(Dial dial) {
    return numbers.get(dials.indexOf(dial));
  }

  double atMost(Parameter parameter, double value, double most, String limit) {
    if (value > most) {
      warnings.add("The varied " + parameter.key() + " was capped at " + limit + ".");
    }
    return Math.min(value, most);
  }

  double atLeast(Parameter parameter, double value, double least, String limit) {
    if (value < least) {
      warnings.add("The varied " + parameter.key() + " was raised to " + limit + ".");
    }
    return Math.max(value, least);
  }
}
