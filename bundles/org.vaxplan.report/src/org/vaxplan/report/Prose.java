package org.vaxplan.report;

import java.util.List;
import org.vaxplan.model.text.Numbers;

/** Lists and amounts as a sentence holds them. */
public final class Prose {
  private Prose() {}

  /** For example {@code a, b and c}. */
  public static String list(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** Strategies as typed, each in quotation marks, so that a sentence may start with one. */
  public static String names(List<String> strategies) {
    return list(strategies.stream().map(Prose::name).toList());
  }

  /** A strategy as typed, in quotation marks. */
  public static String name(String strategy) {
    return "\u201C" + strategy + "\u201D";
  }

  /** As tables round them: {@code 851 deaths}; {@code no deaths} only for exactly none. */
  public static String deaths(double count) {
    if (count == 0) {
      return "no deaths";
    }
    return count < 0.5 ? "under one death" : Numbers.count(Math.round(count), "death");
  }

  /** With one decimal, and never rounded to 0% or 100% from between the two. */
  public static String percent(double value) {
    if (value > 0 && value < 0.05) {
      return "under 0.1%";
    }
    return value >= 99.95 && value < 100 ? "over 99.9%" : Numbers.grouped(value, 1) + "%";
  }
}
