package org.vaxplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.Compartment;
import org.vaxplan.model.Delivery;
import org.vaxplan.model.DoseAllocation;
import org.vaxplan.model.Doses;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Stage;
import org.vaxplan.model.State;
import org.vaxplan.model.Status;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.Vaccine;
import org.vaxplan.model.kernel.DoseIndex;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.strategy.run.Run;

/** What must hold on random scenarios with every key of real diseases and vaccines. */
class VaccinePropertiesTest {
  private static final double ROUNDING = 1e-5;
  private static final List<String> RULES = List.of(
      "none",
      "oldest-first",
      "oldest-first:laterDoses=last",
      "proportional",
      "most-contacts-first",
      "priority:ages=0-19,laterDoses=last");

  /** The requests are far beyond every limit, so only the simulation's own guards keep the rules. */
  @Property(tries = 250, seed = "10")
  void noRequestCanBreakTheRules(@ForAll long seed) {
    Scenario scenario = RandomScenarios.withEveryKey(seed);
    Epidemic epidemic = Epidemic.of(scenario);
    Random random = new Random(seed);
    double most = 3 * scenario.vaccination().dailyCapacity() + 1;
    int columns = DoseIndex.of(scenario).columns();
    check(epidemic.simulate(
        epidemic.initialState(),
        state -> random.doubles(scenario.size(), 0, most).toArray()));
    check(epidemic.simulateDoses(
        epidemic.initialState(),
        state -> Doses.of(scenario, random.doubles(columns, 0, most).toArray())));
  }

  @Property(tries = 40, seed = "11")
  void everyStrategyAsksOnlyForWhatIsAllowedAndOptimalLosesToNoRule(@ForAll long seed) {
    Scenario scenario =
        RandomScenarios.withEveryKey(seed).toBuilder().icu(Optional.empty()).build();
    double optimal = run(scenario, "optimal").outcomes().allDeaths();
    for (String rule : RULES) {
      assertThat(optimal)
          .as(rule)
          .isLessThanOrEqualTo(run(scenario, rule).outcomes().allDeaths() * (1 + 1e-9));
    }
    run(scenario, "mpc:horizon=10,fallback=none");
  }

  @Property(tries = 25, seed = "12")
  void aPlannerBoundToLaterDosesLeavesNoneWaitingThatCouldBeGiven(@ForAll long seed) {
    Scenario scenario = RandomScenarios.withEveryKey(seed);
    DoseIndex index = DoseIndex.of(scenario);
    for (String planner : List.of("optimal:laterDoses=due", "mpc:laterDoses=due,horizon=10")) {
      Trajectory course = run(scenario, planner);
      for (int day = 0; day < course.stopDay().orElse(course.lastDay()); day++) {
        DoseAllocation left = course.epidemic().allocation(course.state(day));
        for (int kind = 0; kind < index.kinds(); kind++) {
          for (int k = 0; index.dose(kind) > 0 && k < scenario.size(); k++) {
            left.give(
                index.vaccine(kind),
                index.dose(kind),
                k,
                course.dosesOn(day).get(index.vaccine(kind), index.dose(kind), k));
          }
        }
        for (int kind = 0; kind < index.kinds(); kind++) {
          for (int k = 0; index.dose(kind) > 0 && k < scenario.size(); k++) {
            assertThat(left.give(index.vaccine(kind), index.dose(kind), k, 1))
                .as("%s on day %d", planner, day)
                .isLessThan(1e-3);
          }
        }
      }
    }
  }

  @Property(tries = 60, seed = "13")
  void aScenarioReadsBackEqual(@ForAll long seed) {
    Scenario scenario = RandomScenarios.withEveryKey(seed);
    assertThat(ScenarioFiles.parse(ScenarioFiles.toJson(scenario))).isEqualTo(scenario);
  }

  private static Trajectory run(Scenario scenario, String strategy) {
    Run.Completed run = Runs.of(scenario, strategy);
    assertThat(run.warnings()).as(strategy).noneMatch(text -> text.contains("was cut"));
    assertThat(run.bounds().brokenDays().isEmpty())
        .as(strategy + " keeps its bounds")
        .isTrue();
    check(run.course());
    return run.course();
  }

  private static void check(Trajectory course) {
    Scenario scenario = course.epidemic().scenario();
    double used = 0;
    for (int day = 0; day <= scenario.days(); day++) {
      checkPeople(course.state(day), scenario);
      used += course.dosesOn(day).total();
      assertThat(course.dosesOn(day).total())
          .isLessThanOrEqualTo(scenario.vaccination().capacityOn(day) + ROUNDING);
    }
    assertThat(used).isLessThanOrEqualTo(scenario.vaccination().stock().orElse(used) + ROUNDING);
    for (int v = 0; v < scenario.vaccination().vaccines().size(); v++) {
      checkCourse(course, v);
    }
    if (!scenario.vaccination().vaccines().isEmpty()) {
      checkAgainstThePlainModel(course);
    }
  }

  private static void checkPeople(State state, Scenario scenario) {
    for (int k = 0; k < scenario.size(); k++) {
      double people = 0;
      double least = 0;
      for (Stage stage : Stage.values()) {
        for (Status status : state.statuses(stage)) {
          people += state.people(stage, status, k);
          least = Math.min(least, state.people(stage, status, k));
        }
      }
      if (least < 0 || Math.abs(people - scenario.groups().get(k).population()) > ROUNDING) {
        throw new AssertionError("Group " + k + " has " + people + " people, and a count of "
            + least + ", on day " + state.day());
      }
    }
  }

  /** No dose before it is delivered or due, and none for ages that the vaccine is not for. */
  private static void checkCourse(Trajectory course, int v) {
    Scenario scenario = course.epidemic().scenario();
    Vaccine vaccine = scenario.vaccination().vaccines().get(v);
    double store = vaccine.deliveries().isPresent() ? 0 : Double.POSITIVE_INFINITY;
    double[][] due = new double[vaccine.doses().size()][scenario.size()];
    double shortage = 0;
    for (int day = 0; day < scenario.days(); day++) {
      for (Delivery delivery : vaccine.deliveries().orElse(List.of())) {
        store += delivery.day() == day ? delivery.doses() : 0;
      }
      for (int d = 0; d < due.length; d++) {
        int before = day - vaccine.doses().get(d).afterDays();
        for (int k = 0; k < scenario.size(); k++) {
          if (d == 0) {
            boolean ofAge = 15 * k >= vaccine.ages().map(AgeBand::from).orElse(0);
            due[d][k] = ofAge ? Double.POSITIVE_INFINITY : 0;
          } else if (before >= 0) {
            due[d][k] += course.dosesOn(before).get(v, d - 1, k);
          }
          due[d][k] -= course.dosesOn(day).get(v, d, k);
          store -= course.dosesOn(day).get(v, d, k);
          shortage = Math.max(shortage, -Math.min(store, due[d][k]));
        }
      }
    }
    assertThat(shortage)
        .as("doses of %s before they were delivered or due", vaccine.name())
        .isLessThan(ROUNDING);
  }

  private static void checkAgainstThePlainModel(Trajectory course) {
    Scenario scenario = course.epidemic().scenario();
    List<Vaccine> vaccines = scenario.vaccination().vaccines();
    PlainModel plain = new PlainModel(scenario);
    double[] started = new double[scenario.size()];
    double excess = 0;
    for (int day = 0; day < scenario.days(); day++) {
      plain.progress(day);
      for (int k = 0; k < scenario.size(); k++) {
        double today = 0;
        double waiting = plain.overdue(k);
        for (int v = 0; v < vaccines.size(); v++) {
          today += course.dosesOn(day).get(v, 0, k);
          for (int ago = 1;
              ago <= Math.min(day, vaccines.get(v).doses().get(0).daysToProtection());
              ago++) {
            waiting += course.dosesOn(day - ago).get(v, 0, k);
          }
        }
        started[k] += today;
        Group group = scenario.groups().get(k);
        excess = Math.max(excess, today - Math.max(0, plain.undosed(k) - waiting));
        excess = Math.max(excess, started[k] - group.uptake() * group.population());
      }
      plain.protect(day, course);
    }
    State last = course.state(scenario.days());
    assertThat(excess).as("first doses beyond the people").isLessThan(ROUNDING);
    assertThat(last.total(Compartment.DECEASED))
        .isCloseTo(plain.dead(), within(1e-9 * (1 + plain.dead())));
    assertThat(last.intensiveCare())
        .isCloseTo(plain.patients(), within(1e-9 * (1 + plain.patients())));
  }
}
