package org.vaxplan.tables.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.vaxplan.model.ContactMatrix;

class RegroupingTest {
  @Property(tries = 100, seed = "6")
  void regroupingAndBalancingKeepPeopleAndContacts(@ForAll long seed) {
    Random random = new Random(seed);
    Bands counted = bands(random);
    Bands surveyed = bands(random);
    Bands wanted = bands(random);
    double[] people =
        random.ints(counted.size(), 1000, 5_000_000).asDoubleStream().toArray();
    Population population = new Population(counted, people);
    double[][] cells = Stream.generate(() -> random.doubles(surveyed.size()).toArray())
        .limit(surveyed.size())
        .toArray(double[][]::new);
    Contacts contacts = new Contacts(surveyed, population, cells);
    Contacts balanced = contacts.balanced().regrouped(wanted);

    assertThat(population.in(counted)).containsExactly(people);
    assertThat(Arrays.stream(population.in(wanted)).sum())
        .isEqualTo(Arrays.stream(people).sum());
    assertThat(total(contacts.regrouped(wanted), population))
        .isCloseTo(total(contacts, population), withinPercentage(1e-9));
    assertThat(total(balanced, population))
        .isCloseTo(total(contacts, population), withinPercentage(1e-9));
    assertThat(balanced.mismatch()).isLessThan(1e-12);
    assertThat(contacts.regrouped(surveyed).matrix()).isEqualTo(contacts.matrix());
  }

  @Test
  void mergedRowsAreMeansAndMergedColumnsAreSums() {
    Bands three = Bands.parse("0,10,20");
    Contacts contacts =
        new Contacts(three, new Population(three, new double[] {1000, 3000, 500}), new double[][] {
          {4, 8, 1}, {2, 2, 5}, {1, 2, 3}
        });
    assertThat(contacts.regrouped(Bands.parse("0-19,20+")).matrix())
        .isEqualTo(ContactMatrix.of(new double[][] {{6, 4}, {3, 3}}));
  }

  private static Bands bands(Random random) {
    return new Bands(IntStream.concat(IntStream.of(0), random.ints(random.nextInt(12), 1, 96))
        .distinct()
        .sorted()
        .boxed()
        .toList());
  }

  private static double total(Contacts contacts, Population population) {
    double[] people = population.in(contacts.bands());
    return IntStream.range(0, people.length)
        .mapToDouble(k -> people[k] * contacts.matrix().total(k))
        .sum();
  }
}
