package org.vaxplan.analysis.ensemble;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vaxplan.model.InvalidInputException;

/**
 * One of several consecutive parts of an experiment, whose sizes differ by at most one.
 *
 * @param number from 1
 * @param count how many parts there are
 */
public record Shard(int number, int count) {
  /** The experiment in one part. */
  public static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern TEXT = Pattern.compile("\\s*(\\d{1,9})\\s*/\\s*(\\d{1,9})\\s*");

  /** Checks the range. */
  public Shard {
    if (number < 1 || number > count) {
      throw new InvalidInputException(
          "", "there is no shard " + number + "/" + count + ". Give I/N with I from 1 to N.");
    }
  }

  /** Reads {@code I/N}. */
  public static Shard parse(String text) {
    Matcher parts = TEXT.matcher(text);
    if (!parts.matches()) {
      throw new InvalidInputException("", "\"" + text + "\" is not a shard. Write I/N, as in 2/8.");
    }
    return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }

  /** The index of its first variant. */
  public int start(Experiment experiment) {
    return (int) ((number - 1L) * experiment.size() / count);
  }

  /** The index after its last variant. */
  public int end(Experiment experiment) {
    return (int) ((long) number * experiment.size() / count);
  }

  @Override
  public String toString() {
    return number + "/" + count;
  }
}
