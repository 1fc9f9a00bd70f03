package org.vaxplan.analysis.ensemble;

import org.vaxplan.model.text.Harm;
import org.vaxplan.model.text.Numbers;

/**
 * A warning or an error that came up in one or more variants, told once.
 *
 * @param strategy whose runs it concerns
 * @param failure whether it ended the run
 * @param count the variants in which it came up, apart from its days and numbers
 * @param firstIndex the first of them
 * @param text as it was there
 * @param harm how much it matters
 */
public record RecurringWarning(
    String strategy, boolean failure, int count, int firstIndex, String text, Harm harm) {
  /** A sentence for the user, in which variants count from 1 as in the files. */
  public String sentence(Experiment experiment) {
    return strategy + (failure ? " failed in " : ", in ") + Numbers.count(count, experiment.noun())
        + (count == 1 ? " (" : " (first in ") + experiment.noun() + " " + (firstIndex + 1) + "): "
        + text;
  }
}
