package org.vaxplan.model;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A range of ages in whole years.
 *
 * @param from the youngest age in the band
 * @param until the first age past the band, or {@link #OPEN}
 */
public record AgeBand(int from, int until) implements Comparable<AgeBand> {
  /** The end of a band such as {@code 85+}. */
  public static final int OPEN = Integer.MAX_VALUE;

  private static final Pattern LABEL =
      Pattern.compile("(\\d{1,3})\\s*(?:(\\+)|(?:-|\u2013|to)\\s*(\\d{1,3}))?");

  /** Checks that the band holds at least one age. */
  public AgeBand {
    if (from < 0 || until <= from) {
      throw new InvalidInputException(
          "", "an age band must run upwards from 0 or more, as in 20-49.");
    }
  }

  /** Reads a group's name such as {@code 0-24}, {@code 85+} or {@code 7}; empty for other text. */
  public static Optional<AgeBand> parse(String label) {
    Matcher match = LABEL.matcher(label.strip());
    if (!match.matches()) {
      return Optional.empty();
    }
    int from = Integer.parseInt(match.group(1));
    if (match.group(2) != null) {
      return Optional.of(new AgeBand(from, OPEN));
    }
    int last = match.group(3) == null ? from : Integer.parseInt(match.group(3));
    return last < from ? Optional.empty() : Optional.of(new AgeBand(from, last + 1));
  }

  /** Whether the band has no upper end. */
  public boolean isOpen() {
    return until == OPEN;
  }

  /** The usual name: {@code 0-24}, {@code 85+} or {@code 7}. */
  public String label() {
    if (isOpen()) {
      return from + "+";
    }
    return until == from + 1 ? Integer.toString(from) : from + "-" + (until - 1);
  }

  /** Younger bands come first. */
  @Override
  public int compareTo(AgeBand other) {
    return from != other.from
        ? Integer.compare(from, other.from)
        : Integer.compare(until, other.until);
  }
}
