package org.vaxplan.report.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaxplan.analysis.calibration.Calibration;
import org.vaxplan.analysis.calibration.Reproduction;
import org.vaxplan.analysis.calibration.SeriesFit;
import org.vaxplan.analysis.streams.StreamKind;
import org.vaxplan.model.Group;
import org.vaxplan.model.text.Numbers;

/**
 * A calibration's fit against its data.
 *
 * @param calibration what was fitted
 */
public record CalibrationFigures(Calibration calibration) {
  static final Colour OBSERVED = Colour.AREA;
  static final Pen FITTED = Pen.solid(new Colour(0x0072B2));
  static final Axis DEATHS = Axis.amount("Deaths a day");

  /** All ages together. */
  public Figure total() {
    SeriesFit total = calibration.total();
    return figure("The fit against the data", total, axis(calibration.counted()))
        .withNote(calibration.counted().title() + " over the period: "
            + Labels.number(total.observedTotal()) + " observed, "
            + Numbers.grouped(total.fittedTotal(), 0) + " in the fitted model.");
  }

  /** A panel for each series, with its own vertical range: deaths differ vastly between ages. */
  public Panels byAge() {
    return new Panels(
        "The fit against the data, by age",
        "Each panel has a scale of its own."
            + (hasEveryGroup() ? GroupBand.note(calibration.scenario()) : ""),
        (hasEveryGroup()
                ? GroupBand.of(calibration.scenario()).stream().map(this::addedUp)
                : calibration.series().stream())
            .map(series ->
                figure(series.name(), series, axis(calibration.counted()).withRange(range(series))))
            .toList());
  }

  /** A panel for each stream, with all ages together. */
  public Panels streams() {
    return new Panels(
        "The fit against each stream",
        "A count of several days is spread over them. Days that are missing or set aside have no bar.",
        calibration.streams().stream()
            .map(stream -> figure(
                stream.kind().title(),
                stream.total(),
                axis(stream.kind()).withRange(range(stream.total()))))
            .toList());
  }

  /** How the streams' ratios drift; no panels for one stream. */
  public Panels ratios() {
    return new Panels(
        "The ratios between the streams",
        "By the day of infection. Testing, variants, vaccines and the ages of the infected change them.",
        calibration.streams().stream()
            .filter(any -> calibration.streams().size() > 1)
            .map(stream -> Figure.of(
                calibration.ratioTitle(stream),
                Axis.days(calibration.scenario()),
                Axis.amount("Per 100"),
                List.of(Line.of("Fitted", FITTED, curve(calibration.ratios(stream))))))
            .toList());
  }

  static Axis axis(StreamKind kind) {
    return Axis.amount(kind.title() + (kind.isOccupancy() ? "" : " a day"));
  }

  /** R0 and R_eff over the period; without marks if the fit does not have them. */
  public Figure reproduction() {
    List<Layer> layers = calibration.reproduction().isEmpty()
        ? List.of()
        : List.of(
            new Band("R_eff", FITTED.colour(), curve(Reproduction::low), curve(Reproduction::high)),
            Line.of("R_eff", FITTED, curve(Reproduction::effective)),
            Line.of(
                "R0 with that day's contacts",
                Pen.dashed(Colour.MUTED),
                curve(Reproduction::basic)),
            ReferenceLine.atY("R = 1", 1));
    return Figure.of(
            "The reproduction number over time",
            Axis.days(calibration.scenario()),
            Axis.amount("Cases caused by one case"),
            layers)
        .withNote(
            "The epidemic grows while R_eff is above 1; the band is its 95% interval. R0 is what it would be if nobody were immune. The reports say little about the last weeks.");
  }

  /** Otherwise the deaths came in wider bands of their own. */
  private boolean hasEveryGroup() {
    return calibration.series().stream()
        .map(SeriesFit::name)
        .toList()
        .equals(calibration.scenario().groups().stream().map(Group::name).toList());
  }

  private SeriesFit addedUp(GroupBand band) {
    return new SeriesFit(
        band.label(), addedUp(band, SeriesFit::observed), addedUp(band, SeriesFit::fitted));
  }

  private List<Double> addedUp(GroupBand band, Function<SeriesFit, List<Double>> part) {
    return IntStream.rangeClosed(0, calibration.lastDay() - calibration.firstDay())
        .mapToObj(day -> band.sum(k -> part.apply(calibration.series().get(k)).get(day)))
        .toList();
  }

  private Curve curve(ToDoubleFunction<Reproduction> part) {
    return curve(calibration.reproduction().stream().mapToDouble(part).boxed().toList());
  }

  private Figure figure(String title, SeriesFit series, Axis y) {
    List<Layer> layers = new ArrayList<>();
    layers.add(bars("Observed", curve(series.observed())));
    layers.add(Line.of("Fitted", FITTED, curve(series.fitted())));
    calibration.scenario().contactChanges().stream()
        .filter(change -> !calibration.isSmooth()
            && change.day() >= calibration.firstDay()
            && change.day() <= calibration.lastDay())
        .forEach(change -> layers.add(ReferenceLine.atX("Contacts change", change.day())));
    // One day further, for the width of the last bar.
    Range period = new Range(calibration.firstDay(), calibration.lastDay() + 1);
    return Figure.of(title, Axis.days(calibration.scenario()).withRange(period), y, layers);
  }

  /** A missing count has no bar. */
  static Layer bars(String label, Curve counts) {
    return new Stack(
        "",
        List.of(new Stack.Part(
            label, OBSERVED, counts.withValues(i -> counts.y(i) > 0 ? counts.y(i) : 0))),
        true);
  }

  private Curve curve(List<Double> values) {
    return Curve.daily(
        calibration.firstDay(),
        calibration.lastDay(),
        day -> values.get(day - calibration.firstDay()));
  }

  private static Range range(SeriesFit series) {
    double most = Stream.concat(series.observed().stream(), series.fitted().stream())
        .filter(count -> !count.isNaN())
        .reduce(0.0, Math::max);
    return new Range(0, 1.06 * Math.max(1, most));
  }
}
