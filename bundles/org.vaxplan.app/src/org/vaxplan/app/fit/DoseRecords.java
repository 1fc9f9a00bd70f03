package org.vaxplan.app.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vaxplan.analysis.calibration.DayNames;
import org.vaxplan.analysis.calibration.DosesGiven;
import org.vaxplan.model.DoseAllocation;
import org.vaxplan.model.Doses;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Simulation;
import org.vaxplan.model.StopRule;
import org.vaxplan.model.Uncertainty;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.kernel.DoseIndex;
import org.vaxplan.model.keys.VaccineKeys;
import org.vaxplan.model.text.Harm;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.records.Campaign;

/**
 * A table of doses, as a fit gives them.
 *
 * @param source the table, if the user has one
 * @param campaign its doses, if it has any
 * @param scenario the scenario whose days, groups and vaccines they are laid on
 */
record DoseRecords(Optional<TableSource> source, Optional<Campaign> campaign, Scenario scenario) {
  /** After this many days without a dose, the table may be out of date. */
  private static final int STALE_DAYS = 7;

  static DoseRecords read(Optional<TableSource> source, Scenario scenario) {
    return new DoseRecords(
        source, source.map(table -> Campaign.read(table, scenario, Optional.empty())), scenario);
  }

  /** The table as it would be read if it had no row after a day. An unfinished week goes on as the one before. */
  DoseRecords upTo(int day) {
    return new DoseRecords(source, campaign.map(records -> records.carriedOnTo(day)), scenario);
  }

  /** Refuses a table that has no dose from day 0 up to and including a day. */
  void requireSomeBy(int lastDay) {
    List<Integer> days = days();
    if (source.isEmpty() || days.stream().anyMatch(day -> day >= 0 && day <= lastDay)) {
      return;
    }
    throw new InvalidInputException(
            "",
            days.isEmpty()
                ? "none of its doses is of the scenario's vaccines and ages. Check their names."
                : "its doses, from " + DayNames.of(scenario, days.get(0)) + " to "
                    + DayNames.of(scenario, days.get(days.size() - 1))
                    + ", do not overlap with the reports and the scenario, from "
                    + DayNames.of(scenario, 0) + " to " + DayNames.of(scenario, lastDay)
                    + ". Check the dates of both files, and the start date.")
        .in(source.get().file().toString());
  }

  /** A vaccine's doses from day 0 up to and including a day that belong to no group. */
  double ungrouped(int vaccine, int lastDay) {
    return campaign.stream()
        .flatMapToDouble(records -> IntStream.rangeClosed(0, lastDay)
            .mapToDouble(day -> records.withoutGroup(day, vaccine)))
        .sum();
  }

  /** A vaccine's doses from before day 0, where the table tells the vaccine. */
  double earlier(int vaccine) {
    return days().stream()
        .filter(day -> day < 0)
        .flatMap(day -> campaign.orElseThrow().records(day).stream())
        .filter(record -> record.vaccine() == vaccine)
        .flatMapToDouble(record -> Arrays.stream(record.byStratum()))
        .sum();
  }

  /** The days with doses, in order. */
  List<Integer> days() {
    return campaign.map(Campaign::days).orElse(List.of());
  }

  /** The doses up to and including a day. Those from before day 0 are given on day 0. */
  DosesGiven given(int lastDay, Remarks remarks) {
    if (campaign.isEmpty()) {
      return DosesGiven.of(scenario, List.of());
    }
    Campaign records = campaign.get();
    // A row that names no vaccine or dose becomes the one that is due, so the campaign is played
    // through.
    Epidemic unlimited = Epidemic.of(unlimited());
    Simulation simulation = unlimited.start(unlimited.initialState());
    List<Doses> days = new ArrayList<>();
    for (int day = 0; day <= lastDay; day++) {
      DoseAllocation available = unlimited.allocation(simulation.state());
      double[] doses = new double[DoseIndex.of(scenario).columns()];
      for (int recorded :
          day > 0 ? List.of(day) : days().stream().filter(each -> each <= 0).toList()) {
        double[] more = records.on(recorded, available).toArray();
        Arrays.setAll(doses, c -> doses[c] + more[c]);
      }
      days.add(Doses.of(scenario, doses));
      simulation.advanceWith(days.get(day));
    }
    DosesGiven given = DosesGiven.of(scenario, days);
    account(records, given.between(0, lastDay + 1), lastDay, remarks);
    return given;
  }

  private void account(Campaign records, double[] sums, int lastDay, Remarks remarks) {
    Message file = Message.of(Harm.FILE, source.orElseThrow().file().getFileName() + ": ");
    records.notes().forEach(remarks::note);
    records.warnings().forEach(remarks::warn);
    remarks.note(
        file,
        "the fit gives " + Numbers.count(Math.round(Arrays.stream(sums).sum()), "dose") + " up to "
            + DayNames.of(scenario, lastDay) + ", from its records.");
    List<Integer> days = days();
    if (!days.isEmpty() && days.get(days.size() - 1) < lastDay - STALE_DAYS) {
      remarks.warn(
          file,
          "its last doses are of " + DayNames.of(scenario, days.get(days.size() - 1))
              + ", so nobody counts as vaccinated after that day. If the campaign went on, use a newer file.");
    }
    records.unplaced().forEach((why, count) -> {
      if (count >= 0.5) {
        remarks.warn(
            file, "left out: " + Numbers.count(Math.round(count), "dose") + " " + why + ".");
      }
    });
    if (!days.isEmpty() && days.get(0) < 0) {
      remarks.warn(
          file,
          "the doses from before " + DayNames.of(scenario, 0)
              + " are all given on that day, so they protect too late. Start the scenario by "
              + DayNames.of(scenario, days.get(0)) + ".");
    }
    DoseIndex index = DoseIndex.of(scenario);
    List<String> overfull = IntStream.range(0, scenario.size())
        .filter(k -> IntStream.range(0, index.vaccines())
                .mapToDouble(vaccine -> sums[index.column(vaccine, 0, k)])
                .sum()
            > scenario.groups().get(k).population())
        .mapToObj(k -> scenario.groups().get(k).name())
        .toList();
    if (!overfull.isEmpty()) {
      remarks.warn(
          file,
          "there are more first doses than people in " + String.join(", ", overfull)
              + ". Check that the rows are those of the scenario's region"
              + (index.kinds() == 1 ? ", and of first and single doses only." : "."));
    }
  }

  /** The scenario's people and courses, with no disease and no limit on the supply. */
  private Scenario unlimited() {
    return scenario.toBuilder()
        .eachGroup(group -> group.withTransmission(0).withUptake(1))
        .vaccination(Vaccination.of(0, 1e15)
            .withStop(StopRule.NEVER)
            .withVaccines(scenario.vaccination().vaccines().stream()
                .map(vaccine -> VaccineKeys.ALL
                    .of(vaccine)
                    .put(VaccineKeys.DELIVERIES, Optional.empty())
                    .put(VaccineKeys.PROTECTION_DAYS, Optional.empty())
                    .make())
                .toList()))
        .uncertainty(Uncertainty.NONE)
        .build();
  }
}
