package org.vaxplan.analysis.ensemble;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.vaxplan.model.text.Harm;
import org.vaxplan.model.text.Message;

/** Counts the warnings and errors of many runs by their kind, in bounded memory. */
final class WarningTally {
  /** For each strategy; a plugin may word every warning differently. */
  private static final int MOST_KINDS = 20;

  private static final Pattern DETAIL =
      Pattern.compile("^On (?:days? |\\d+ days from )[^:]*: |-?\\d[\\d,.]*");

  private record Kind(boolean failure, String words) {}

  private final Map<String, Map<Kind, RecurringWarning>> byStrategy = new LinkedHashMap<>();

  void add(Trial trial) {
    for (Trial.Result result : trial.results()) {
      Map<Kind, RecurringWarning> known = Objects.requireNonNull(
          byStrategy.computeIfAbsent(result.strategy(), strategy -> new LinkedHashMap<>()));
      boolean failure = result.error().isPresent();
      Set<Kind> counted = new HashSet<>();
      for (Message message : result
          .error()
          .map(error -> List.of(Message.of(Harm.WRONG, error)))
          .orElse(result.rankedWarnings())) {
        String text = message.toString();
        Kind kind = new Kind(failure, DETAIL.matcher(text).replaceAll("#"));
        boolean other = known.size() >= MOST_KINDS && !known.containsKey(kind);
        Kind filed = other ? new Kind(failure, "") : kind;
        if (counted.add(filed)) {
          RecurringWarning old = known.get(filed);
          known.put(
              filed,
              old == null
                  ? new RecurringWarning(
                      result.strategy(),
                      failure,
                      1,
                      trial.index(),
                      other ? "Others, such as: " + text : text,
                      message.harm())
                  : new RecurringWarning(
                      old.strategy(),
                      failure,
                      old.count() + 1,
                      old.firstIndex(),
                      old.text(),
                      old.harm()));
        }
      }
    }
  }

  /** In the order of harm, then by strategy, and then by first appearance. */
  List<RecurringWarning> remarks() {
    return byStrategy.values().stream()
        .flatMap(known -> known.values().stream())
        .sorted(Comparator.comparing(RecurringWarning::harm))
        .toList();
  }
}
