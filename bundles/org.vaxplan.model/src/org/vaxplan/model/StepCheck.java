package org.vaxplan.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.vaxplan.model.text.Numbers;

/** Checks that no part of a stage loses more than everyone in one step. */
final class StepCheck {
  /** Lets 2 parts of 0.5 days pass in 4 steps, whatever the rounding. */
  private static final double ROUNDING = 1e-12;

  /** How fast a part is left, as a share a day, with the key that sets it and another cure than more steps. */
  private record Exit(double rate, String place, String found, String cure) {}

  private StepCheck() {}

  static void of(Scenario scenario) {
    Disease disease = scenario.disease();
    List<Exit> tooFast = new ArrayList<>();
    stage(disease, Disease.Key.LATENT_DAYS, "latentStages", disease.latentStages(), tooFast);
    stage(
        disease,
        Disease.Key.DEATH_DELAY_DAYS,
        "deathDelayStages",
        disease.deathDelayStages(),
        tooFast);
    stage(disease, Disease.Key.IMMUNITY_DAYS, "", 1, tooFast);
    int parts = disease.infectiousStages();
    for (int k = 0; k < scenario.groupCount(); k++) {
      double removal = scenario.nationalGroups().get(k).removalRate();
      if (steps(parts * removal) > disease.stepsPerDay()) {
        tooFast.add(new Exit(
            parts * removal,
            "groups[" + k + "].recoveryRate",
            "recoveryRate + deathRate is " + Numbers.significant(removal, 12)
                + (parts > 1 ? ", and infectiousStages is " + parts : ""),
            "make the sum 1 / (days infectious), and at most "
                + Numbers.significant(disease.stepsPerDay() / (double) parts, 6)));
      }
    }
    // The fastest is named, so that the steps which it asks for serve all.
    tooFast.stream().max(Comparator.comparingDouble(Exit::rate)).ifPresent(exit -> {
      long steps = steps(exit.rate());
      throw new InvalidInputException(
          exit.place(),
          exit.found() + ", so with " + Numbers.count(disease.stepsPerDay(), "step")
              + " a day more than everyone would leave in one step. "
              + (steps <= Disease.MAX_STEPS
                  ? "Set disease.stepsPerDay to " + steps + ", or "
                  : "Even the most stepsPerDay, " + Disease.MAX_STEPS + ", are too few: ")
              + exit.cure() + ".");
    });
  }

  private static void stage(
      Disease disease, Disease.Key key, String partsKey, int parts, List<Exit> tooFast) {
    OptionalDouble days = disease.get(key);
    if (days.isEmpty() && parts > 1) {
      throw new InvalidInputException(
          "disease." + partsKey,
          "there is no such stage to divide. Set disease." + key.key() + ", or remove " + partsKey
              + ".");
    }
    if (days.isPresent() && steps(parts / days.getAsDouble()) > disease.stepsPerDay()) {
      tooFast.add(new Exit(
          parts / days.getAsDouble(),
          "disease." + key.key(),
          "it is " + Numbers.exact(days.getAsDouble())
              + (parts > 1 ? ", and " + partsKey + " is " + parts : ""),
          "give " + Numbers.significant(parts / (double) disease.stepsPerDay(), 6)
              + " or more (days)"));
    }
  }

  private static long steps(double rate) {
    return (long) Math.ceil(rate * (1 - ROUNDING));
  }
}
