package org.vaxplan.analysis.calibration;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vaxplan.analysis.streams.Period;
import org.vaxplan.analysis.streams.StreamKind;
import org.vaxplan.analysis.streams.Target;
import org.vaxplan.model.FitDraws;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Setting;

/**
 * The draws that a fitted scenario keeps. They forecast deaths alone.
 *
 * @param scenario a scenario with a fit in its uncertainty
 * @param doses the doses that were given
 */
public record StoredFit(Scenario scenario, DosesGiven doses) implements Posterior {
  /** The reports are not at hand, so every observed count is missing. */
  @Override
  public Calibration calibration() {
    int days = fit().lastDay() + 1;
    RecordedRun run = RecordedRun.of(scenario, doses, days);
    List<SeriesFit> groups = IntStream.range(0, scenario.size())
        .mapToObj(k -> new SeriesFit(
            scenario.groups().get(k).name(),
            Collections.nCopies(days, Double.NaN),
            IntStream.range(0, days).mapToObj(day -> run.deaths(day, k)).toList()))
        .toList();
    List<Message> warnings = new ArrayList<>();
    if (fit().smoothFactors().isEmpty()) {
      warnings.add(Message.of(
          "The scenario was fitted without ",
          Setting.of("contactEvery").to("7"),
          ", so the intervals take today's contacts to hold for ever, and are too narrow."));
    }
    FitReport.unvaccinated(scenario, doses, fit().lastDay()).ifPresent(warnings::add);
    return new Calibration(
        scenario,
        0,
        groups,
        List.of(),
        List.of(
            Message.of(
                "Nothing is fitted now: today's state is that of the scenario's own fit, up to "
                    + DayNames.of(scenario, fit().lastDay()) + "."
                    + (fit().overdispersion() > 0
                        ? ""
                        : " That fit does not say how much the reports scatter, so the intervals allow for chance alone."))),
        warnings);
  }

  @Override
  public Optional<Course> course(int draw, DosesGiven all, Period days) {
    RecordedRun run = RecordedRun.of(fit().draw(scenario, draw), all, days.last() + 1);
    return Course.of(
        run,
        days,
        Map.of(
            Target.of(StreamKind.DEATHS),
            IntStream.rangeClosed(0, days.last()).mapToDouble(run::deaths).toArray()));
  }

  @Override
  public double overdispersion(StreamKind kind) {
    return kind == StreamKind.DEATHS ? fit().overdispersion() : 0;
  }

  private FitDraws fit() {
    return scenario.uncertainty().fit().orElseThrow();
  }
}
