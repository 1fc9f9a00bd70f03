package org.vaxplan.store.ensemble;

import java.util.List;
import org.vaxplan.analysis.ensemble.Experiment;
import org.vaxplan.analysis.ensemble.RecurringWarning;
import org.vaxplan.analysis.ensemble.Shard;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.store.results.Printable;

/** The summary of an ensemble or a sweep, as text. */
public sealed interface ExperimentOutput extends Printable permits EnsembleOutput, SweepOutput {
  /** What was run. */
  Experiment experiment();

  /** The part of it that is summed up. */
  Shard shard();

  /** The runs' warnings and errors. */
  List<RecurringWarning> remarks();

  /** The number of variants that are summed up. */
  default int variants() {
    return shard().end(experiment()) - shard().start(experiment());
  }

  /** The variants in which a strategy's run failed. */
  default int failures(String strategy) {
    return remarks().stream()
        .filter(remark -> remark.failure() && remark.strategy().equals(strategy))
        .mapToInt(RecurringWarning::count)
        .sum();
  }

  /** The remarks that are errors, or those that are not, as sentences. */
  default List<String> sentences(boolean failures) {
    return remarks().stream()
        .filter(remark -> remark.failure() == failures)
        .map(remark -> remark.sentence(experiment()))
        .toList();
  }

  /** The runs' errors and warnings, in the order of harm. */
  default List<Message> warnings() {
    return remarks().stream()
        .map(remark -> Message.of(remark.harm(), remark.sentence(experiment())))
        .toList();
  }

  /** How much is summed up: {@code 200 draws}, or {@code draws 1-50 of 200 (shard 1/4)}. */
  default String extent() {
    Experiment all = experiment();
    if (shard().equals(Shard.WHOLE) && variants() < all.size()) {
      return "the first " + variants() + " of " + Numbers.count(all.size(), all.noun());
    }
    return shard().equals(Shard.WHOLE)
        ? Numbers.count(all.size(), all.noun())
        : all.noun() + "s " + (shard().start(all) + 1) + "-" + shard().end(all) + " of "
            + all.size() + " (shard " + shard() + ")";
  }
}
