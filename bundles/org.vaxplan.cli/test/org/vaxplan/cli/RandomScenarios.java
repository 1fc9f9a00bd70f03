package org.vaxplan.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vaxplan.model.CapacityChange;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Group;
import org.vaxplan.model.IntensiveCare;
import org.vaxplan.model.Protection;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccination;

/** Small scenarios in which each optional key, and each awkward value, turns up often. */
final class RandomScenarios {
  private final Random random;

  private RandomScenarios(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  static Scenario of(long seed) {
    return new RandomScenarios(seed).scenario();
  }

  private Scenario scenario() {
    int n = 1 + random.nextInt(6);
    int days = 10 + random.nextInt(70);
    boolean imperfect = random.nextBoolean();
    List<Group> groups =
        IntStream.range(0, n).mapToObj(k -> group(k, imperfect)).toList();
    double[][] contacts = new double[n][];
    Arrays.setAll(
        contacts,
        k -> DoubleStream.generate(() -> orZero(random.nextDouble(6.0 / n)))
            .limit(n)
            .toArray());
    double capacity = groups.stream().mapToDouble(Group::population).sum()
        * Math.pow(10, random.nextDouble(-2.3, random.nextInt(5) == 0 ? 0.3 : -1));
    Vaccination supply = Vaccination.of(random.nextInt(8), orZero(capacity))
        .withProtection(Protection.values()[random.nextInt(2)])
        .withStock(
            sometimes()
                ? OptionalDouble.of(orZero(capacity * random.nextDouble(20)))
                : OptionalDouble.empty())
        .withCapacityChanges(
            sometimes()
                ? List.of(new CapacityChange(
                    random.nextInt(days), orZero(capacity * random.nextDouble(3))))
                : List.of());
    Scenario scenario = Scenario.builder("Random", days, groups, ContactMatrix.of(contacts), supply)
        .contactChanges(
            sometimes()
                ? List.of(
                    new ContactChange(random.nextInt(10), orZero(0.5)),
                    new ContactChange(10 + random.nextInt(days), random.nextDouble(1.3)))
                : List.of())
        .icu(Optional.of(new IntensiveCare(1e9, random.nextDouble(1, 15))))
        .build();
    double peak =
        Epidemic.of(scenario).withoutVaccination().outcomes().peakIcu().orElseThrow();
    return scenario.toBuilder()
        .icu(scenario
            .icu()
            .filter(icu -> sometimes())
            .map(icu -> new IntensiveCare(orZero(peak * random.nextDouble()), icu.stayDays())))
        .build();
  }

  private Group group(int k, boolean imperfect) {
    double population = orZero(Math.pow(10, random.nextDouble(3, 6.5)));
    Group group = Group.of(
            15 * k + "-" + (15 * k + 14),
            population,
            random.nextDouble(0.03, 0.125),
            random.nextDouble(0.08, 0.4),
            orZero(Math.pow(10, random.nextDouble(-3.5, -1))),
            orZero(population * random.nextDouble(0.005)))
        .withIcuRisk(random.nextDouble(0.05))
        .withLifeExpectancy(80 - 14 * k);
    return imperfect
        ? group
            .withEfficacy(orZero(random.nextDouble(0.5, 1)))
            .withUptake(sometimes() ? orZero(random.nextDouble()) : 1)
        : group;
  }

  private boolean sometimes() {
    return random.nextInt(3) == 0;
  }

  private double orZero(double value) {
    return random.nextInt(15) == 0 ? 0 : value;
  }
}
