package org.vaxplan.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.vaxplan.model.Group;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.strategy.Controller;
import org.vaxplan.strategy.Decision;
import org.vaxplan.strategy.Option;
import org.vaxplan.strategy.RunContext;
import org.vaxplan.strategy.Strategy;
import org.vaxplan.strategy.Today;

class StrategyContractTest {
  /** Shares the doses equally. */
  public static class Even implements Strategy {
    @Override
    public Controller start(RunContext context) {
      return today -> Decision.of(even(today));
    }
  }

  /** Divides by a total that is 0 when no one can die. */
  public static final class Careless implements Strategy {
    @Override
    public Controller start(RunContext context) {
      double[] rates =
          context.scenario().groups().stream().mapToDouble(Group::deathRate).toArray();
      double total = Arrays.stream(rates).sum();
      return today -> Decision.of(
          Arrays.stream(rates).map(rate -> today.capacity() * rate / total).toArray());
    }
  }

  /** Remembers its earlier runs. */
  public static final class Remembering implements Strategy {
    private int runs;

    @Override
    public Controller start(RunContext context) {
      double share = 1.0 / ++runs;
      return today ->
          Decision.of(Arrays.stream(even(today)).map(doses -> doses * share).toArray());
    }
  }

  /** Keeps a run's count of days in the strategy, which works for one run at a time. */
  public static final class Shared implements Strategy {
    private final AtomicInteger days = new AtomicInteger();

    @Override
    public Controller start(RunContext context) {
      days.set(0);
      return today -> {
        LockSupport.parkNanos(1_000_000);
        int day = days.incrementAndGet();
        return Decision.of(Arrays.stream(even(today)).map(doses -> doses / day).toArray());
      };
    }
  }

  /** Promises that no one will die. */
  public static final class Boastful implements Strategy {
    @Override
    public Controller start(RunContext context) {
      return today -> Decision.of(even(today)).withDeathBound(0);
    }
  }

  /** Takes the first call to be for the first day of doses. */
  public static final class Punctual implements Strategy {
    @Override
    public Controller start(RunContext context) {
      List<double[]> plan = new ArrayList<>();
      return today -> {
        plan.add(even(today));
        return Decision.of(
            plan.get(today.day() - context.scenario().vaccination().startDay()));
      };
    }
  }

  /** Needs an option, and three groups. */
  public static final class Choosy extends Even {
    @Override
    public List<Option<?>> options() {
      return List.of(Option.text("who", "Who goes first.").required());
    }

    @Override
    public Controller start(RunContext context) {
      if (context.scenario().size() != 3) {
        throw new InvalidInputException("groups", "give three.");
      }
      return super.start(context);
    }
  }

  private static final class Hidden extends Even {
    @Override
    public List<Option<?>> options() {
      return List.of(Option.flag("fast", "Hurry."), Option.flag("fast", " "));
    }
  }

  @Test
  void aSoundStrategyPasses() {
    StrategyContract contract = StrategyContract.of(new Even());
    contract.verify();
    assertThat(contract.run().doses(10, 0)).isCloseTo(2000.0 / 3, within(1e-9));
  }

  @Test
  void anUnusualScenarioIsNamedWithItsFault() {
    assertBreach(new Careless(), "On \"no deaths\"", "on day 10", "NaN");
  }

  @Test
  void memoryBetweenRunsIsFound() {
    assertBreach(new Remembering(), "A later run gave other doses");
  }

  @Test
  void stateSharedBetweenRunsIsFound() {
    assertBreach(new Shared(), "Runs at the same time gave other doses");
  }

  @Test
  void aBrokenBoundIsFound() {
    assertBreach(new Boastful(), "the bound on deaths given on days 10");
  }

  @Test
  void aLaterFirstDayIsTried() {
    assertBreach(new Punctual(), "Starting on day 25", "IndexOutOfBounds");
  }

  @Test
  void theDeclarationIsChecked() {
    assertBreach(new Hidden(), "public constructor", "two options named fast", "no description");
  }

  @Test
  void onlyTheMainScenarioMustBeAccepted() {
    assertBreach(new Choosy(), "It refused \"three groups\"", "required");
    StrategyContract contract = StrategyContract.of(new Choosy()).withOption("who", "all");
    contract.verify();
    assertThatThrownBy(contract.withScenario(Samples.unusual().get(0))::verify)
        .hasMessageContaining("give three");
  }

  @Test
  void aFailedRunIsAnAssertionError() {
    Strategy silent = context -> today -> Decision.of();
    assertThatThrownBy(StrategyContract.of(silent)::run)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("0 groups instead of 3");
  }

  private static void assertBreach(Strategy strategy, String... words) {
    assertThatThrownBy(StrategyContract.of(strategy)::verify)
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll(words);
  }

  private static double[] even(Today today) {
    double[] weights = new double[today.state().size()];
    Arrays.fill(weights, 1);
    return today.share(weights);
  }
}
