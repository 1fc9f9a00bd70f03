package org.vaxplan.analysis.ensemble;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vaxplan.model.Group;
import org.vaxplan.model.Region;
import org.vaxplan.model.RegionOutcomes;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.Vaccine;

/**
 * A run's figures for each of some parts of the population. They are kept among a {@link
 * Trial.Result}'s, under {@link #key}.
 *
 * @param kind what the parts are
 * @param names the parts
 * @param figures the names of each part's figures
 */
public record Breakdown(Kind kind, List<String> names, List<String> figures) {
  /** The figure by which a region gains or loses. */
  public static final String DEATHS = "allDeaths";

  /** The doses of the campaign. */
  public static final String DOSES = "doses";

  /** The share that has had a dose by the last day, earlier campaigns included. */
  public static final String COVERAGE = "coverage";

  private static final List<String> OF_GROUPS =
      List.of("population", DOSES, COVERAGE, "completed", "boosted");

  private static final List<String> OF_REGIONS =
      List.of("population", DOSES, COVERAGE, "infections", "deaths", DEATHS);

  /** What the parts are. */
  public enum Kind {
    GROUP,
    REGION
  }

  /** A sweep's groups, and the regions if there are several. */
  public static List<Breakdown> of(Experiment experiment) {
    Scenario scenario = experiment.scenario();
    List<Breakdown> all = new ArrayList<>();
    if (experiment instanceof Sweep) {
      all.add(new Breakdown(
          Kind.GROUP, scenario.nationalGroups().stream().map(Group::name).toList(), OF_GROUPS));
    }
    byRegion(scenario).ifPresent(all::add);
    return all;
  }

  /** The regions, if there are several. */
  public static Optional<Breakdown> byRegion(Scenario scenario) {
    List<String> figures = new ArrayList<>(OF_REGIONS);
    scenario.outcomes().forEach(outcome -> figures.add("total:" + outcome.name()));
    return scenario.regionCount() < 2
        ? Optional.empty()
        : Optional.of(new Breakdown(
            Kind.REGION, scenario.regions().stream().map(Region::name).toList(), figures));
  }

  /** The key of one part's figure. */
  public String key(int part, String figure) {
    return kind + "/" + part + "/" + figure;
  }

  /** Adds a run's figures. */
  void measure(Trajectory course, Map<String, Double> into) {
    for (int part = 0; part < names.size(); part++) {
      List<Double> values = kind == Kind.GROUP
          ? ofGroup(course, part)
          : ofRegion(course.outcomes().inRegion(part));
      for (int i = 0; i < figures.size(); i++) {
        into.put(key(part, figures.get(i)), values.get(i));
      }
    }
  }

  private List<Double> ofRegion(RegionOutcomes region) {
    List<Double> values = new ArrayList<>(List.of(
        region.population(),
        region.doses(),
        region.coverage(),
        region.infections(),
        region.deaths(),
        region.allDeaths()));
    for (int outcome = 0; values.size() < figures.size(); outcome++) {
      values.add(region.total(outcome));
    }
    return values;
  }

  private static List<Double> ofGroup(Trajectory course, int group) {
    Scenario scenario = course.epidemic().scenario();
    List<Vaccine> vaccines = scenario.vaccination().vaccines();
    State first = course.state(course.firstDay());
    State last = course.state(course.lastDay());
    double people = 0;
    double doses = 0;
    double begun = 0;
    double completed = 0;
    double boosted = 0;
    for (int region = 0; region < scenario.regionCount(); region++) {
      int k = scenario.stratum(region, group);
      people += scenario.groups().get(k).population();
      doses += last.dosesGiven(k) - first.dosesGiven(k);
      for (int v = 0; v < Math.max(1, vaccines.size()); v++) {
        double started = last.dosesGivenBefore(last.day(), v, 0, k);
        if (!vaccines.isEmpty() && vaccines.get(v).isBooster()) {
          boosted += started - first.dosesGivenBefore(first.day(), v, 0, k);
        } else {
          int lastDose = vaccines.isEmpty() ? 0 : vaccines.get(v).doses().size() - 1;
          begun += started;
          completed += last.dosesGivenBefore(last.day(), v, lastDose, k);
        }
      }
    }
    return List.of(
        people, doses, share(begun, people), share(completed, people), share(boosted, people));
  }

  /** Rounded, since a difference of running totals leaves dust where there are no doses. */
  private static double share(double part, double people) {
    return people > 0 ? Math.round(part / people * 1e12) / 1e12 : 0;
  }
}
