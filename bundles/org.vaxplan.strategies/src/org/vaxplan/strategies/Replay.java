package org.vaxplan.strategies;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.vaxplan.model.DoseAllocation;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.text.Setting;
import org.vaxplan.strategy.Controller;
import org.vaxplan.strategy.Decision;
import org.vaxplan.strategy.Option;
import org.vaxplan.strategy.RunContext;
import org.vaxplan.strategy.Strategy;
import org.vaxplan.strategy.Today;
import org.vaxplan.tables.DateOrder;
import org.vaxplan.tables.DecimalMark;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.Unit;
import org.vaxplan.tables.records.Campaign;
import org.vaxplan.tables.records.Counts;
import org.vaxplan.tables.records.DayOrDate;

/** Gives the doses of a recorded campaign, so that what was done stands beside what could have been. */
public final class Replay implements Strategy {
  private static final Option<Path> FILE = Option.file(
          "file",
          "Doses by date or day, by age and perhaps by vaccine and dose, as CSV or xlsx; or a doses.csv.")
      .required();
  private static final Option<String> WHERE =
      Option.text("where", "Only these rows, as in REGION=Wallonia;DOSE=A|C, or strategy=mpc.");
  private static final Option<String> START_DATE = Option.text(
      "start-date",
      "The date of day 0 (default: the scenario's; without one, the first date is the start of vaccination).");
  private static final Option<String> SHEET = Option.text("sheet", "The sheet, in a workbook.");
  private static final Option<String> COLUMN = Option.text("column", "The column of doses.");
  private static final Option<String> UNIT = Option.choice(
      "unit",
      "What the values are, such as each day's doses, running totals or percent of the people.",
      Counts.UNITS.stream().map(Unit::word).toList());
  private static final Option<String> DATE_ORDER = Option.choice(
      "date-order",
      "How dates or weeks are written, if they read in two ways.",
      DateOrder.STATED.stream().map(DateOrder::word).toList());
  private static final Option<String> DECIMAL = Option.choice(
      "decimal", "The decimal mark, if 1,234 reads both ways.", List.of("point", "comma"));
  private static final Option<String> MAP =
      Option.text("map", "Labels to read as others, as in oldest=90+;infants=0-4.");
  private static final Option<String> SKIP =
      Option.text("skip", "Labels whose rows are left out, as in Staff;Abroad.");

  private static final Option<String> ROLE =
      Option.text("role", "What columns say, as in Vecka=week;Typ=vaccine.");
  private static final Option<Path> LAYOUT =
      Option.file("layout", "A layout saved by inspect; with it nothing is guessed.");

  @Override
  public List<Option<?>> options() {
    return List.of(
        FILE, WHERE, START_DATE, SHEET, COLUMN, UNIT, DATE_ORDER, DECIMAL, MAP, SKIP, ROLE, LAYOUT);
  }

  @Override
  public Controller start(RunContext context) {
    TableSource source = new TableSource(
        context.get(FILE),
        context.find(SHEET),
        items(context, WHERE),
        context.find(COLUMN),
        choice(context, UNIT, Unit.class),
        choice(context, DATE_ORDER, DateOrder.class),
        choice(context, DECIMAL, DecimalMark.class),
        items(context, MAP),
        items(context, SKIP),
        items(context, ROLE),
        context.find(LAYOUT));
    Campaign campaign = read(source, context);
    return new Controller() {
      @Override
      public Decision decide(Today today) {
        // It is cut here as the run would cut it, so that the account alone tells of the loss.
        DoseAllocation left = today.allocation();
        left.give(campaign.on(today.day(), left));
        return Decision.of(left.doses());
      }

      @Override
      public List<String> finish(Trajectory course) {
        return Stream.concat(
                campaign.remarks().stream().map(remark -> remark.text(Replay::option)),
                new DoseAccount(campaign, course).shortfall().stream())
            .toList();
      }
    };
  }

  private static Campaign read(TableSource source, RunContext context) {
    try {
      return Campaign.read(
          source, context.scenario(), context.find(START_DATE).map(DayOrDate::parseDate));
    } catch (InvalidInputException invalid) {
      throw invalid.named(Replay::option);
    }
  }

  /** The table's settings are this strategy's options, as in {@code date-order=dmy}. */
  private static String option(Setting setting) {
    String name = setting.key().replaceAll("(?=\\p{Lu})", "-").toLowerCase(Locale.ROOT);
    return Setting.Names.PLAIN.of(new Setting("", name, setting.value()));
  }

  private static List<String> items(RunContext context, Option<String> option) {
    return TableSource.items(context.find(option).orElse(""));
  }

  private static <E extends Enum<E>> Optional<E> choice(
      RunContext context, Option<String> option, Class<E> type) {
    return context
        .find(option)
        .map(word -> Enum.valueOf(type, word.toUpperCase(Locale.ROOT).replace('-', '_')));
  }
}
