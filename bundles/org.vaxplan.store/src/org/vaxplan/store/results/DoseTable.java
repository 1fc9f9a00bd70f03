package org.vaxplan.store.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vaxplan.analysis.plan.DoseWeek;
import org.vaxplan.analysis.plan.DoseWeek.Portion;
import org.vaxplan.io.StatusColumns;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Dates;
import org.vaxplan.model.text.Numbers;

/** A week's doses, laid out for people. */
public final class DoseTable {
  private static final List<String> ORDINALS = List.of("1st", "2nd", "3rd", "4th", "5th", "6th");

  private DoseTable() {}

  /** A row for each group, vaccine and dose, the first doses first, and a column for each day. */
  public static ResultTable of(DoseWeek week) {
    Scenario scenario = week.scenario();
    int labels = scenario.vaccination().vaccines().isEmpty() ? 1 : 3;
    List<String> header = new ArrayList<>(List.of("Group", "Vaccine", "Dose").subList(0, labels));
    week.days().forEach(day -> header.add(Dates.heading(scenario.startDate(), day)));
    header.add("Week");
    List<Portion> all = week.portions();
    Map<List<String>, List<Portion>> lines = new LinkedHashMap<>();
    all.stream()
        .sorted(Comparator.comparing(week::isLater)
            .thenComparing(portion -> -scenario.groupOf(portion.group()))
            .thenComparing(Portion::vaccine)
            .thenComparing(Portion::dose))
        .forEach(portion -> lines
            .computeIfAbsent(
                List.of(
                    Strata.invited(scenario, portion.group(), portion.vaccine()),
                    StatusColumns.vaccine(scenario, portion.vaccine()),
                    portion.dose() == 0 && week.isLater(portion)
                        ? "booster"
                        : ORDINALS.get(portion.dose())),
                any -> new ArrayList<>())
            .add(portion));
    List<List<String>> rows = new ArrayList<>();
    lines.forEach((names, portions) -> rows.add(byDay(week, names.subList(0, labels), portions)));
    List<List<String>> totals = new ArrayList<>();
    List<Portion> later = all.stream().filter(week::isLater).toList();
    if (!later.isEmpty() && later.size() < all.size()) {
      List<Portion> first =
          all.stream().filter(portion -> !week.isLater(portion)).toList();
      totals.add(byDay(week, List.of("All", "", "1st"), first));
      totals.add(byDay(
          week,
          List.of(
              "All", "", later.stream().allMatch(portion -> portion.dose() == 1) ? "2nd" : "later"),
          later));
    }
    totals.add(byDay(week, List.of("All", "", "").subList(0, labels), all));
    return new ResultTable(header, rows, totals, labels);
  }

  private static List<String> byDay(DoseWeek week, List<String> names, List<Portion> portions) {
    List<String> row = new ArrayList<>(names);
    week.days().forEach(day -> row.add(sum(portions.stream().filter(each -> each.day() == day))));
    row.add(sum(portions.stream()));
    return row;
  }

  private static String sum(Stream<Portion> portions) {
    long doses = portions.mapToLong(Portion::doses).sum();
    return doses == 0 ? "-" : Numbers.grouped(doses, 0);
  }
}
