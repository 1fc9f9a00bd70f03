package org.vaxplan.workbench.editing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.Disease;
import org.vaxplan.model.Group;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.keys.GroupKeys;
import org.vaxplan.model.keys.KeyRange;

/** The groups, a row each. A new group has no contacts until it is given some. */
public final class GroupsSheet extends RowSheet {
  /** What is worked out from two rates has noise in its last digits. */
  private static final MathContext DIGITS = new MathContext(10);

  private static final ItemColumns<Group> COLUMNS = new ItemColumns<>(GroupKeys.ALL)
      .add(GroupKeys.NAME, "Ages", "")
      .add(GroupKeys.POPULATION, GroupKeys.TRANSMISSION)
      .derive(
          new SheetColumn(
              GroupKeys.RECOVERY_RATE.name(),
              "Days infectious",
              SheetColumn.Kind.NUMBER,
              "For how long a case infects others, on average."),
          GroupsSheet::infectiousDays,
          (group, text) -> withInfectiousDays(group, Double.parseDouble(text)))
      .derive(
          new SheetColumn(
              GroupKeys.DEATH_RATE.name(),
              "Fatality\nin %",
              SheetColumn.Kind.PERCENT,
              "Of 100 people who are infected, so many die."),
          group -> rounded(100 * fatality(group)),
          GroupsSheet::withFatality)
      .add(GroupKeys.INFECTED)
      .add(GroupKeys.EFFICACY, "Vaccine efficacy", "by dose")
      .add(GroupKeys.UPTAKE, "Vaccine uptake", "")
      .add(GroupKeys.DAILY_REACH, "Daily\nreach", "all")
      .add(GroupKeys.TAGS)
      .add(GroupKeys.ICU_RISK, "ICU risk", "")
      .add(GroupKeys.LIFE_EXPECTANCY, GroupKeys.EXPOSED, GroupKeys.IMMUNE)
      .add(GroupKeys.AGES, "Stated ages", "")
      .addRest();

  /** A sheet with a column for each key of a group. */
  public GroupsSheet() {
    super("groups", COLUMNS.columns());
  }

  /** The scenario with one more group, which has the rates of the last one. */
  public Scenario withNewGroup(Scenario scenario) {
    return withNewRow(scenario);
  }

  /** The scenario without the groups from first to last, and without their contacts. */
  public static Scenario without(Scenario scenario, int first, int last) {
    List<Group> groups = scenario.nationalGroups();
    List<Integer> kept = IntStream.range(0, groups.size())
        .filter(k -> k < first || k > last)
        .boxed()
        .toList();
    return Regrouping.apply(scenario, kept.stream().map(groups::get).toList(), kept, name -> name);
  }

  /** Empty for a group whose cases never end. */
  static String infectiousDays(Group group) {
    return group.removalRate() > 0 ? rounded(1 / group.removalRate()) : "";
  }

  /** The fatality stays as it is. */
  static Group withInfectiousDays(Group group, double days) {
    if (!(days * Disease.MAX_STEPS >= 1)) {
      throw new InvalidInputException(
          "", "give 1 day or more. Less needs more steps a day, under Scenario.");
    }
    return withRates(group, 1 / days, fatality(group));
  }

  @Override
  List<List<String>> rows(Scenario scenario) {
    return scenario.nationalGroups().stream()
        .map(group -> {
          List<String> row = new ArrayList<>(COLUMNS.row(group));
          if (listsVaccines(scenario)) {
            row.set(COLUMNS.indexOf(GroupKeys.EFFICACY), "");
          }
          return row;
        })
        .toList();
  }

  @Override
  List<String> nextRow(Scenario scenario, List<List<String>> rows) {
    List<String> row = new ArrayList<>(rows.get(rows.size() - 1));
    row.set(0, unusedName("Group", rows));
    Stream.of(GroupKeys.POPULATION, GroupKeys.INFECTED, GroupKeys.EXPOSED, GroupKeys.IMMUNE)
        .forEach(key -> row.set(COLUMNS.indexOf(key), "0"));
    // A vaccine for some ages needs the ages of every group.
    boolean needsAges = scenario.vaccination().vaccines().stream()
        .anyMatch(vaccine -> vaccine.ages().isPresent());
    row.set(
        COLUMNS.indexOf(GroupKeys.AGES),
        scenario
            .groups()
            .get(scenario.size() - 1)
            .ages()
            .filter(band -> needsAges)
            .map(AgeBand::label)
            .orElse(""));
    return row;
  }

  @Override
  Scenario build(Scenario scenario, List<List<String>> rows) {
    List<Group> old = scenario.nationalGroups();
    List<String> before = old.stream().map(Group::name).toList();
    List<Integer> sources = sources(before, rows);
    List<Group> groups = items(rows, (row, index) -> {
      Group source = old.get(Math.min(sources.get(index), old.size() - 1));
      return checked(scenario, withOwnAges(source, COLUMNS.edited(source, row)));
    });
    return Regrouping.apply(scenario, groups, sources, renaming(before, rows));
  }

  /** A group that is renamed to a band of ages has those ages, unless others are stated with it. */
  private static Group withOwnAges(Group old, Group edited) {
    boolean outdated = edited.statedAges().equals(old.ages())
        && !old.name().equals(edited.name())
        && AgeBand.parse(edited.name()).isPresent();
    return outdated
        ? GroupKeys.ALL.of(edited).put(GroupKeys.AGES, Optional.empty()).make()
        : edited;
  }

  /** Words two faults by the window's fields, where a file's would name its keys. */
  private static Group checked(Scenario scenario, Group group) {
    if (listsVaccines(scenario) && group.efficacy() != 1) {
      throw new InvalidInputException(
          "efficacy",
          "each dose has its own efficacy. Set it under Vaccines, in Efficacy by group.");
    }
    if (group.exposed() > 0 && scenario.disease().get(Disease.Key.LATENT_DAYS).isEmpty()) {
      throw new InvalidInputException(
          "exposed",
          "the disease has no latent stage. Set " + FieldNames.label("latentDays")
              + " under Scenario, or count these people as infected.");
    }
    return group;
  }

  private static double fatality(Group group) {
    return group.removalRate() > 0 ? group.deathRate() / group.removalRate() : 0;
  }

  private static Group withFatality(Group group, String text) {
    double percent = Double.parseDouble(text);
    KeyRange.between(0, 100).check("", percent);
    return withRates(group, group.removalRate(), percent / 100);
  }

  private static Group withRates(Group group, double removal, double fatality) {
    double dying = removal * fatality;
    return GroupKeys.ALL
        .of(group)
        .set(GroupKeys.DEATH_RATE, dying)
        .set(GroupKeys.RECOVERY_RATE, removal - dying)
        .make();
  }

  private static String rounded(double value) {
    return NumberStyle.plain(new BigDecimal(value, DIGITS).doubleValue());
  }

  private static boolean listsVaccines(Scenario scenario) {
    return !scenario.vaccination().vaccines().isEmpty();
  }
}
