package org.vaxplan.analysis.ensemble;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.vaxplan.model.ByGroup;
import org.vaxplan.model.Group;
import org.vaxplan.model.Uncertainty.Parameter;
import org.vaxplan.model.keys.Key;
import org.vaxplan.model.keys.KeyRange;
import org.vaxplan.model.keys.KeySet;
import org.vaxplan.model.keys.Type;
import org.vaxplan.model.keys.Values;
import org.vaxplan.model.text.Numbers;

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

  /**
   * An object's values, after every parameter that the test accepts and whose key is one number of that object.
   * Each is kept within its key's range; what depends on other keys is left to the caller.
   */
  <O> Values<O> applied(KeySet<O> keys, O owner, Predicate<VariedParameter> applies) {
    Values<O> values = keys.of(owner);
    for (Key<O, ?> key : keys.keys()) {
      Optional<Parameter> varied = parameters.stream()
          .map(VariedParameter::parameter)
          .filter(parameter -> parameter.declaration().filter(own -> own == key).isPresent())
          .findFirst();
      if (varied.isPresent() && key.type().isNumber()) {
        double value = applied(varied.get(), applies, values.numberOf(key));
        if (!Double.isNaN(value)) {
          values.setNumber(key, inRange(varied.get(), value));
        }
      }
    }
    return values;
  }

  /** A number of each group, after a parameter. It stays one number for all groups if it was, and still can be. */
  ByGroup applied(
      Parameter parameter, Predicate<VariedParameter> applies, ByGroup old, List<Group> groups) {
    return changed(
        old,
        groups,
        k -> inRange(
            parameter,
            applied(parameter, applies.and(varied -> varied.covers(groups.get(k))), old.in(k))));
  }

  static ByGroup changed(ByGroup old, List<Group> groups, IntToDoubleFunction number) {
    List<Double> all =
        IntStream.range(0, groups.size()).mapToDouble(number).boxed().toList();
    return old.isByGroup() || Set.copyOf(all).size() > 1
        ? ByGroup.each(all)
        : ByGroup.of(all.get(0));
  }

  private double inRange(Parameter parameter, double value) {
    Type<?> type = parameter.declaration().orElseThrow().type();
    KeyRange range = type.range().orElseThrow();
    double rounded = type.isWhole() ? Math.round(value) : value;
    return range.contains(rounded)
        ? rounded
        : atLeast(
            parameter,
            atMost(parameter, rounded, range.most(), Numbers.grouped(range.most(), 0)),
            range.least(),
            Numbers.significant(range.least(), 3));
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
