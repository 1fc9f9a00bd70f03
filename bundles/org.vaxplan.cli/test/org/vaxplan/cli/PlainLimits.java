package org.vaxplan.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vaxplan.model.Dose;
import org.vaxplan.model.GivenDoses;
import org.vaxplan.model.Group;
import org.vaxplan.model.Region;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.Vaccine;

/** Checks a course's doses against the limits as the manual words them, with none of the product's own bookkeeping. */
final class PlainLimits {
  private final Scenario scenario;
  private final Vaccination supply;
  private final List<Vaccine> vaccines;
  private final List<String> broken = new ArrayList<>();
  private final Trajectory course;
  private double overdue;
  private double leastShare = Double.POSITIVE_INFINITY;

  PlainLimits(Trajectory course) {
    this.course = course;
    scenario = course.epidemic().scenario();
    supply = scenario.vaccination();
    vaccines = supply.vaccines();
    for (int day = 0; day < scenario.days(); day++) {
      checkSupply(day);
      checkRegions(day);
      double late = 0;
      for (int k = 0; k < scenario.size(); k++) {
        checkStarts(day, k);
        late += checkGaps(day, k);
      }
      overdue = Math.max(overdue, late);
    }
  }

  /** Each upper limit that is broken, with its day. */
  List<String> broken() {
    return broken;
  }

  double overdue() {
    return overdue;
  }

  /** The lowest ratio of a region's share of the doses to its share of the people, at the end of any week. */
  double leastShare() {
    return leastShare;
  }

  private void checkRegions(int day) {
    double[] today = new double[scenario.regions().size()];
    double[] soFar = new double[today.length];
    for (int k = 0; today.length > 0 && k < scenario.size(); k++) {
      today[scenario.regionOf(k)] += course.doses(day, k);
      for (int t = 0; t <= day; t++) {
        soFar[scenario.regionOf(k)] += course.doses(t, k);
      }
    }
    double each = Arrays.stream(soFar).sum()
        / scenario.regions().stream().mapToDouble(Region::people).sum();
    for (int r = 0; r < today.length; r++) {
      Region region = scenario.regions().get(r);
      check(
          "region's capacity",
          day,
          today[r],
          region.dailyCapacity().orElse(Double.POSITIVE_INFINITY));
      if (day % 7 == 6 && each > 0) {
        leastShare = Math.min(leastShare, soFar[r] / region.people() / each);
      }
    }
  }

  private void checkSupply(int day) {
    double all = 0;
    for (int v = 0; v < vaccines.size(); v++) {
      double used = 0;
      for (int d = 0; d < vaccines.get(v).doses().size(); d++) {
        for (int k = 0; k < scenario.size(); k++) {
          used += by(day, v, d, k) - by(-1, v, d, k);
        }
      }
      check(
          "store",
          day,
          used,
          vaccines.get(v).deliveredBy(day) * (1 - vaccines.get(v).wastage()));
      all += used;
    }
    check("stock", day, all, supply.stock().orElse(Double.POSITIVE_INFINITY));
    check("capacity", day, course.dosesOn(day).total(), supply.capacityOn(day));
  }

  private void checkStarts(int day, int k) {
    Group group = scenario.groups().get(k);
    check("reach", day, course.doses(day, k), group.dailyReach() * group.population());
    for (Vaccine widest : vaccines) {
      double started = 0;
      double before = 0;
      for (int v = 0; v < vaccines.size(); v++) {
        if (!vaccines.get(v).isBooster() && vaccines.get(v).reach(group) <= widest.reach(group)) {
          started += by(day, v, 0, k);
          before += by(-1, v, 0, k);
        }
      }
      double willing = widest.reach(group) * group.uptake() * group.population();
      check("uptake", day, started, Math.max(before, willing));
    }
  }

  /** Returns the group's people who are overdue. */
  private double checkGaps(int day, int k) {
    double late = 0;
    for (int v = 0; v < vaccines.size(); v++) {
      for (int d = vaccines.get(v).isBooster() ? 0 : 1;
          d < vaccines.get(v).doses().size();
          d++) {
        Dose dose = vaccines.get(v).doses().get(d);
        double due = vaccines.get(v).isFor(scenario.groups().get(k)) || d > 0
            ? dose.uptake() * before(day - dose.afterDays(), v, d, k)
            : 0;
        check("least gap", day, by(day, v, d, k), Math.max(due, by(-1, v, d, k)));
        if (dose.withinDays().isPresent()) {
          double owed = dose.uptake() * before(day - dose.withinDays().getAsInt(), v, d, k);
          late += Math.max(0, owed - by(day, v, d, k));
        }
      }
    }
    return late;
  }

  private double before(int day, int v, int d, int k) {
    double people = d > 0 ? by(day, v, d - 1, k) : 0;
    for (int other = 0; d == 0 && other < vaccines.size(); other++) {
      if (vaccines.get(v).follows().contains(vaccines.get(other).name())) {
        people += by(day, other, vaccines.get(other).doses().size() - 1, k);
      }
    }
    return people;
  }

  /** The doses of a kind that a group has had up to and including a day. */
  private double by(int day, int v, int d, int k) {
    double sum = 0;
    for (GivenDoses given : supply.given()) {
      boolean same = given.vaccine().orElseThrow().equals(vaccines.get(v).name())
          && given.dose() == d + 1
          && given.group().equals(scenario.groups().get(k).name());
      sum += same && given.day() <= day ? given.doses() : 0;
    }
    for (int t = 0; t <= day; t++) {
      sum += course.dosesOn(t).get(v, d, k);
    }
    return sum;
  }

  private void check(String limit, int day, double doses, double most) {
    if (doses > most * (1 + 1e-9) + 1e-6) {
      broken.add(limit + " on day " + day + ": " + doses + " for " + most);
    }
  }
}
