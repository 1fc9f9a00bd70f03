package org.vaxplan.app.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.vaxplan.app.tables.DeliveriesRequest;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Harm;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Setting;
import org.vaxplan.store.scenario.MemoryCheck;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.Unit;
import org.vaxplan.tables.guessing.Guesser;
import org.vaxplan.tables.importing.Imported;

/** What an import adds to a scenario. Set any parts in any order, and then apply them. Not thread-safe. */
public final class Additions {
  /** What a table of commuters may count. */
  public static final List<Unit> COMMUTING_UNITS = List.of(Unit.PEOPLE, Unit.SHARE, Unit.PERCENT);

  /** The part of a commuter's contacts that is made at work, unless the user gives it. */
  public static final double DEFAULT_AWAY_SHARE = 1.0 / 3;

  private final Map<String, VaccinePreset> vaccines = new LinkedHashMap<>();
  private final Map<String, TableSource> outcomes = new LinkedHashMap<>();
  private Optional<TableSource> susceptibility = Optional.empty();
  private Optional<TableSource> riskGroups = Optional.empty();
  private Optional<String> ratioColumn = Optional.empty();
  private Optional<TableSource> given = Optional.empty();
  private Optional<TableSource> deliveries = Optional.empty();
  private Optional<TableSource> commuting = Optional.empty();
  private OptionalDouble awayShare = OptionalDouble.empty();
  private List<String> regionMap = List.of();
  private Optional<Path> map = Optional.empty();

  /** Adds a vaccine, or replaces the one of that name. */
  public Additions vaccine(String name, VaccinePreset preset) {
    vaccines.put(unused(name, vaccines, "vaccine"), preset);
    return this;
  }

  /** Adds an outcome with these risks by age, or gives them to the one of that name. */
  public Additions outcome(String name, TableSource risks) {
    outcomes.put(unused(name, outcomes, "outcome"), risks);
    return this;
  }

  /** Scales transmission by age, and keeps the R0. */
  public Additions susceptibility(TableSource value) {
    susceptibility = Optional.of(value);
    return this;
  }

  /** Splits the groups by the share at risk. The source's column is that share; the other is found if not named. */
  public Additions riskGroups(TableSource value, Optional<String> fatalityColumn) {
    riskGroups = Optional.of(value);
    ratioColumn = fatalityColumn;
    return this;
  }

  /** Sets the record from which the doses before day 0 are taken. */
  public Additions given(TableSource value) {
    given = Optional.of(value);
    return this;
  }

  /** Sets the vaccines' supply. */
  public Additions deliveries(TableSource value) {
    deliveries = Optional.of(value);
    return this;
  }

  /** Sets the commuters between regions, and keeps the R0. */
  public Additions commuting(TableSource value) {
    commuting = Optional.of(value);
    return this;
  }

  /** Sets the part of a commuter's contacts that is made at work. */
  public Additions awayShare(double value) {
    if (!(value >= 0 && value <= 1)) {
      throw new InvalidInputException(
          Setting.of("awayShare"),
          Numbers.exact(value) + " is not a share. Give a number from 0 to 1, as in 0.25.");
    }
    awayShare = OptionalDouble.of(value);
    return this;
  }

  /** Says which regions some names among the commuters or on the map mean, each as {@code Anvers=Antwerpen}. */
  public Additions regionMap(List<String> value) {
    regionMap = List.copyOf(value);
    return this;
  }

  /** Sets the GeoJSON file with the regions' outlines. */
  public Additions map(Path value) {
    map = Optional.of(value);
    return this;
  }

  /**
   * An existing scenario with the additions.
   *
   * @throws InvalidInputException if a file is at fault, or an addition does not suit the scenario
   */
  public Imported applyTo(Scenario scenario) {
    return applyTo(new Imported(scenario, List.of(), List.of()));
  }

  /** The same for a scenario that has just been imported, whose remarks come first. */
  public Imported applyTo(Imported start) {
    checkRegions(start.scenario());
    Remarks remarks = new Remarks();
    Scenario scenario = start.scenario();
    for (UnaryOperator<Scenario> step : steps(start, remarks)) {
      scenario = step.apply(scenario);
    }
    MemoryCheck.of(scenario);
    if (susceptibility.isPresent() || commuting.isPresent()) {
      scenario = withR0Of(start.scenario(), scenario);
    }
    return new Imported(
        scenario,
        Stream.concat(start.notes().stream(), remarks.notes().stream())
            .distinct()
            .toList(),
        Harm.ordered(Stream.concat(start.warnings().stream(), remarks.warnings().stream())
            .toList()),
        start.people());
  }

  /** A table with two columns of values is opened whole, without the column and the unit that mean one of them. */
  static TableSource anyColumn(TableSource source) {
    return new TableSource(
        source.file(),
        source.sheet(),
        source.where(),
        Optional.empty(),
        Optional.empty(),
        source.dateOrder(),
        source.decimalMark(),
        source.map(),
        source.skip(),
        source.roles(),
        source.layout());
  }

  /** Groups are split once they have all their risks, and doses are read once groups and vaccines are settled. */
  private List<UnaryOperator<Scenario>> steps(Imported start, Remarks remarks) {
    AgeTables tables = new AgeTables(start.people(), remarks);
    RegionLabels regions = new RegionLabels(start.scenario(), regionMap);
    List<UnaryOperator<Scenario>> steps = new ArrayList<>();
    susceptibility.ifPresent(
        source -> steps.add(scenario -> tables.withSusceptibility(scenario, source)));
    outcomes.forEach(
        (name, source) -> steps.add(scenario -> tables.withOutcome(scenario, name, source)));
    riskGroups.ifPresent(
        source -> steps.add(scenario -> tables.withRiskGroups(scenario, source, ratioColumn)));
    vaccines.entrySet().stream()
        .sorted(Comparator.comparing(entry -> entry.getValue() == VaccinePreset.BOOSTER))
        .forEach(entry ->
            steps.add(scenario -> entry.getValue().addTo(scenario, entry.getKey(), remarks)));
    given.ifPresent(source -> steps.add(
        scenario -> GivenImport.onto(scenario, Guesser.open(source, "doses", "given"), remarks)));
    deliveries.ifPresent(source -> steps.add(scenario -> {
      Imported supplied = new DeliveriesRequest(source, Optional.empty()).run(scenario);
      supplied.notes().forEach(remarks::note);
      supplied.warnings().forEach(remarks::warn);
      return supplied.scenario();
    }));
    commuting.ifPresent(source -> steps.add(scenario -> scenario.toBuilder()
        .mobility(Optional.of(new Commuting(Guesser.open(source, "commuting"), regions, remarks)
            .mobility(scenario, awayShare.orElse(DEFAULT_AWAY_SHARE))))
        .build()));
    map.ifPresent(file -> steps.add(new Outlines(file, regions, remarks)::onto));
    return steps;
  }

  private void checkRegions(Scenario scenario) {
    if (scenario.regions().isEmpty() && (commuting.isPresent() || map.isPresent())) {
      throw new InvalidInputException(
          Setting.of(commuting.isPresent() ? "commuting" : "map"),
          "the scenario has no regions. Make it from a population by region, with ",
          Setting.of("region").to("COLUMN"),
          ".");
    }
    if (commuting.isEmpty() && (awayShare.isPresent() || map.isEmpty() && !regionMap.isEmpty())) {
      throw new InvalidInputException(
          Setting.of(awayShare.isPresent() ? "awayShare" : "regionMap"),
          "it describes a file that is not given. Add ",
          Setting.of("commuting").to("FILE"),
          ".");
    }
  }

  private Scenario withR0Of(Scenario original, Scenario changed) {
    double wanted = Epidemic.of(original).basicReproduction();
    double now = Epidemic.of(changed).basicReproduction();
    Setting cause = Setting.of(susceptibility.isPresent() ? "susceptibility" : "commuting");
    if (now == 0 && wanted > 0) {
      throw new InvalidInputException(
          cause,
          "no chain of infection can go on any more, so no transmission gives the R0. Check the table.");
    }
    double scale = now == 0 ? 1 : wanted / now;
    Scenario scaled = changed.toBuilder()
        .eachGroup(group -> group.withTransmission(scale * group.transmission()))
        .build();
    try {
      Epidemic.of(scaled).withoutVaccination();
    } catch (InvalidInputException tooFast) {
      throw new InvalidInputException(
          cause,
          "to keep the R0, some group would have more infections in a step than it has people. Check the table, or lower the R0.");
    }
    return scaled;
  }

  private static String unused(String name, Map<String, ?> taken, String setting) {
    if (name.isBlank() || taken.keySet().stream().anyMatch(name.strip()::equalsIgnoreCase)) {
      throw new InvalidInputException(
          Setting.of(setting),
          name.isBlank()
              ? "the name is empty. Give one."
              : "\"" + name + "\" is given twice. Give each its own name.");
    }
    return name.strip();
  }
}
