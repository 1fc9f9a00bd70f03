package org.vaxplan.store.results;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.io.JsonText;
import org.vaxplan.model.Outcomes;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.strategy.Announcement;
import org.vaxplan.strategy.run.Run;
import org.vaxplan.strategy.run.StrategySpec;

/** The calendar of a run that has phases, and what their simplicity costs. */
public final class PhaseCalendar {
  private PhaseCalendar() {}

  /** The header, and a row for each phase. */
  public static List<List<String>> rows(Run.Completed run) {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("Phase", "Who is invited", "From")));
    for (Announcement.Phase phase : phases(run)) {
      String from = phase.firstDay().isEmpty()
          ? "not reached"
          : "day " + phase.firstDay().getAsInt()
              + date(run, phase).map(date -> " (" + date + ")").orElse("");
      rows.add(List.of(Integer.toString(rows.size()), phase.who(), from));
    }
    return rows;
  }

  /** The rule that gives the same doses and, if {@code optimal} was run too, what that one would save. */
  public static String summary(Run.Completed run, Comparison comparison) {
    String rule = "The same plan as a rule: " + run.announcement().orElseThrow().asRule() + ".";
    return rule
        + optimal(comparison)
            .map(optimal -> {
              Comparison.Gain gain = Comparison.Gain.of(run, optimal, Outcomes::allDeaths);
              return " It has " + Numbers.grouped(Math.abs(gain.deathsAverted()), 1)
                  + (gain.deathsAverted() > 0 ? " fewer" : " more") + " deaths"
                  + (gain.percent().isPresent()
                      ? " (" + Numbers.grouped(Math.abs(gain.percent().getAsDouble()), 1) + "%)"
                      : "")
                  + " than " + optimal.strategy() + ".";
            })
            .orElse("");
  }

  /** The run's deaths less those of {@code optimal}, if it has phases and both were run. */
  static OptionalDouble extraDeaths(Run run, Comparison comparison) {
    return run instanceof Run.Completed completed && completed.announcement().isPresent()
        ? optimal(comparison).stream()
            .mapToDouble(
                optimal -> completed.outcomes().allDeaths() - optimal.outcomes().allDeaths())
            .findFirst()
        : OptionalDouble.empty();
  }

  static JsonElement json(Run.Completed run) {
    JsonArray calendar = new JsonArray();
    for (Announcement.Phase phase : phases(run)) {
      JsonObject json = new JsonObject();
      json.addProperty("ages", phase.who());
      json.add("day", JsonText.number(phase.firstDay().stream().asDoubleStream().findFirst()));
      json.add("date", JsonText.text(date(run, phase)));
      calendar.add(json);
    }
    return run.announcement().isPresent() ? calendar : JsonNull.INSTANCE;
  }

  /** Of several with different options, the one with the fewest deaths. */
  private static Optional<Run.Completed> optimal(Comparison comparison) {
    return comparison.completed().stream()
        .filter(run -> StrategySpec.parse(run.strategy()).id().equals("optimal"))
        .min(Comparator.comparingDouble(run -> run.outcomes().allDeaths()));
  }

  private static List<Announcement.Phase> phases(Run.Completed run) {
    return run.announcement().map(Announcement::calendar).orElse(List.of());
  }

  private static Optional<String> date(Run.Completed run, Announcement.Phase phase) {
    return run.course()
        .epidemic()
        .scenario()
        .startDate()
        .filter(start -> phase.firstDay().isPresent())
        .map(start -> start.plusDays(phase.firstDay().getAsInt()).toString());
  }
}
