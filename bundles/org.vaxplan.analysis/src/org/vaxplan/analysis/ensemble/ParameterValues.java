package org.vaxplan.analysis.ensemble;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import org.vaxplan.model.Uncertainty.Parameter;

/** Applies a number for each parameter to a scenario's values, and notes where one had to be capped. */
final class ParameterValues {
  private final List<VariedParameter> parameters;
  private final List<Double> numbers;
  private final Set<String> warnings = new LinkedHashSet<>();

  ParameterValues(List<VariedParameter> parameters, List<Double> numbers) {
    this.parameters = parameters;
    this.numbers = numbers;
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The value after every parameter of this parameter that the test accepts. */
  double applied(Parameter parameter, Predicate<VariedParameter> applies, double old) {
    double value = old;
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.get(i).parameter() == parameter && applies.test(parameters.get(i))) {
        value = parameters.get(i).apply(value, numbers.get(i));
      }
    }
    return value;
  }

  /** The same for a value that may be unset; a factor leaves it unset. */
  OptionalDouble applied(
      Parameter parameter, Predicate<VariedParameter> applies, OptionalDouble old) {
    double value = applied(parameter, applies, old.orElse(Double.NaN));
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** The first parameter of a parameter, if there is one. */
  Optional<VariedParameter> find(Parameter parameter) {
    return parameters.stream().filter(varied -> varied.parameter() == parameter).findFirst();
  }

  double number(VariedParameter varied) {
    return numbers.get(parameters.indexOf(varied));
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
