package org.vaxplan.tables.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.ByGroup;
import org.vaxplan.model.Group;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Table;

/** Reads values by age for a scenario's groups, each as the mean over the group's people. */
public final class AgeProfile {
  /** Enough people for their spread over the years not to be rounded. */
  private static final double MANY = 1e12;

  private final List<AgeBand> groups = new ArrayList<>();
  private final Bands bands;
  private final Optional<IntToDoubleFunction> people;

  /**
   * @param people by year of age, if known; otherwise they are spread as in a population's table of bands
   * @throws InvalidInputException if a group's ages are not known
   */
  public AgeProfile(Scenario scenario, Optional<IntToDoubleFunction> people) {
    this.people = people;
    TreeSet<Integer> starts = new TreeSet<>(List.of(0));
    for (Group group : scenario.nationalGroups()) {
      AgeBand ages = group
          .ages()
          .filter(band -> band.from() < Bands.YEARS)
          .orElseThrow(() -> new InvalidInputException(
              "groups[" + groups.size() + "].ages",
              "a table by age needs the ages of group " + Cells.quote(group.name())
                  + ". Give them, as in \"ages\": \"75+\"."));
      groups.add(ages);
      starts.add(ages.from());
    }
    bands = new Bands(List.copyOf(starts));
  }

  /** A risk, such as that of an admission; the names are regular expressions for a word in its column's name. */
  public ByGroup risk(Table table, String names, Remarks remarks) {
    return means(Severity.risk(table, names, bands, remarks));
  }

  /** A share that may well be large, such as that of the people at risk. */
  public ByGroup share(Table table, String names, Remarks remarks) {
    return means(Severity.share(table, names, bands, remarks));
  }

  /** Any number from 0 up, such as a relative susceptibility. */
  public ByGroup factor(Table table, String names, Remarks remarks) {
    return means(Severity.factor(table, names, bands, remarks));
  }

  private ByGroup means(IntToDoubleFunction value) {
    return ByGroup.each(groups.stream().map(ages -> mean(ages, value)).toList());
  }

  private double mean(AgeBand ages, IntToDoubleFunction value) {
    int[] years =
        IntStream.range(ages.from(), Math.min(ages.until(), Bands.YEARS)).toArray();
    if (IntStream.of(years).mapToDouble(value).distinct().count() == 1) {
      return value.applyAsDouble(ages.from());
    }
    IntToDoubleFunction weight = people
        .filter(known -> IntStream.of(years).mapToDouble(known).sum() > 0)
        .orElseGet(() -> spread(ages));
    return IntStream.of(years)
            .mapToDouble(age -> weight.applyAsDouble(age) * value.applyAsDouble(age))
            .sum()
        / IntStream.of(years).mapToDouble(weight).sum();
  }

  private static IntToDoubleFunction spread(AgeBand ages) {
    return ages.isOpen()
        ? new Population(new Bands(List.of(0)), new double[] {MANY})::at
        : age -> 1;
  }
}
