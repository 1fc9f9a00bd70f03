package org.vaxplan.tables;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vaxplan.model.AgeBand;

/**
 * An age as one label gives it. {@link AgeLabels} reads the labels of a table together.
 *
 * @param band the ages that it names
 * @param bare whether it is one number, which may be a year or the start of a wider band
 */
public record AgeLabel(AgeBand band, boolean bare) {
  /** The oldest age that is read. */
  public static final int OLDEST = 130;

  private static final String AGE = "(\\d{1,3})";
  private static final Pattern FILLER = Pattern.compile(
      "(?<![a-z])(?:age ?groups?|aged?s?|years? old|years?|yrs?|y|ans?|jahre?|jaar|anos?|anni|de|from|a(?=\\d))(?![a-z])");
  private static final Pattern SINGLE = Pattern.compile(AGE + "(?:[.,]0+)?");
  private static final Pattern SCIENTIFIC = Pattern.compile("\\d(?:\\.\\d+)?e[-+]?\\d{1,3}");
  private static final Pattern RANGE =
      Pattern.compile(AGE + " ?(?:[-\u2010-\u2015\u2212~]{1,2}|to|t|a|bis|tot| ) ?(<)? ?" + AGE);
  private static final Pattern INTERVAL = Pattern.compile("([\\[(\\]]) ?(?:-inf|-[01](?:\\.\\d+)?|"
      + AGE + "(?:\\.0)?) ?[,;-] ?(?:" + AGE + "(?:\\.0)?|\\+?inf|\\+|na|\u221E)? ?([\\[)\\]])");
  private static final Pattern FROM = Pattern.compile(
      "(?:(?:>=|\u2265|ge|over|above|\\+) ?" + AGE + "|" + AGE
          + " ?(?:-? ?\\+|p|plus|-|(?:and|or|&|et|ou|und|en|y)? ?(?:over|older|above|more|up|plus|alter|mehr|ouder|mas)|(?:-|to) ?inf))");
  private static final Pattern ABOVE = Pattern.compile("> ?" + AGE);
  private static final Pattern BELOW =
      Pattern.compile("(?:(<=|\u2264)|<|lt|under|below|less than|moins|unter) ?" + AGE);

  /** R makes column names such as X0.4 and X75. of 0-4 and 75+. */
  private static final Pattern MANGLED = Pattern.compile("X(\\d{1,3})\\.(\\d{1,3})?");

  /** What keeps labels in order when they are sorted, as in {@code 2. 15-59}. */
  private static final Pattern ORDINAL = Pattern.compile("^(?:\\d{1,2}|[a-z])[.):] (?=.*\\d)");

  private static final int LONGEST = 40;

  /** Reads {@code 0-4}, {@code 0 to 4}, {@code [0,5)}, {@code age0}, {@code 75+} and the like. */
  public static Optional<AgeLabel> parse(String cell) {
    if (cell.length() > LONGEST || cell.chars().noneMatch(Character::isDigit)) {
      return Optional.empty();
    }
    Matcher match = MANGLED.matcher(cell);
    if (match.matches()) {
      return range(age(match, 1), match.group(2) == null ? AgeBand.OPEN : age(match, 2) + 1);
    }
    String text = FILLER
        .matcher(Cells.fold(ORDINAL.matcher(cell).replaceFirst(""))
            .replace('_', ' ')
            .replace(" a ", "-"))
        .replaceAll(" ")
        .strip()
        .replaceAll(" +", " ")
        .replaceFirst("^\\( ?(\\d+ ?- ?\\d+) ?\\)$", "$1");
    match = SINGLE.matcher(text);
    if (match.matches()) {
      return single(age(match, 1));
    }
    if (match.usePattern(SCIENTIFIC).matches()) {
      return single(Double.parseDouble(text));
    }
    if (match.usePattern(RANGE).matches()) {
      return range(age(match, 1), age(match, 3) + (match.group(2) == null ? 1 : 0));
    }
    return match.usePattern(INTERVAL).matches() ? interval(match) : halfOpen(match);
  }

  /** As in mathematics, so {@code (59,69]} is 60-69; but a first band {@code (0,5]} holds the newborn. */
  private static Optional<AgeLabel> interval(Matcher match) {
    boolean bounded = match.group(3) != null;
    boolean rightClosed = "]".equals(match.group(4));
    boolean leftOpen = !"[".equals(match.group(1)) && (rightClosed || !bounded);
    int from = match.group(2) == null ? 0 : age(match, 2) + (leftOpen && age(match, 2) > 0 ? 1 : 0);
    return range(from, bounded ? age(match, 3) + (rightClosed ? 1 : 0) : AgeBand.OPEN);
  }

  private static Optional<AgeLabel> halfOpen(Matcher match) {
    if (match.usePattern(FROM).matches()) {
      return range(age(match, match.group(1) == null ? 2 : 1), AgeBand.OPEN);
    }
    if (match.usePattern(ABOVE).matches()) {
      // Tables write >80 after 70-79 as often as >79; bands start at multiples of five.
      return range(age(match, 1) + (age(match, 1) % 5 == 0 ? 0 : 1), AgeBand.OPEN);
    }
    return match.usePattern(BELOW).matches()
        ? range(0, age(match, 2) + (match.group(1) == null ? 0 : 1))
        : Optional.empty();
  }

  private static Optional<AgeLabel> single(double age) {
    return age > OLDEST || age != Math.rint(age)
        ? Optional.empty()
        : Optional.of(new AgeLabel(new AgeBand((int) age, (int) age + 1), true));
  }

  private static Optional<AgeLabel> range(int from, int until) {
    return from > OLDEST || until <= from
        ? Optional.empty()
        : Optional.of(
            new AgeLabel(new AgeBand(from, until > OLDEST ? AgeBand.OPEN : until), false));
  }

  private static int age(Matcher match, int group) {
    return Integer.parseInt(match.group(group));
  }
}
