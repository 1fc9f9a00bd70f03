package org.vaxplan.solver.kernel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vaxplan.model.Group;
import org.vaxplan.model.LimitWorth;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.kernel.Limit;

/**
 * What a tenth more of each limit would save, from the limits' prices (Lagrange multipliers) at a plan. At an
 * optimum, a step down the gradient is projected back onto the plan itself, and the prices of that projection are
 * the multipliers. They are prices in the cost's logarithm, so a saving never exceeds the cost.
 */
public final class LimitPrices {
  /** The share by which a limit is raised. */
  private static final double MORE = 0.1;

  private static final double ROOM = 0.002;
  private static final int PASSES = 60;

  /** A limit that saves less than this share of the cost does not bind. */
  private static final double NEGLIGIBLE = 1e-4;

  private record Subject(String key, String name, String title) {}

  private final Scenario scenario;
  private final Forecast forecast;
  private final LimitProjection projection;
  private final double cost;

  /** Prices the limits at a plan that has been optimised for the problem. */
  public LimitPrices(Scenario scenario, Problem problem, double[][] plan) {
    this.scenario = scenario;
    forecast = problem.forecast();
    StepSizes steps = new StepSizes(forecast);
    projection = new LimitProjection(forecast, steps);
    double[][] doses = forecast.deliver(plan);
    projection.readDelivery();
    // Where a group has nobody left and there is no dose for it either, any price would hold its
    // uptake. A little room settles which.
    projection.raiseUptake(ROOM);
    cost = problem.cost().value(forecast);
    boolean bedsBind = problem.constraints().stream()
        .anyMatch(constraint ->
            constraint.kind() == Constraint.Kind.BEDS && constraint.excess(forecast) > -1e-3);
    if (cost > 0 && !bedsBind) {
      double[][] slope = forecast.noDoses();
      forecast.gradient(problem.cost().sensitivity(forecast, cost, 1 / cost), slope);
      // Short steps find the prices quickly, and longer ones also feel the limits that the plan
      // only nearly meets.
      for (double length : new double[] {0.03, 0.3}) {

        steps.fit(slope, length);
        projection.project(doses, slope, PASSES, forecast.noDoses());
      }
    }
  }

  /** The limits that bind, from the one most worth raising down. A group's limits are raised in all regions together. */
  public List<LimitWorth> worthChanging(String objective) {
    Map<Subject, Double> falls = new LinkedHashMap<>();
    for (int r = 0; r < forecast.limits().size(); r++) {
      Limit limit = forecast.limits().row(r);
      double[] prices = projection.multipliers(r);
      for (int t = 0; t < prices.length; t++) {
        if (prices[t] > 0 && limit.kind() != Limit.Kind.LEAST_GAP) {
          falls.merge(subject(limit), prices[t] * raise(limit, t), (sum, more) -> sum + more);
        }
      }
    }
    List<LimitWorth> worth = new ArrayList<>();
    falls.forEach((subject, fall) -> {
      if (fall > NEGLIGIBLE) {
        worth.add(new LimitWorth(
            subject.key, subject.name, subject.title, objective, -cost * StrictMath.expm1(-fall)));
      }
    });
    worth.sort(Comparator.comparingDouble(each -> -each.saved()));
    return List.copyOf(worth);
  }

  /** By how much a row's bound rises on day t. Of a supply, only what is left or still to come is raised. */
  private double raise(Limit limit, int t) {
    double bound = limit.bound(forecast.firstDay() + t);
    if (limit.kind().isSupply()) {
      return MORE * Math.max(0, bound - limit.counted(forecast.state(0)));
    }
    if (limit.kind() == Limit.Kind.CAPACITY || limit.kind() == Limit.Kind.REGION_CAPACITY) {
      return MORE * bound;
    }
    Group group = scenario.groups().get(limit.subject());
    double share = limit.kind() == Limit.Kind.REACH ? group.dailyReach() : group.uptake();
    boolean nobodyLeft = limit.kind() == Limit.Kind.UPTAKE
        && forecast.unstarted(t, limit.subject())
            < (1 - 1e-6) * bound - limit.counted(forecast.state(t + 1));
    return nobodyLeft || bound == 0 ? 0 : Math.min(MORE, 1 / share - 1) * bound;
  }

  private Subject subject(Limit limit) {
    if (limit.kind() == Limit.Kind.STORE) {
      String vaccine = scenario.vaccination().vaccines().get(limit.subject()).name();
      return new Subject("deliveries", vaccine, "deliveries of " + vaccine);
    }
    return switch (limit.kind()) {
      case CAPACITY -> new Subject("dailyCapacity", "", "doses a day");
      case REGION_CAPACITY ->
        new Subject("regions.dailyCapacity", "", "doses a day in every region");
      case STOCK -> new Subject("stock", "", "stock");
      case BUDGET -> new Subject("budget", "", "budget");
      case REACH -> new Subject("dailyReach", group(limit), "daily reach in " + group(limit));
      default -> new Subject("uptake", group(limit), "uptake in " + group(limit));
    };
  }

  private String group(Limit limit) {
    return scenario.nationalGroups().get(scenario.groupOf(limit.subject())).name();
  }
}
