package org.vaxplan.solver.kernel;

import java.util.List;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.kernel.StopCheck;

/** Simulates queues in one future, with its stop rule, and judges them. */
public final class QueueTrial {
  private final Problem problem;
  private final StopCheck stop;
  private final double[][] doses;
  private boolean stopped;

  /** Takes over a problem of this scenario. Queues are only ranked, so its later days end sooner. */
  public QueueTrial(Problem problem, Scenario scenario) {
    this.problem = problem;
    problem.forecast().neglect(1e-5);
    stop = new StopCheck(scenario, problem.forecast().dynamics());
    doses = problem.forecast().noDoses();
  }

  /** The mean overflow and cost over several futures, with the doses of the first. */
  public static Solution mean(List<QueueTrial> futures, DoseQueue queue) {
    double cost = 0;
    double overflow = 0;
    for (QueueTrial future : futures) {
      Solution result = future.run(queue);
      cost += result.cost() / futures.size();
      overflow += result.overflow() / futures.size();
    }
    return new Solution(futures.get(0).doses, cost, 0, overflow);
  }

  /** What follows from a queue; the array of doses is reused. */
  public Solution run(DoseQueue queue) {
    Forecast forecast = problem.forecast();
    stopped = false;
    forecast.follow(
        (t, today) -> {
          stopped = stopped || stop.stops(forecast.firstDay() + t, forecast.state(t));
          if (!stopped) {
            queue.give(forecast.state(t), today);
          }
        },
        doses);
    return problem.judge(doses);
  }

  /** The forecast, which holds the last run. */
  public Forecast forecast() {
    return problem.forecast();
  }
}
