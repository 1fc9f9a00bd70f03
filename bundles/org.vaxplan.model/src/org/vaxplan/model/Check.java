package org.vaxplan.model;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import org.vaxplan.model.keys.KeyRange;
import org.vaxplan.model.text.Numbers;

/** The checks that several values share. A key's own range is declared with the key. */
final class Check {
  private Check() {}

  static boolean isNonNegative(double value) {
    return KeyRange.AMOUNT.contains(value);
  }

  static void nonNegative(String field, double value) {
    KeyRange.AMOUNT.check(field, value);
  }

  static void share(String field, double value) {
    KeyRange.SHARE.check(field, value);
  }

  static void between(String field, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      KeyRange.between(least, most).check(field, value);
    }
  }

  static void day(String field, int day) {
    KeyRange.DAY.check(field, day);
  }

  static void oneForEachGroup(String field, ByGroup numbers, int groups) {
    if (numbers.isByGroup() && numbers.values().size() != groups) {
      throw new InvalidInputException(
          field,
          "the list has " + Numbers.count(numbers.values().size(), "number") + " for "
              + Numbers.count(groups, "group")
              + ". Give one for each group, or a single number without [ ].");
    }
  }

  /** The words without spaces around them; none may be empty or stand twice, in any letter case. */
  static List<String> words(String field, List<String> words) {
    if (words.isEmpty()) {
      return List.of();
    }
    Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i).strip();
      if (word.isEmpty() || !seen.add(word)) {
        throw new InvalidInputException(
            field + "[" + i + "]",
            word.isEmpty()
                ? "it is empty. Remove it."
                : "\"" + word + "\" is listed twice. Keep one.");
      }
    }
    return words.stream().map(String::strip).toList();
  }

  /** The changes in order of their days, which must differ. */
  static <T> List<T> schedule(String field, List<T> changes, ToIntFunction<T> day) {
    BitSet seen = new BitSet();
    for (int i = 0; i < changes.size(); i++) {
      int when = day.applyAsInt(changes.get(i));
      if (seen.get(when)) {
        throw new InvalidInputException(
            field + "[" + i + "].day",
            "day " + when + " is listed twice. Keep one change for each day.");
      }
      seen.set(when);
    }
    return changes.stream().sorted(Comparator.comparingInt(day)).toList();
  }
}
