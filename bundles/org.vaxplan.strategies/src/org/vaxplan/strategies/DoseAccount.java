package org.vaxplan.strategies;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vaxplan.model.DoseAllocation;
import org.vaxplan.model.Doses;
import org.vaxplan.model.State;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.kernel.DoseIndex;
import org.vaxplan.model.kernel.DoseLimits;
import org.vaxplan.model.kernel.StateArrays;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.tables.records.Campaign;

/** What became of every dose of a recorded campaign in a run. */
final class DoseAccount {
  private final Trajectory course;
  private final Map<String, Double> lost = new LinkedHashMap<>();
  private final DoseLimits limits;
  private double delivered;

  DoseAccount(Campaign campaign, Trajectory course) {
    this.course = course;
    limits = DoseLimits.of(course.epidemic().scenario());
    campaign.days().forEach(day -> settle(day, campaign));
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

  private void settle(int day, Campaign campaign) {
    State state = course.state(Math.max(course.firstDay(), Math.min(day, course.lastDay())));
    DoseAllocation available = course.epidemic().allocation(state);
    Doses recorded = campaign.on(day, available);
    Vaccination supply = course.epidemic().scenario().vaccination();
    int start = Math.max(course.firstDay(), supply.startDay());
    int end = course.stopDay().orElse(course.lastDay());
    if (day < start) {
      lose("before the start on day " + start, recorded.total());
    } else if (day >= end) {
      lose(
          (course.stopDay().isPresent()
                  ? "after eradication on day "
                  : "after the scenario ends on day ")
              + end,
          recorded.total());
    } else {
      settleDay(recorded, course.dosesOn(day), available, limit(state));
    }
  }

  private String limit(State state) {
    double stock = limits.stockLeft(StateArrays.dosesBefore(state.day(), state, limits.index()));
    return stock < limits.row(limits.capacityRow()).bound(state.day())
        ? "beyond the stock"
        : "over the daily capacity";
  }

  /** Each dose is lost to the first limit that cuts it: the people, its store, or the day's limit. */
  private void settleDay(Doses recorded, Doses given, DoseAllocation available, String limit) {
    DoseIndex index = DoseIndex.of(course.epidemic().scenario());
    DoseAllocation unlimited = available.withCapacity(Double.POSITIVE_INFINITY);
    unlimited.give(recorded);
    Doses stored = unlimited.doses();
    for (int kind = 0; kind < index.kinds(); kind++) {
      int v = index.vaccine(kind);
      int d = index.dose(kind);
      String nobody = index.isLater(kind)
          ? "later doses that were not due"
          : "with nobody left in the group to take them";
      for (int k = 0; k < index.groups(); k++) {
        double wanted = Math.min(recorded.get(v, d, k), available.eligible(v, d, k));
        lose(nobody, recorded.get(v, d, k) - wanted);
        lose(
            unlimited.inStore(v) < 1e-3
                ? "beyond the doses in store"
                : unlimited.eligible(v, d, k) < 1e-3
                    ? nobody
                    : "beyond a daily reach, a region's capacity or the budget",
            wanted - stored.get(v, d, k));
        lose(limit, stored.get(v, d, k) - given.get(v, d, k));
      }
    }
    delivered += given.total();
  }

  private void lose(String reason, double doses) {
    lost.merge(reason, doses, (earlier, more) -> earlier + more);
  }
}
