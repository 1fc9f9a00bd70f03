package org.vaxplan.store.results;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import org.vaxplan.io.JsonText;
import org.vaxplan.model.LimitWorth;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.strategy.run.Run;

/**
 * What a tenth more of each limit that binds a planner would gain.
 *
 * @param run its run; a rule's has no such limits
 */
public record WorthChanging(Run.Completed run) {
  /** How to read the table. */
  public static final String NOTE =
      "Each is an estimate for changing that limit alone, and planning again. Daily reach is the share of a group that can be served in a day, and uptake the share that comes at all.";

  /** The table lists no more limits than this; JSON has them all. */
  private static final int MOST_ROWS = 8;

  /** The limits with the most to gain first, if any would gain something that the table can show. */
  public Optional<ResultTable> table() {
    List<LimitWorth> limits = run.worthChanging().get().stream()
        .filter(limit -> limit.saved() >= 0.5)
        .limit(MOST_ROWS)
        .toList();
    return limits.stream()
        .findFirst()
        .map(first -> new ResultTable(
            List.of("With 10% more", heading(first.objective())),
            limits.stream()
                .map(limit -> List.of(limit.title(), Numbers.grouped(limit.saved(), 0)))
                .toList(),
            1));
  }

  JsonArray json() {
    JsonArray array = new JsonArray();
    for (LimitWorth limit : run.worthChanging().get()) {
      JsonObject json = new JsonObject();
      json.addProperty("limit", limit.key());
      json.add("name", JsonText.text(Optional.of(limit.name()).filter(name -> !name.isEmpty())));
      json.addProperty("objective", limit.objective());
      json.add("saved", JsonText.number(limit.saved()));
      array.add(json);
    }
    return array;
  }

  private String heading(String objective) {
    return switch (objective) {
      case "deaths" -> "Lives saved";
      case "life-years" -> "Life-years saved";
      case "qalys" -> "QALYs gained";
      case "net-benefit" ->
        "Further net benefit, "
            + run.course().epidemic().scenario().economics().orElseThrow().currency();
      default -> "Fewer " + objective;
    };
  }
}
