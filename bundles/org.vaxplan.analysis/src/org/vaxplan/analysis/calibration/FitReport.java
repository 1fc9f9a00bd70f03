package org.vaxplan.analysis.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.store.MatrixStore;
import org.vaxplan.model.Disease;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Setting;

/** Says how well a fit matches the deaths, how well they fix its parameters, and what is implausible. */
final class FitReport {
  private static final double NORMAL_95 = 1.959964;

  /** Added to the information, so that what the data leave open gets a huge and finite error. */
  private static final double LEAST_INFORMATION = 1e-4;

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
  private final Observations deaths;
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
    deaths = problem.deaths();
    fitted = model.scenario();
    dispersion = best.likelihood().dispersion(best.expected());
  }

  /**
   * @param information Fisher's information in the data alone
   * @param narrowed how many draws had to be moved towards the best fit
   */
  Calibration of(MatrixStore<Double> information, long narrowed) {
    List<SeriesFit> series = IntStream.range(0, deaths.series().size())
        .mapToObj(s -> new SeriesFit(
            deaths.series().get(s).name(),
            deaths.series().get(s).deaths(),
            Arrays.stream(best.expected().values(), s * deaths.length(), (s + 1) * deaths.length())
                .boxed()
                .toList()))
        .toList();
    List<Scenario> draws = model.draws();
    List<Estimate> estimates = parameters.isSmooth() ? estimates(draws) : estimates(information);
    List<Reproduction> reproduction = reproduction(draws);
    describe();
    checkMatch(series);
    checkPrecision(estimates, narrowed);
    checkReproduction(reproduction);
    checkStart();
    return new Calibration(
        fitted, deaths.firstDay(), series, estimates, reproduction, notes, warnings);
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
    double carried = Arrays.stream(parameters.carriedOver()).sum();
    if (carried >= 0.5) {
      notes.add(Message.of("About " + Numbers.grouped(carried, 0)
          + " of the fitted deaths are of people whose infection had ended before "
          + DayNames.of(fitted, 0) + ". A run of the scenario does not count them."));
    }
    if (problem.reported() < 1) {
      notes.add(Message.of("The reports are taken to count " + percent(problem.reported())
          + " of all deaths. The fitted deaths are the reported ones; the scenario gives all."));
    }
    if (problem.doses().isEmpty()
        && IntStream.range(0, deaths.lastDay())
            .anyMatch(day -> fitted.vaccination().capacityOn(day) > 0)) {
      // A smooth fit is one to plan from, and a plan would give the same people their doses again.
      (parameters.isSmooth() ? warnings : notes)
          .add(Message.of(
              "The fit takes nobody to be vaccinated, although the period runs past the scenario's start of vaccination on day "
                  + fitted.vaccination().startDay() + ". If doses were given, add them with ",
              Setting.of("doses").to("FILE"),
              "."));
    }
  }

  private String changes(ContactWalk contacts) {
    List<String> jumps = contacts.jumps().stream()
        .sorted()
        .map(p -> DayNames.of(fitted, parameters.dayOf(p)))
        .toList();
    return "Contacts change by about " + percent(contacts.drift()) + " a week"
        + (jumps.isEmpty() ? "" : ", and abruptly around " + String.join(", ", jumps))
        + ". A day's count of deaths scatters by " + percent(Math.sqrt(model.overdispersion()))
        + " more than chance explains.";
  }

  private void checkMatch(List<SeriesFit> series) {
    if (!best.isSettled()) {
      warn("The search reached its limit of steps, so a slightly better fit may exist.");
    }
    if (!parameters.isSmooth() && dispersion > POOR_DISPERSION) {
      warn(
          "The model follows these deaths poorly: they scatter "
              + Numbers.significant(dispersion, 2)
              + " times as much around it as chance explains. Let the contacts change with ",
          Setting.of("contactEvery").to("7"),
          ", or fit a shorter period.");
    }
    if (best.likelihood().splitDispersion() > POOR_SPLIT) {
      warn(
          "The ages of those who died shift over time in a way that the model does not follow, as when care homes are shielded or vaccinated first. Trust its totals more than its figures by age.");
    }
    List<String> missed = series.stream()
        .filter(FitReport::misses)
        .map(one -> one.name() + " (" + Numbers.grouped(one.fittedTotal(), 0) + " for "
            + Numbers.grouped(one.observedTotal(), 0) + " observed)")
        .toList();
    if (!missed.isEmpty()) {
      warn("The fit misses the total of deaths in " + list(missed)
          + ". Check the death rates and populations, which are not fitted.");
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
          + " draws had to be moved towards the best fit before they matched the deaths.");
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
          "An R0 of " + Numbers.significant(most, 3) + " is implausible for most diseases." + cure);
    } else if (parameters.size() > parameters.firstContact()
        && days.get(lowest).basic() < LEAST_CONTACTS * most) {
      warn("R0 falls from " + Numbers.significant(most, 3) + " to "
          + Numbers.significant(days.get(lowest).basic(), 2) + " on "
          + DayNames.of(fitted, deaths.firstDay() + lowest)
          + ", which is implausible even in a strict lockdown." + cure);
    }
  }

  private void checkStart() {
    double infected = fitted.groups().stream().mapToDouble(Group::infected).sum();
    if (infected < FEWEST_INFECTED) {
      warn("The fit starts from " + Numbers.significant(infected, 2)
          + " infected people, so do not trust its early growth or its R0. Try a later start"
          + (fitted.disease().get(Disease.Key.DEATH_DELAY_DAYS).isPresent()
              ? "."
              : ", and give the scenario the delay before death as disease.deathDelayDays."));
    }
    int startDay = fitted.vaccination().startDay();
    if (best.expected().run().state(startDay).isEradicated()) {
      warn(
          "On day " + startDay
              + ", when vaccination starts, no group has a whole infected person. That counts as eradication, so no dose may be given. Change vaccination.startDay.");
    }
  }

  /** From the draws. The steps of the smooth factor are left to {@link Reproduction}. */
  private List<Estimate> estimates(List<Scenario> draws) {
    return IntStream.range(0, parameters.size())
        .filter(p -> !parameters.isSmoothStep(p))
        .mapToObj(p -> {
          Interval range = Interval.of(
              draws.stream().mapToDouble(draw -> parameters.value(p, draw)).toArray());
          return estimate(p, range.low(), range.high());
        })
        .toList();
  }

  /** Wald's intervals on the logarithms. */
  private List<Estimate> estimates(MatrixStore<Double> information) {
    int size = parameters.size();
    Eigenvalue<Double> axes = Eigenvalue.R064.make(information, true);
    axes.decompose(information);
    MatrixStore<Double> vectors = axes.getV();
    MatrixStore<Double> values = axes.getD();
    List<Estimate> estimates = new ArrayList<>();
    for (int p = 0; p < size; p++) {
      double variance = 0;
      for (int axis = 0; axis < size; axis++) {
        variance += Math.pow(vectors.doubleValue(p, axis), 2)
            / (Math.max(0, values.doubleValue(axis, axis)) + LEAST_INFORMATION);
      }
      double factor = Math.exp(NORMAL_95 * Math.sqrt(variance));
      double value = parameters.value(p, fitted);
      estimates.add(estimate(p, value / factor, value * factor));
    }
    return estimates;
  }

  private Estimate estimate(int p, double low, double high) {
    return new Estimate(
        parameters.name(p),
        parameters.value(p, problem.start()),
        parameters.value(p, fitted),
        low,
        high);
  }

  /**
   * R_eff is an eigenvalue, too dear for every day of every draw. So a draw's ratio to the best fit's is
   * taken only once a week and where the contacts change; between those days it hardly moves.
   */
  private List<Reproduction> reproduction(List<Scenario> draws) {
    int[] marks = IntStream.rangeClosed(deaths.firstDay(), deaths.lastDay())
        .filter(day -> day == deaths.firstDay()
            || day % 7 == 0
            || fitted.contactChanges().stream().anyMatch(change -> change.day() == day))
        .toArray();
    List<double[]> drawn = draws.stream()
        .map(draw -> RecordedRun.of(draw, problem.doses(), deaths.lastDay()))
        .map(run -> Arrays.stream(marks).mapToDouble(run::reproduction).toArray())
        .toList();
    RecordedRun run = best.expected().run();
    List<Reproduction> days = new ArrayList<>();
    for (int m = 0; m < marks.length; m++) {
      int mark = m;
      Interval range =
          Interval.of(drawn.stream().mapToDouble(each -> each[mark]).toArray());
      double basic = run.basicReproduction(marks[m]);
      double then = run.reproduction(marks[m]);
      int until = m + 1 < marks.length ? marks[m + 1] : deaths.lastDay() + 1;
      for (int day = marks[m]; day < until; day++) {
        double now = run.reproduction(day);
        double ratio = then > 0 ? now / then : 1;
        days.add(new Reproduction(basic, now, ratio * range.low(), ratio * range.high()));
      }
    }
    return days;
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
