package org.vaxplan.report.figure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.Vaccine;
import org.vaxplan.strategy.run.Run;

/**
 * The figures on a scenario's listed vaccines, with a panel for each strategy that gives doses.
 *
 * @param comparison the runs
 */
public record VaccinePanels(Comparison comparison) {
  /** Okabe and Ito's colours. */
  private static final List<Integer> COLOURS =
      List.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x882255, 0x222222);

  /** Those that the scenario has data for, by a short name. Each is worked out when it is asked for. */
  public Map<String, Supplier<Panels>> all() {
    Map<String, Supplier<Panels>> panels = new LinkedHashMap<>();
    int longest =
        vaccines().stream().mapToInt(vaccine -> vaccine.doses().size()).max().orElse(0);
    if (longest > 0) {
      panels.put("Coverage by dose", this::coverage);
    }
    IntStream.range(0, longest)
        .forEach(dose -> panels.put("Dose " + (dose + 1) + " by age", () -> coverageByAge(dose)));
    if (vaccines().stream().anyMatch(vaccine -> vaccine.deliveries().isPresent())) {
      panels.put("Doses in store", this::stores);
    }
    return panels;
  }

  /** The share of all people who have had each dose of each vaccine. */
  public Panels coverage() {
    double people =
        comparison.scenario().groups().stream().mapToDouble(Group::population).sum();
    return panels(
        "Coverage by dose",
        "The share of all people who have had each dose.",
        Axis.percent("Share of all people"),
        run -> {
          List<Line> lines = new ArrayList<>();
          for (int v = 0; v < vaccines().size(); v++) {
            for (int d = 0; d < vaccines().get(v).doses().size(); d++) {
              lines.add(coverageLine(run, v, d, people));
            }
          }
          return lines;
        });
  }

  /** The share of each group that has had one dose of a course, of any vaccine. */
  public Panels coverageByAge(int dose) {
    Scenario scenario = comparison.scenario();

    return panels(
        "Coverage with dose " + (dose + 1) + ", by age",
        "The share who have had this dose of any vaccine." + GroupBand.note(scenario),
        Axis.percent("Share of the group"),
        run -> GroupBand.of(scenario).stream()
            .map(band -> ageLine(run, dose, band))
            .toList());
  }

  /** Each vaccine's doses that are delivered and not yet given. */
  public Panels stores() {
    return panels(
        "Doses in store",
        "Delivered and not yet given, at the start of each day.",
        Axis.amount("Doses"),
        run -> IntStream.range(0, vaccines().size())
            .filter(v -> vaccines().get(v).deliveries().isPresent())
            .mapToObj(v -> Line.of(
                vaccines().get(v).name(),
                pen(v, 0),
                RunMarks.daily(
                    run, state -> run.course().epidemic().allocation(state).inStore(v))))
            .toList());
  }

  private Line coverageLine(Run.Completed run, int vaccine, int dose, double people) {
    return Line.of(
        vaccines().get(vaccine).name() + ", dose " + (dose + 1),
        pen(vaccine, dose),
        RunMarks.daily(
            run,
            state -> 100
                * IntStream.range(0, state.size())
                    .mapToDouble(k -> given(state, vaccine, dose, k))
                    .sum()
                / people));
  }

  private Line ageLine(Run.Completed run, int dose, GroupBand band) {
    double people = band.sum(k -> comparison.scenario().groups().get(k).population());
    return Line.of(
        band.label(),
        Pen.solid(band.colour()),
        RunMarks.daily(
            run,
            state -> IntStream.range(0, vaccines().size())
                .filter(v -> dose < vaccines().get(v).doses().size())
                .mapToDouble(v -> 100 * band.sum(k -> given(state, v, dose, k)) / people)
                .sum()));
  }

  private Panels panels(
      String title, String note, Axis y, Function<Run.Completed, List<Line>> lines) {
    List<Figure> figures = comparison.completed().stream()
        .filter(run -> run.outcomes().doses() > 0)
        .map(
            run -> Figure.of(run.strategy(), Axis.days(comparison.scenario()), y, lines.apply(run)))
        .toList();
    return new Panels(
        title, figures.isEmpty() ? "None of these strategies gives any doses." : note, figures);
  }

  private static double given(State state, int vaccine, int dose, int group) {
    return state.dosesGivenBefore(state.day(), vaccine, dose, group);
  }

  /** A colour for each vaccine, and a pattern for each dose; from the fourth dose on it is paler. */
  private static Pen pen(int vaccine, int dose) {
    Pen.Dash[] dashes = Pen.Dash.values();
    Colour colour = new Colour(COLOURS.get(vaccine));
    return new Pen(
        dose < dashes.length ? colour : colour.towards(new Colour(0xFFFFFF), 0.45),
        dashes[dose % dashes.length]);
  }

  private List<Vaccine> vaccines() {
    return comparison.scenario().vaccination().vaccines();
  }
}
