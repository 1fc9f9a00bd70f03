package org.vaxplan.workbench.editing;

import static org.vaxplan.workbench.editing.SurveillanceField.AHEAD;
import static org.vaxplan.workbench.editing.SurveillanceField.CONTACT_CHANGE;
import static org.vaxplan.workbench.editing.SurveillanceField.CONTACT_EVERY;
import static org.vaxplan.workbench.editing.SurveillanceField.DATE;
import static org.vaxplan.workbench.editing.SurveillanceField.DRAWS;
import static org.vaxplan.workbench.editing.SurveillanceField.EVERY;
import static org.vaxplan.workbench.editing.SurveillanceField.FIRST;
import static org.vaxplan.workbench.editing.SurveillanceField.FROM;
import static org.vaxplan.workbench.editing.SurveillanceField.INCOMPLETE_DAYS;
import static org.vaxplan.workbench.editing.SurveillanceField.LAST;
import static org.vaxplan.workbench.editing.SurveillanceField.OUTLOOK;
import static org.vaxplan.workbench.editing.SurveillanceField.PACE;
import static org.vaxplan.workbench.editing.SurveillanceField.REPORTED;
import static org.vaxplan.workbench.editing.SurveillanceField.SAME_SUPPLY;
import static org.vaxplan.workbench.editing.SurveillanceField.START_DATE;
import static org.vaxplan.workbench.editing.SurveillanceField.STRATEGY;
import static org.vaxplan.workbench.editing.SurveillanceField.TO;

import java.time.DayOfWeek;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vaxplan.analysis.streams.StreamKind;
import org.vaxplan.app.RunLimits;
import org.vaxplan.app.backtest.BacktestRequest;
import org.vaxplan.app.fit.CalibrationRequest;
import org.vaxplan.app.fit.FitInputs;
import org.vaxplan.app.fit.ForecastRequest;
import org.vaxplan.app.plan.Pace;
import org.vaxplan.app.plan.PlanFromDeaths;
import org.vaxplan.app.plan.PlanFromState;
import org.vaxplan.app.plan.PlanRequest;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.strategy.run.Candidate;
import org.vaxplan.strategy.run.Catalog;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.records.DayOrDate;

/**
 * What the user has entered for a fit, a forecast, a backtest or a plan. Each method that makes a request throws
 * {@link InvalidInputException} if a field that it needs is at fault.
 *
 * @param tables the chosen tables, by the names in {@link #TABLES}
 * @param texts the fields' text; any text stands for a ticked box
 */
public record SurveillanceForm(
    Map<String, TableSource> tables, Map<SurveillanceField, String> texts) {
  /** The table of deaths by date and age. */
  public static final String DEATHS = "deaths";

  /** The table of the doses given so far. */
  public static final String DOSES = "doses";

  /** The table of today's people in each stage. */
  public static final String STATE = "state";

  /** The tables that a fit can take: one for each kind of stream, and then the doses. */
  public static final List<String> OF_FIT = Stream.concat(
          Stream.of(StreamKind.values()).map(StreamKind::setting), Stream.of(DOSES))
      .toList();

  /** Those and the state, which a plan can take in place of the streams. */
  public static final List<String> TABLES =
      Stream.concat(OF_FIT.stream(), Stream.of(STATE)).toList();

  /** Nothing is entered. */
  public static final SurveillanceForm EMPTY = new SurveillanceForm(Map.of(), Map.of());

  /** Copies the maps. */
  public SurveillanceForm {
    tables = Map.copyOf(tables);
    texts = Map.copyOf(texts);
  }

  /** One table, if it is chosen. */
  public Optional<TableSource> table(String name) {
    return Optional.ofNullable(tables.get(name));
  }

  /** The tables of counts that are chosen. */
  public Map<StreamKind, TableSource> streams() {
    Map<StreamKind, TableSource> streams = new EnumMap<>(StreamKind.class);
    Stream.of(StreamKind.values())
        .forEach(kind -> table(kind.setting()).ifPresent(source -> streams.put(kind, source)));
    return streams;
  }

  /** One field's text. */
  public String text(SurveillanceField field) {
    return texts.getOrDefault(field, "");
  }

  /** The request of {@code calibrate}. */
  public CalibrationRequest fit() {
    return new CalibrationRequest(
        inputs(), read(TO, DayOrDate::parse), !text(SAME_SUPPLY).isEmpty());
  }

  /** The request of {@code forecast}. */
  public ForecastRequest forecast() {
    return new ForecastRequest(
        inputs(),
        day(DATE),
        read(SurveillanceField.WEEKS, NumberStyle::whole).orElse(ForecastRequest.USUAL_WEEKS),
        Stream.of(DayOfWeek.values())
            .filter(day -> day.name().equalsIgnoreCase(text(SurveillanceField.WEEK_ENDS)))
            .findFirst()
            .orElse(DayOfWeek.SATURDAY),
        RunLimits.usual().threads());
  }

  /** The request of {@code backtest}. */
  public BacktestRequest backtest() {
    return new BacktestRequest(
        inputs(),
        day(FIRST),
        day(LAST),
        read(EVERY, NumberStyle::whole).orElse(BacktestRequest.USUAL_EVERY),
        each(AHEAD, NumberStyle::whole),
        RunLimits.usual().threads());
  }

  /** The request of {@code plan}: from the state if one is chosen, and else from the streams or the scenario's own fit. */
  public PlanRequest plan(Catalog catalog) {
    if (table(STATE).isPresent() && !streams().isEmpty()) {
      throw new InvalidInputException(
          "",
          "a plan starts either from reported counts or from a state. Empty the file's name under one of them.");
    }
    Candidate strategy = read(STRATEGY, catalog::candidate)
        .orElseGet(() -> catalog.candidate(PlanRequest.USUAL_STRATEGY));
    int outlook = read(OUTLOOK, NumberStyle::whole).orElse(PlanRequest.USUAL_OUTLOOK);
    Optional<Pace> pace = Stream.of(Pace.values())
        .filter(each -> each.name().equalsIgnoreCase(text(PACE)))
        .findFirst();
    if (table(STATE).isPresent()) {
      return new PlanFromState(
          table(STATE).orElseThrow(),
          table(DOSES),
          day(DATE),
          strategy,
          outlook,
          RunLimits.usual(),
          pace);
    }
    return new PlanFromDeaths(
        inputs(),
        day(DATE),
        strategy,
        outlook,
        read(DRAWS, NumberStyle::whole).orElse(PlanFromDeaths.USUAL_DRAWS),
        RunLimits.usual(),
        pace);
  }

  private FitInputs inputs() {
    return new FitInputs(
        streams(),
        table(DOSES),
        read(FROM, DayOrDate::parse),
        read(START_DATE, DayOrDate::parseDate),
        each(CONTACT_CHANGE, DayOrDate::parse),
        read(CONTACT_EVERY, NumberStyle::whole).stream()
            .mapToInt(Integer::intValue)
            .findFirst(),
        read(REPORTED, NumberStyle::number).orElse(1.0),
        read(INCOMPLETE_DAYS, NumberStyle::whole).orElse(0));
  }

  private DayOrDate day(SurveillanceField field) {
    return read(field, DayOrDate::parse)
        .orElseThrow(
            () -> new InvalidInputException(field.label(), "give a date, or a day's number."));
  }

  private <T> List<T> each(SurveillanceField field, Function<String, T> reader) {
    return read(field, text -> Stream.of(text.split("[,;\\s]+")).map(reader).toList())
        .orElse(List.of());
  }

  private <T> Optional<T> read(SurveillanceField field, Function<String, T> reader) {
    return FieldValue.optional(field.label(), text(field), reader);
  }
}
