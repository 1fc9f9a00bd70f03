package org.vaxplan.workbench.editing;

import java.util.Locale;
import java.util.Optional;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Efficacy;

/** The three efficacies of a dose, as the sheets show them. */
enum EfficacyKind {
  INFECTION("How much less likely the vaccinated are to be infected, from 0 to 1 (or type 90%)."),
  TRANSMISSION("How much less infectious a vaccinated case is, from 0 to 1."),
  DEATH(
      "The overall efficacy against death, as trials report it: at least that against infection.");

  private final String help;

  EfficacyKind(String help) {
    this.help = help;
  }

  /** The name in scenario files and in faults. */
  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  String help() {
    return help;
  }

  /** What an empty cell means, if it may be empty. */
  Optional<String> whenEmpty() {
    return this == DEATH ? Optional.of("as infection") : Optional.empty();
  }

  Optional<Efficacy> of(Dose dose) {
    return switch (this) {
      case INFECTION -> Optional.of(dose.infection());
      case TRANSMISSION -> Optional.of(dose.transmission());
      case DEATH -> dose.death();
    };
  }

  /** Only {@link #DEATH} can be absent. */
  Dose with(Dose dose, Optional<Efficacy> value) {
    return switch (this) {
      case INFECTION -> dose.withInfection(value.orElseThrow());
      case TRANSMISSION -> dose.withTransmission(value.orElseThrow());
      case DEATH ->
        new Dose(
            dose.infection(),
            dose.transmission(),
            value,
            dose.daysToProtection(),
            dose.afterDays());
    };
  }
}
