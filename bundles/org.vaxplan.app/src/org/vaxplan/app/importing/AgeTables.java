package org.vaxplan.app.importing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.vaxplan.model.ByGroup;
import org.vaxplan.model.Group;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Setting;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.guessing.Guesser;
import org.vaxplan.tables.importing.AgeProfile;

/**
 * Applies tables by age to a scenario's groups.
 *
 * @param people by year of age, where the scenario has just been made from a population
 * @param remarks takes what was assumed
 */
record AgeTables(Optional<IntToDoubleFunction> people, Remarks remarks) {
  private static final String RISK_GROUPS = "riskGroups";

  /** What a column of relative fatalities may be called. */
  private static final Pattern RATIO = Pattern.compile(
      ".*(relati|ratio|factor|times|multipl|fatalit|mortalit|death|odds|hazard).*|rr|or|hr");

  /** The words by which a column is a bound, or for one sex. */
  private static final String NO_ESTIMATE =
      "ci|cri|lb|ub|lower|upper|low|high|min|max|males?|females?|men|women";

  /** Each group's transmission times its susceptibility; the caller restores the R0. */
  Scenario withSusceptibility(Scenario scenario, TableSource source) {
    Table table = Guesser.open(source, "susceptibility");
    ByGroup factors =
        new AgeProfile(scenario, people).factor(table, "susceptibility|relative|factor", remarks);
    if (factors.isZero()) {
      throw table.fault("nobody is susceptible. Check the column.");
    }
    double most = Collections.max(factors.values());
    List<Group> groups = scenario.nationalGroups();
    remarks.note(table.about("the least susceptible group is "
        + Numbers.significant(100 * Collections.min(factors.values()) / most, 3)
        + "% as susceptible as the most."));
    return scenario.toBuilder()
        .nationalGroups(IntStream.range(0, groups.size())
            .mapToObj(g ->
                groups.get(g).withTransmission(groups.get(g).transmission() * factors.in(g) / most))
            .toList())
        .build();
  }

  /** An outcome that the scenario has gets the table's risks and keeps the rest; another is added. */
  Scenario withOutcome(Scenario scenario, String name, TableSource source) {
    Table table = withEstimate(Guesser.open(source, "outcome"));
    ByGroup risk = new AgeProfile(scenario, people)
        .risk(table, Pattern.quote(Cells.key(name)) + "|ihr|risk|probability", remarks);
    List<HealthOutcome> outcomes = new ArrayList<>(scenario.outcomes());
    if (outcomes.stream().noneMatch(outcome -> outcome.name().equalsIgnoreCase(name))) {
      outcomes.add(HealthOutcome.of(name, risk));
      remarks.note(
          "The outcome " + name
              + " comes on the day of infection and lasts a day, and a vaccine lowers its risk as it lowers fatality. Its delay, stay, beds and cost can be set in the scenario.");
    } else {
      outcomes.replaceAll(
          outcome -> outcome.name().equalsIgnoreCase(name) ? outcome.withRisk(risk) : outcome);
      remarks.note(table.about(
          "it gives the risks of " + name + ", which keeps its delay, stay and costs."));
    }
    return scenario.toBuilder().outcomes(outcomes).build();
  }

  /** @param ratioColumn the column of relative fatalities, if the user names it */
  Scenario withRiskGroups(Scenario scenario, TableSource source, Optional<String> ratioColumn) {
    Table whole = Guesser.open(Additions.anyColumn(source), RISK_GROUPS);
    List<String> columns = Guesser.measures(whole).stream().distinct().toList();
    String ratio = ratioColumn.orElseGet(() -> one(
        columns.stream()
            .filter(name -> !is(name, source.column())
                && (source.column().isPresent() && columns.size() == 2
                    || RATIO.matcher(Cells.key(name)).matches()))
            .toList(),
        columns,
        whole,
        "fatality of those at risk, as a multiple of that of the rest",
        "fatalityColumn"));
    String share = source
        .column()
        .orElseGet(() -> one(
            columns.stream().filter(name -> !is(name, Optional.of(ratio))).toList(),
            columns,
            whole,
            "share of the people who are at risk",
            "column"));
    AgeProfile ages = new AgeProfile(scenario, people);
    ByGroup atRisk =
        ages.share(Guesser.open(source.withColumn(share), RISK_GROUPS), "share", remarks);
    ByGroup ratios = ages.factor(
        Guesser.open(Additions.anyColumn(source).withColumn(ratio), RISK_GROUPS), "ratio", remarks);
    if (atRisk.isZero()) {
      throw whole.fault("nobody is at risk in " + Cells.quote(share) + ". Check the column.");
    }
    if (IntStream.range(0, scenario.groupCount())
        .anyMatch(g -> atRisk.in(g) > 0 && ratios.in(g) < 1)) {
      remarks.warn(
          whole.about(
              "by " + Cells.quote(ratio)
                  + ", some people at risk die less often than the rest. Give their fatality as a multiple, such as 3 for three times as high."));
    }
    Scenario split = new RiskGroups(scenario, atRisk, ratios).split();
    remarks.note(whole.about(Numbers.grouped(
            split.groups().stream()
                .filter(group -> group.hasTag(RiskGroups.TAG))
                .mapToDouble(Group::population)
                .sum(),
            0)
        + " people are in groups with the tag " + RiskGroups.TAG
        + ". Their fatality and their severe outcomes are multiplied by " + Cells.quote(ratio)
        + " against the rest of their age, and the mean of each age stays."));
    return split;
  }

  /** A published table often has the estimate for both sexes among those for each, and among their bounds. */
  private Table withEstimate(Table table) {
    TableSource source = table.source();
    List<String> columns = Guesser.measures(table).stream().distinct().toList();
    List<String> estimates =
        columns.stream().filter(name -> !Cells.hasWord(name, NO_ESTIMATE)).toList();
    if (source.column().isPresent()
        || source.layout().isPresent()
        || columns.size() < 2
        || estimates.size() != 1) {
      return table;
    }
    remarks.note(
        table.about("the column " + Cells.quote(estimates.get(0))
            + " is read, as the others are bounds or for one sex. "),
        table.setting("column", "NAME"),
        " chooses another.");
    return Guesser.open(source.withColumn(estimates.get(0)), table.subject());
  }

  private static boolean is(String name, Optional<String> typed) {
    return typed.filter(other -> Cells.key(other).equals(Cells.key(name))).isPresent();
  }

  private static String one(
      List<String> candidates, List<String> columns, Table table, String what, String setting) {
    if (columns.size() < 2) {
      throw table.fault(
          "it needs two columns of numbers beside the ages: the share at risk, and their fatality as a multiple of that of the rest. Add the one that is missing.");
    }
    if (candidates.size() != 1) {
      throw table.fault(
          "it is not clear which of " + Cells.list(columns) + " is the " + what + ". Name it with ",
          Setting.of(RISK_GROUPS, setting).to("NAME"),
          ".");
    }
    return candidates.get(0);
  }
}
