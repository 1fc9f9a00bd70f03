package org.vaxplan.analysis.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vaxplan.analysis.streams.StreamKind;
import org.vaxplan.model.Disease;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Harm;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Setting;

/** Says how well a fit matches the reports, how well they fix its parameters, and what is implausible. */
final class FitReport {
  /** Above this dispersion, the misfit is more than the noise of real reports explains. */
  private static final double POOR_DISPERSION = 5;

  /** The same for the split among the ages, summed over four weeks. */
  private static final double POOR_SPLIT = 5;

  /** Few diseases spread faster, so a fit above this is suspect unless the user started near it. */
  private static final double HIGH_R0 = 6;

  /** Not even the strictest lockdown cuts contacts to this share of their highest level. */
  private static final double LEAST_CONTACTS = 0.1;

  private static final double FEWEST_INFECTED = 0.1;
  private static final int MOST_LISTED = 12;

  private final FittedModel model;
  private final FisherScoring best;
  private final Optional<ContactWalk> walk;
  private final ParameterSpace parameters;
  private final FitProblem problem;

  private final Scenario fitted;
  private final double dispersion;
  private final List<Message> notes = new ArrayList<>();
  private final List<Message> warnings = new ArrayList<>();

  FitReport(FittedModel model, FisherScoring best, Optional<ContactWalk> walk) {
    this.walk = walk;
    this.model = model;
    this.best = best;
    parameters = best.expected().parameters();
    problem = model.problem();

    fitted = model.scenario();
    dispersion = best.likelihood().dispersion(best.expected());
  }

  /** @param narrowed how many draws had to be moved towards the best fit */
  Calibration of(
      List<StreamFit> streams,
      List<Estimate> estimates,
      List<Reproduction> reproduction,
      long narrowed) {
    notes.addAll(parameters.assumed());
    describe();
    describeRatios(streams);
    if (fitted.regions().size() > 1 && !problem.isRegional()) {
      warn(
          "No table tells the regions apart, so they keep the scenario's ratios of infections and of transmission.");
    }
    checkMatch(streams);
    checkPrecision(estimates, narrowed);
    checkReproduction(reproduction);
    checkStart();
    return new Calibration(
        fitted, problem.firstDay(), streams, estimates, reproduction, notes, warnings);
  }

  private void describe() {
    notes.add(Message.of("R0 is " + Numbers.significant(r0(fitted), 4)
        + (walk.isPresent() ? " with the contacts of " + DayNames.of(fitted, 0) : "") + ", and was "
        + Numbers.significant(r0(problem.start()), 4) + ". "
        + walk.map(this::changes)
            .orElseGet(() -> "The deviance is " + Numbers.grouped(dispersion, 2)
                + " for each degree of freedom; chance alone gives about 1.")));
    if (fitted.days() > problem.start().days()) {
      notes.add(Message.of(
          "The scenario is lengthened to day " + fitted.days() + ", to cover the period."));
    }
    StreamModel lead = parameters.streams().get(0);
    double carried = lead.kind() == StreamKind.DEATHS ? lead.carriedOver() : 0;
    if (carried >= 0.5) {
      notes.add(Message.of("About " + Numbers.grouped(carried, 0)
          + " of the fitted deaths are of people whose infection had ended before "
          + DayNames.of(fitted, 0) + ". A run of the scenario does not count them."));
    }
    if (problem.reported() < 1) {
      notes.add(Message.of("The reports are taken to count " + percent(problem.reported())
          + " of all deaths. The fitted deaths are the reported ones; the scenario gives all."));
    }
    // A smooth fit is one to plan from, and a plan would give the same people their doses again.
    unvaccinated(fitted, problem.doses(), problem.lastDay())
        .ifPresent((parameters.isSmooth() ? warnings : notes)::add);
  }

  /** A remark if there are no doses, although the scenario's campaign has begun by the last day fitted. */
  static Optional<Message> unvaccinated(Scenario scenario, DosesGiven doses, int lastDay) {
    return doses.isEmpty()
            && IntStream.range(0, lastDay)
                .anyMatch(day -> scenario.vaccination().capacityOn(day) > 0)
        ? Optional.of(Message.of(
            "The fit takes nobody to be vaccinated, although the period runs past the scenario's start of vaccination on day "
                + scenario.vaccination().startDay() + ". If doses were given, add them with ",
            Setting.of("doses").to("FILE"),
            "."))
        : Optional.empty();
  }

  private String changes(ContactWalk contacts) {
    List<String> jumps = contacts.jumps().stream()
        .sorted()
        .map(p -> DayNames.of(fitted, parameters.dayOf(p)))
        .toList();
    return "Contacts change by about " + percent(contacts.drift()) + " a week"
        + (jumps.isEmpty() ? "" : ", and abruptly around " + String.join(", ", jumps))
        + "." + parameters.streams().stream().map(this::scatter).collect(Collectors.joining());
  }

  private String scatter(StreamModel stream) {
    boolean daily = stream.cells().counts().stream()
            .filter(count -> count.period().days() == 1)
            .count()
        > stream.cells().counts().size() / 2;
    return " A " + (daily ? "day" : "week") + "'s count of " + stream.kind().noun()
        + " scatters by "
        + percent(Math.sqrt(model.overdispersion(stream.kind()) / (daily ? 1 : 7)))
        + " more than chance explains.";
  }

  private void describeRatios(List<StreamFit> streams) {
    if (problem.isOfDeathsAlone()) {
      return;
    }
    notes.add(Message.of("Of 1,000 people infected on " + DayNames.of(fitted, problem.lastDay())
        + ", the reports will count "
        + streams.stream()
            .map(stream -> Numbers.significant(
                    1000 * stream.perInfection().get(stream.perInfection().size() - 1), 3)
                + " among the " + stream.kind().noun())
            .collect(Collectors.joining(", "))
        + "."));
    if (streams.get(0).kind() != StreamKind.DEATHS) {
      warn(
          "No deaths are fitted, so the numbers of infections and of deaths rest on the scenario's risks. Their trend does not.");
      return;
    }
    if (streams.size() == 1) {
      return;
    }
    double factor =
        new FittedScenario(best.expected()).fatality(best.expected()).orElseThrow();
    notes.add(
        Message.of(
            "The fitted scenario has today's risks and delays, and its death rates are "
                + Numbers.significant(factor, 2)
                + " times the given ones. So a run of it has the deaths that are forecast, but not exactly those of the past."));
  }

  private void checkMatch(List<StreamFit> streams) {
    if (!best.isSettled()) {
      warn("The search reached its limit of steps, so a slightly better fit may exist.");
    }
    if (!parameters.isSmooth() && dispersion > POOR_DISPERSION) {
      warn(
          Harm.WRONG,
          "The model follows these deaths poorly: they scatter "
              + Numbers.significant(dispersion, 2)
              + " times as much around it as chance explains. Let the contacts change with ",
          Setting.of("contactEvery").to("7"),
          ", or fit a shorter period.");
    }
    if (streams.get(0).kind() == StreamKind.DEATHS
        && !problem.isRegional()
        && best.likelihood().noise().get(0).splitDispersion() > POOR_SPLIT) {
      warn(
          "The ages of those who died shift over time in a way that the model does not follow, as when care homes are shielded or vaccinated first. Trust its totals more than its figures by age.");
    }
    streams.forEach(this::checkTotals);
  }

  private void checkTotals(StreamFit stream) {
    List<String> missed = stream.bands().stream()
        .filter(FitReport::misses)
        .map(one -> one.name() + " (" + Numbers.grouped(one.fittedTotal(), 0) + " for "
            + Numbers.grouped(one.observedTotal(), 0) + " observed)")
        .toList();
    if (!missed.isEmpty()) {
      warn(
          Harm.WRONG,
          "The fit misses the total of " + stream.kind().noun() + " in " + list(missed)
              + (stream.kind() == StreamKind.DEATHS
                  ? ". Check the death rates and populations, which are not fitted."
                  : ". Check the table, and the outcome's risk and delay."));
    }
  }

  private void checkPrecision(List<Estimate> estimates, long narrowed) {
    List<String> open = estimates.stream()
        .filter(estimate -> !estimate.isDetermined())
        .map(Estimate::name)
        .toList();
    // With a smooth factor, day 0 is always open, and matters little at the end of the period.
    if (!open.isEmpty() && !parameters.isSmooth()) {
      warn(
          "The deaths do not determine these to within a factor of two, so they lean on the starting scenario: "
              + list(open) + ".");
    }
    if (narrowed > FittedModel.DRAWS / 4) {
      warn("The fit's uncertainty is understated: " + narrowed + " of its " + FittedModel.DRAWS
          + " draws had to be moved towards the best fit before they matched the reports.");
    }
  }

  private void checkReproduction(List<Reproduction> days) {
    Comparator<Integer> byR0 = Comparator.comparingDouble(t -> days.get(t).basic());
    int highest = IntStream.range(0, days.size()).boxed().max(byR0).orElseThrow();
    int lowest = IntStream.range(0, days.size()).boxed().min(byR0).orElseThrow();
    double most = Math.max(r0(fitted), days.get(highest).basic());
    String cure =
        " Check the start date, the death rates, the delay to death and the share of deaths reported.";
    if (most > Math.max(HIGH_R0, 1.5 * r0(problem.start()))) {
      warn(
          Harm.WRONG,
          "An R0 of " + Numbers.significant(most, 3) + " is implausible for most diseases." + cure);
    } else if (parameters.endOfContacts() > parameters.firstContact()
        && days.get(lowest).basic() < LEAST_CONTACTS * most) {
      warn(
          Harm.WRONG,
          "R0 falls from " + Numbers.significant(most, 3) + " to "
              + Numbers.significant(days.get(lowest).basic(), 2) + " on "
              + DayNames.of(fitted, problem.firstDay() + lowest)
              + ", which is implausible even in a strict lockdown." + cure);
    }
  }

  private void checkStart() {
    double infected = fitted.groups().stream().mapToDouble(Group::infected).sum();
    if (infected < FEWEST_INFECTED) {
      warn(
          Harm.WRONG,
          "The fit starts from " + Numbers.significant(infected, 2)
              + " infected people, so do not trust its early growth or its R0. Try a later start"
              + (fitted.disease().get(Disease.Key.DEATH_DELAY_DAYS).isPresent()
                  ? "."
                  : ", and give the scenario the delay before death as disease.deathDelayDays."));
    }
    int startDay = fitted.vaccination().startDay();
    if (fitted.vaccination().dailyCapacity() > 0
        && RecordedRun.of(fitted, problem.doses(), startDay).state(startDay).isEradicated()) {
      warn(
          "On day " + startDay
              + ", when vaccination starts, no group has a whole infected person. That counts as eradication, so no dose may be given. Change vaccination.startDay.");
    }
  }

  private void warn(Object... parts) {
    warnings.add(Message.of(parts));
  }

  /** By more than a tenth, after allowing for chance. */
  private static boolean misses(SeriesFit one) {
    return Math.abs(one.fittedTotal() - one.observedTotal())
        > 0.1 * one.observedTotal()
            + 2 * Math.sqrt(Math.max(one.observedTotal(), one.fittedTotal()) + 1);
  }

  private static double r0(Scenario scenario) {
    return Epidemic.of(scenario).basicReproduction();
  }

  private static String percent(double share) {
    return Numbers.grouped(100 * share, 0) + "%";
  }

  private static String list(List<String> items) {
    return String.join("; ", items.subList(0, Math.min(items.size(), MOST_LISTED)))
        + (items.size() > MOST_LISTED ? "; and " + (items.size() - MOST_LISTED) + " more" : "");
  }
}
