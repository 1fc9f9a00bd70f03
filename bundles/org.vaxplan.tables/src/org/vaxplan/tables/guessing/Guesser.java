package org.vaxplan.tables.guessing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.tables.DateOrder;
import org.vaxplan.tables.Findings;
import org.vaxplan.tables.Grid;
import org.vaxplan.tables.Layout;
import org.vaxplan.tables.LayoutFile;
import org.vaxplan.tables.LayoutReader;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Role;
import org.vaxplan.tables.ScenarioNames;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.Totals;

/**
 * The way in for every table. {@link #open} finds its rows, and one of the other methods settles the rest of its
 * layout and has it read. With a saved layout nothing is guessed.
 */
public final class Guesser {
  /** What a column of deaths may be called. */
  public static final String DEATHS =
      "deaths?|deceased|dead|died|fatalities|deces|decessi|deceduti|obitos|mortes|muertes|fallecidos|defunciones|todesfa?e?lle|gestorbene|overleden|zgony|umrti";

  /** What a column of each kind of counts by time may be called, the most telling first. */
  static final Map<String, List<String>> SERIES = Map.of(
      "deaths", List.of(DEATHS, "count|value|n"),
      "cases",
          List.of(
              "cases?|confirmed|positives?|casos|casi|cas|fa?e?lle|confirmados", "count|value|n"),
      "admissions",
          List.of("admissions?|admitted|hospitali[sz]ations?|ingresos|opnames?", "count|value|n"),
      "inCare", List.of("incare|occupancy|occupied|patients|inpatients|beds", "count|value|n"),
      "doses", List.of("doses", "count|vaccinations|vaccinated|administered|value|n"),
      "deliveries",
          List.of("doses|dosen|dosis|dosi", "delivered|deliveries|quantity|amount|count|value|n"));

  private Guesser() {}

  /**
   * The rows that the source chooses, with the layout edited as it says.
   *
   * @param subject what the table holds, such as {@code deaths}; empty if that is not known
   * @throws InvalidInputException if the file cannot be read or no row is left
   */
  public static Table open(TableSource source, String subject) {
    return open(source, subject, subject);
  }

  /** The same for a table whose settings have another owner, as those of {@code given} doses do. */
  public static Table open(TableSource source, String subject, String owner) {
    Optional<Layout> saved = source.layout().map(LayoutFile::read);
    Grid grid = Grid.read(source, owner, saved.map(Layout::frame));
    Layout layout = saved.orElseGet(() -> HeaderGuess.of(grid, source.sheet(), subject));
    String holds = subject.isEmpty() ? layout.holds() : subject;
    if (!layout.holds().isEmpty() && !family(layout.holds()).equals(family(holds))) {
      throw new InvalidInputException(
              "holds",
              "this is the layout of a table of " + layout.holds() + ", not of " + holds
                  + ". Save one for this kind of table.")
          .in(source.layout().orElseThrow().toString());
    }
    layout = new Layout(holds, layout.frame(), layout.columns(), layout.choices());
    Table table = Table.of(
        source, owner, grid, source.decimalMark().map(layout::with).orElse(layout), new Findings());
    if (saved.isPresent() && source.decimalMark().isEmpty()) {
      HeaderGuess.checkDecimalMark(table, grid);
    }
    return Edits.apply(saved.isPresent() ? table : ContinuedLabels.find(table));
  }

  /** Reads counts by time, as {@link LayoutReader#read} does. No row from that time on has a say in the guess. */
  public static Table series(Table table, ScenarioNames names, int knownOn, Remarks remarks) {
    return LayoutReader.read(
        settled(table, names, remarks, draft -> SeriesGuess.propose(draft, knownOn)),
        names.hasRegions(),
        knownOn);
  }

  /**
   * Reads one value for each age.
   *
   * @param columns regular expressions for a word in the name of the column of values, the most telling first
   */
  public static Table byAge(Table table, List<String> columns, boolean byRegion, Remarks remarks) {
    return LayoutReader.read(
        settled(table, ScenarioNames.NONE, remarks, draft -> AgeTableGuess.propose(draft, columns)),
        byRegion,
        LayoutReader.EVER);
  }

  /** Reads a contact matrix. */
  public static Table matrix(Table table, Remarks remarks) {
    return LayoutReader.read(
        settled(table, ScenarioNames.NONE, remarks, MatrixGuess::propose),
        false,
        LayoutReader.EVER);
  }

  /** Reads commuters, whose homes have the role region and whose places of work have the role part. */
  public static Table trips(Table table, Remarks remarks) {
    return LayoutReader.read(
        settled(table, ScenarioNames.NONE, remarks, MatrixGuess::proposeTrips),
        true,
        LayoutReader.EVER);
  }

  /** The names of the columns that may hold a table's values. */
  public static List<String> measures(Table table) {
    return Stream.concat(table.counts().stream(), Columns.measures(table).stream())
        .map(table::title)
        .toList();
  }

  /** Reads a state, whose columns of values are known by their names. */
  public static Table state(Table table, ScenarioNames names, Remarks remarks) {
    Table rows = LayoutReader.chosen(
        settled(table, names, remarks, SeriesGuess::proposeState).afresh());
    for (int column : rows.columns(List.of(Role.AGE))) {
      rows = rows.without(column, rows.isTotal(column), label -> "a total");
    }
    return Totals.ofParts(rows, names.hasRegions())
        .withoutColumns(rows.columns(List.of(Role.IGNORED)));
  }

  /** Whether a table by time has dates, and not a scenario's days. */
  public static boolean isDated(Table table) {
    return !settled(table, ScenarioNames.NONE, new Remarks(), draft -> {
          if (!OwnLayouts.series(draft)) {
            TimeGuess.find(draft);
          }
        })
        .layout()
        .has(DateOrder.DAY_NUMBER);
  }

  /** The subject that a table most likely has. One with a single date, or one a year, is a census. */
  public static String subject(Table table) {
    if (TimeGuess.isSeries(new Draft(table, ScenarioNames.NONE, new Remarks()))) {
      return SeriesGuess.subject(table);
    }
    return MatrixGuess.isOfRegions(table)
        ? "commuting"
        : MatrixGuess.isMatrix(table) ? "contacts" : AgeTableGuess.subject(table);
  }

  private static Table settled(
      Table table, ScenarioNames names, Remarks remarks, Consumer<Draft> guess) {
    if (table.source().layout().isPresent()) {
      return table;
    }
    Draft draft = new Draft(table, names, remarks);
    guess.accept(draft);
    return table.with(draft.table().layout());
  }

  /** Tables of one family can share a layout. */
  private static String family(String subject) {
    return subject.matches("contacts|commuting|state|population|doses|deliveries")
        ? subject
        : SERIES.containsKey(subject) ? "series" : "risks";
  }
}
