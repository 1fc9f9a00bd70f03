package org.vaxplan.strategy;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.vaxplan.model.Doses;

/** One day's request for doses, with what the strategy has to say about it. Immutable. */
public final class Decision {
  private final double[] doses;
  private final Optional<Doses> byVaccine;
  private final OptionalDouble deathBound;
  private final List<String> warnings;

  private Decision(
      double[] doses, Optional<Doses> byVaccine, OptionalDouble deathBound, List<String> warnings) {
    this.doses = doses;
    this.byVaccine = byVaccine;
    this.deathBound = deathBound;
    this.warnings = warnings;
  }

  /**
   * Asks for doses: one finite, non-negative number for each group, in the scenario's order. More
   * than the capacity or the eligible people is cut, with a warning. Within a group, the later doses
   * that are due go first.
   */
  public static Decision of(double... doses) {
    return new Decision(doses.clone(), Optional.empty(), OptionalDouble.empty(), List.of());
  }

  /** Asks for doses by vaccine, dose and group, as {@link Today#allocation} helps to choose them. */
  public static Decision of(Doses doses) {
    return new Decision(doses.byGroup(), Optional.of(doses), OptionalDouble.empty(), List.of());
  }

  /** Adds a guarantee: the deaths from the start of today on will be no more than this. */
  public Decision withDeathBound(double deaths) {
    return new Decision(doses, byVaccine, OptionalDouble.of(deaths), warnings);
  }

  /** Adds a warning. The same text on several days is shown once, with those days. */
  public Decision withWarning(String text) {
    return new Decision(
        doses,
        byVaccine,
        deathBound,
        Stream.concat(warnings.stream(), Stream.of(Objects.requireNonNull(text)))
            .toList());
  }

  /** A copy of the doses asked for, by group. */
  public double[] doses() {
    return doses.clone();
  }

  /** The doses by vaccine, dose and group, if they were asked for in that way. */
  public Optional<Doses> dosesByVaccine() {
    return byVaccine;
  }

  /** The guarantee, if there is one. */
  public OptionalDouble deathBound() {
    return deathBound;
  }

  /** The warnings. */
  public List<String> warnings() {
    return warnings;
  }
}
