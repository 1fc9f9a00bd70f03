package org.vaxplan.analysis.forecast;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.vaxplan.analysis.Parallel;
import org.vaxplan.model.Doses;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.kernel.DoseIndex;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.strategy.run.Candidate;
import org.vaxplan.strategy.run.ClosedLoop;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.strategy.run.Run;
import org.vaxplan.strategy.run.RunSetup;

/**
 * How sure today's advice is. The strategy is asked again in some of the fit's draws, each with its own
 * state and transmission, and the groups that it puts first are compared with the advice. With listed vaccines a planner makes a
 * short search in each draw. It does not start from the advice, which would make the draws agree too often.
 *
 * @param first the groups that come first in the advice: those with at least a tenth of the day's first
 *     doses or, on a day without first doses, of all its doses
 * @param answers what came first in the draws, the commonest answer first
 */
public record Agreement(List<String> first, List<Agreement.Answer> answers) {
  private static final double LEAST_SHARE = 0.1;
  private static final int MOST_NAMED = 4;

  /**
   * One choice of groups.
   *
   * @param groups their names, in the scenario's order
   * @param draws in how many draws they came first
   */
  public record Answer(List<String> groups, int draws) {}

  /** Copies the lists. */
  public Agreement {
    first = List.copyOf(first);
    answers = List.copyOf(answers);
  }

  /**
   * Asks for one day's doses in each of some draws. A draw in which the strategy fails is left out.
   *
   * @param advised the run that the advice comes from
   * @param draws for each draw, the world from today on
   */
  public static Agreement of(
      Run.Completed advised,
      Candidate strategy,
      List<RunSetup> draws,
      int threads,
      Monitor monitor) {
    Map<List<String>, Integer> counts = new LinkedHashMap<>();
    for (Run run : Parallel.map(
        draws,
        threads,
        monitor,
        (draw, own) -> ClosedLoop.run(strategy, oneDay(draw).inAHurry(), own))) {
      if (run instanceof Run.Completed completed) {
        counts.merge(firstGroups(completed.course()), 1, (earlier, more) -> earlier + more);
      }
    }
    return new Agreement(
        firstGroups(advised.course()),
        counts.entrySet().stream()
            .map(count -> new Answer(count.getKey(), count.getValue()))
            .sorted(Comparator.comparingInt(answer -> -answer.draws()))
            .toList());
  }

  /** The draws that gave an answer. */
  public int draws() {
    return answers.stream().mapToInt(Answer::draws).sum();
  }

  /** The draws in which the same groups came first as in the advice. */
  public int agreeing() {
    return answers.stream()
        .filter(answer -> answer.groups().equals(first))
        .mapToInt(Answer::draws)
        .sum();
  }

  /** Those as a share from 0 to 1; NaN without draws. */
  public double share() {
    return (double) agreeing() / draws();
  }

  /** For example: {@code 85+ comes first in 17 of 20 draws of the fit (85%). Otherwise: 75-84 in 3.} */
  public String sentences() {
    List<String> others = answers.stream()
        .filter(answer -> !answer.groups().equals(first))
        .map(answer -> names(answer.groups()) + " in " + answer.draws())
        .toList();
    return names(first) + (first.size() == 1 ? " comes" : " come") + " first in " + agreeing()
        + " of " + Numbers.count(draws(), "draw") + " of the fit ("
        + Numbers.grouped(100 * share(), 0) + "%)."
        + (others.isEmpty() ? "" : " Otherwise: " + String.join("; ", others) + ".");
  }

  private static String names(List<String> groups) {
    if (groups.size() > MOST_NAMED) {
      return groups.size() + " groups between " + groups.get(0) + " and "
          + groups.get(groups.size() - 1);
    }
    return groups.isEmpty() ? "no group" : String.join(" and ", groups);
  }

  /** The strategy still plans to the scenario's end, but the run stops after its first decision. */
  private static RunSetup oneDay(RunSetup whole) {
    return RunSetup.of(whole.model().toBuilder().days(whole.from().day() + 1).build())
        .plannedWith(whole.model())
        .startingAt(whole.from())
        .withPatience(whole.patience());
  }

  private static List<String> firstGroups(Trajectory course) {
    Scenario scenario = course.epidemic().scenario();
    Doses doses = course.dosesOn(course.firstDay());
    double[] starts = new double[scenario.size()];
    Arrays.setAll(
        starts,
        k -> IntStream.range(0, DoseIndex.of(scenario).vaccines())
            .mapToDouble(vaccine -> doses.get(vaccine, 0, k))
            .sum());
    double[] counted = Arrays.stream(starts).sum() >= 1 ? starts : doses.byGroup();
    // With many small groups, none may have a tenth; then the largest shares count.
    double least = Math.min(
        LEAST_SHARE * Arrays.stream(counted).sum(), Arrays.stream(counted).max().orElseThrow() / 2);
    return IntStream.range(0, scenario.size())
        .filter(k -> counted[k] > 0 && counted[k] >= least)
        .mapToObj(k -> scenario.groups().get(k).name())
        .toList();
  }
}
