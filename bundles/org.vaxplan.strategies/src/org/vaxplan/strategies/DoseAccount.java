package org.vaxplan.strategies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vaxplan.io.records.Campaign;
import org.vaxplan.model.State;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.text.Numbers;

/** What became of every dose of a recorded campaign in a run. */
final class DoseAccount {
  private final Trajectory course;
  private final Map<String, Double> lost = new LinkedHashMap<>();
  private double delivered;

  DoseAccount(Campaign campaign, Trajectory course) {
    this.course = course;
    campaign.days().forEach(day -> settle(day, campaign.on(day)));
    lost.putAll(campaign.unplaced());
  }

  /** The account in whole doses that add up, unless all were delivered. */
  Optional<String> shortfall() {
    List<String> reasons = new ArrayList<>();
    double counted = delivered;
    for (Map.Entry<String, Double> reason : lost.entrySet()) {
      long doses = Math.round(counted + reason.getValue()) - Math.round(counted);
      counted += reason.getValue();
      if (doses > 0) {
        reasons.add(Numbers.grouped(doses, 0) + " " + reason.getKey());
      }
    }
    long total = Math.round(counted);
    return reasons.isEmpty()
        ? Optional.empty()
        : Optional.of("Of the " + Numbers.count(total, "dose") + " recorded, "
            + Numbers.grouped(Math.round(delivered), 0) + " were delivered and "
            + Numbers.grouped(total - Math.round(delivered), 0) + " were not delivered: "
            + String.join("; ", reasons) + ".");
  }

  private void settle(int day, double[] recorded) {
    Vaccination supply = course.epidemic().scenario().vaccination();
    int start = Math.max(course.firstDay(), supply.startDay());
    int end = course.eradicationDay().orElse(course.lastDay());
    if (day < start) {
      lose("before the start on day " + start, Arrays.stream(recorded).sum());
    } else if (day >= end) {
      lose(
          (course.eradicationDay().isPresent()
                  ? "after eradication on day "
                  : "after the scenario ends on day ")
              + end,
          Arrays.stream(recorded).sum());
    } else {
      State state = course.state(day);
      double[] eligible = course.epidemic().eligible(state);
      String limit = course.epidemic().capacity(state) < supply.capacityOn(day)
          ? "beyond the stock"
          : "over the daily capacity";
      for (int k = 0; k < recorded.length; k++) {
        double wanted = Math.min(recorded[k], eligible[k]);
        delivered += course.doses(day, k);
        lose("with nobody left in the group to take them", recorded[k] - wanted);
        lose(limit, wanted - course.doses(day, k));
      }
    }
  }

  private void lose(String reason, double doses) {
    lost.merge(reason, doses, (earlier, more) -> earlier + more);
  }
}
