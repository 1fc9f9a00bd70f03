package org.vaxplan.tables.guessing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaxplan.tables.AgeLabel;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Layout;
import org.vaxplan.tables.RegionNames;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Role;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.ScenarioNames;
import org.vaxplan.tables.Table;

/** Proposes the layout of a contact matrix: a square, bare or labelled, alone or stacked, or a row for each pair. */
final class MatrixGuess {
  private static final String SETTINGS =
      "homes?|households?|house|family|hh|works?|workplaces?|schools?|others?|otherplaces?|otherlocations?|community|transport|travel|leisure|general|rest";
  private static final String PARTICIPANT =
      "contactor|contacter|part|participants?|ego|respondents?|individual|from|row|i";
  private static final String CONTACT = "contacts?|contactee|contacted|cnt|alter|to|col|column|j";
  private static final String TRIPS = "commuters|trips|flows?|count|people|share|value|n";
  private static final Pattern NUMBERED = Pattern.compile("(?:[A-Za-z]{1,6}[ _.]?)?(\\d{1,3})");

  private MatrixGuess() {}

  /** Whether the table has ages on both sides, or is a square of numbers or a stack of squares. */
  static boolean isMatrix(Table table) {
    List<Integer> down = pairs(table);
    int numbers = (int) table.columns().stream()
        .filter(c -> !down.contains(c) && table.mostly(c, Cells::isNumber))
        .count();
    if (!down.isEmpty()) {
      return down.size() > 1
          || new WideColumns(new Draft(table, ScenarioNames.NONE, new Remarks())).size() > 1
          || numbers == table.values(down.get(0)).size()
              && numbers > 2
              && table.name(down.get(0)).isEmpty();
    }
    int rows = table.rows().size();
    return numbers > 2
        && (rows % numbers == 0 || rows == numbers - 1)
        && table.columns().stream()
            .allMatch(
                c -> table.mostly(c, Cells::isNumber) || table.values(c).size() * numbers <= rows);
  }

  static void propose(Draft draft) {
    List<Integer> ages = pairs(draft.table());
    if (ages.size() > 1) {
      pairs(draft, ages.get(0), ages.get(1));
    } else {
      square(draft);
    }
    int size = draft.table().counts().size();
    draft.use(draft.table().stacked());
    for (int column : draft.table().columns(List.of(Role.AGE, Role.CONTACT_AGE))) {
      if (!draft.table().values(column).get(0).startsWith("#")) {
        side(draft, column);
      }
    }
    boolean labelled = draft.table().column(Role.AGE).isPresent();
    Map<Integer, Integer> positions = new HashMap<>();
    draft
        .table()
        .rows()
        .forEach(
            row -> positions.putIfAbsent(row.number(), labelled ? 0 : positions.size() % size));
    PartsGuess parts = new PartsGuess(draft, row -> positions.getOrDefault(row.number(), 0), true);
    Table table = draft.table();
    parts.requireChoice(
        c -> table.values(c).stream().allMatch(value -> Cells.hasWord(value, SETTINGS))
            || draft.isStated(c)
            || table.isSelectedBy(c) && Cells.hasWord(table.name(c), "setting|location|layer|type"),
        false);
    parts.noteSum();
    if (ages.size() < 2 && parts.columns().isEmpty()) {
      layers(
          draft,
          row -> labelled
              ? row.get(table.column(Role.AGE).orElseThrow())
              : String.valueOf(positions.get(row.number())));
    }
  }

  /** Whether the table is a square whose rows and columns have the same names, which are no ages. */
  static boolean isOfRegions(Table table) {
    List<String> names = table.columns().stream().skip(1).map(table::name).toList();
    List<String> homes = table.values(table.columns().get(0));
    return names.size() > 1
        && Set.copyOf(names).equals(Set.copyOf(homes))
        && names.stream().noneMatch(name -> AgeLabel.parse(name).isPresent());
  }

  /** Commuters have a column for each place of work, or two columns of places with the home first. */
  static void proposeTrips(Draft draft) {
    Table table = draft.table();
    int first = table.column(Role.REGION).orElse(table.columns().get(0));
    RegionNames homes = new RegionNames(table.values(first));
    List<Integer> across = draft.free().stream()
        .filter(
            c -> c != first && !Cells.isTotal(table.name(c)) && table.mostly(c, Cells::isNumber))
        .toList();
    draft.choose(Layout.Blank.ZERO);
    if (across.stream().filter(c -> homes.find(table.name(c)).isPresent()).count() > 1) {
      draft.assign(first, Role.REGION);
      across.forEach(c -> draft.say(c, Role.PART, table.title(c)));
    } else {
      List<Integer> places = new ArrayList<>(draft.free().stream()
          .filter(c -> !table.isSelectedBy(c) && !table.mostly(c, Cells::isNumber))
          .toList());
      places.addAll(draft.free().stream()
          .filter(c ->
              !table.isSelectedBy(c) && !places.contains(c) && !Cells.hasWord(table.name(c), TRIPS))
          .toList());
      if (places.size() + table.columns(List.of(Role.REGION, Role.PART)).size() < 2) {
        throw table.fault(
            "it is no table of trips. Give a square with the regions' names on both sides, or the columns from, to and commuters.");
      }
      for (Role role : List.of(Role.REGION, Role.PART).stream()
          .filter(role -> table.column(role).isEmpty())
          .toList()) {
        String words =
            role == Role.REGION ? "from|origin.*|home|residen.*|source" : "to|dest.*|work.*|target";
        Integer column = places.stream()
            .filter(c -> Cells.hasWord(table.name(c), words))
            .findFirst()
            .orElse(places.get(0));
        places.remove(column);
        draft.assign(column, role);
      }
      Columns.chooseValues(draft, List.of(TRIPS), false);
      draft.note(
          "the homes are those of "
              + table.describe(draft.table().column(Role.REGION).orElseThrow()) + "; ",
          table.setting("role", "COLUMN=region"),
          " takes others.");
    }
    draft
        .table()
        .columns(List.of(Role.REGION, Role.PART))
        .forEach(c ->
            table.values(c).stream().filter(Cells::isTotal).forEach(label -> draft.skip(c, label)));
  }

  /** The columns that label the rows by age; a long table has two. */
  private static List<Integer> pairs(Table table) {
    List<Integer> stated = table.columns(List.of(Role.AGE, Role.CONTACT_AGE));
    List<Integer> ages = Stream.concat(
            stated.stream(),
            Columns.ages(table).stream()
                .filter(c -> AgeLabel.parse(table.name(c)).isEmpty()))
        .toList();
    if (ages.size() > 1 || table.rows().size() <= table.columns().size()) {
      return ages;
    }
    // Ages or group numbers, each often enough to pair it with all others.
    List<Integer> paired = table.columns().stream()
        .filter(c -> {
          List<String> values = table.values(c);
          return values.size() > 1
              && values.size() * values.size() <= table.rows().size()
              && values.stream().allMatch(cell -> AgeLabel.parse(cell).isPresent())
              && ages.stream().allMatch(own -> table.values(own).size() == values.size());
        })
        .toList();
    return paired.containsAll(ages) ? paired : ages;
  }

  private static void pairs(Draft draft, int one, int other) {
    Table table = draft.table();
    ToIntFunction<Integer> evidence = c -> table.role(c) == Role.AGE
        ? 2
        : table.role(c) == Role.CONTACT_AGE
            ? -2
            : Cells.hasWord(table.name(c), PARTICIPANT)
                ? 1
                : Cells.hasWord(table.name(c), CONTACT) ? -1 : 0;
    int from = Collections.max(
        List.of(one, other), Comparator.comparingInt(evidence).thenComparing(c -> -c));
    draft.assign(from, Role.AGE);
    draft.assign(one + other - from, Role.CONTACT_AGE);
    draft.note(table.describe(from) + " is taken as the matrix's rows and "
        + table.describe(one + other - from) + " as its columns.");
    Columns.chooseValues(draft, List.of("contacts|value|rate", "mean"), false);
  }

  private static void square(Draft draft) {
    Table whole = draft.table();
    if (whole.source().column().isPresent()) {
      throw whole.fault(
          "it is laid out as a matrix, so there is no column to choose. Leave out ",
          whole.setting("column", whole.source().column().get()),
          ".");
    }
    rowLabels(whole)
        .ifPresentOrElse(
            c -> draft.assign(c, Role.AGE),
            () -> draft.skipRows(whole.rows().stream()
                .filter(
                    row -> Cells.isTotal(row.get(0)) && !Cells.key(row.get(0)).startsWith("all"))
                .toList()));
    WideColumns wide = new WideColumns(draft);
    if (wide.size() > 1 && wide.choose(List.of(), Role.CONTACT_AGE)) {
      return;
    }
    Table table = draft.table();
    List<Integer> numbers = table.columns(List.of(Role.IGNORED, Role.COUNT)).stream()
        .filter(c -> !table.isSelectedBy(c)
            && !Cells.isTotal(table.name(c))
            && table.mostly(c, Cells::isNumber))
        .toList();
    List<Integer> columns = new ArrayList<>(numbers);
    sumAmong(
            numbers,
            true,
            c -> table.rows().stream()
                .mapToDouble(row -> table.numberOrNan(row, c))
                .toArray())
        .ifPresent(c -> {
          columns.remove(c);
          draft.note("a column that is the sum of the others is left out.");
        });
    if (table.rows().size() == columns.size() + 1 && table.column(Role.AGE).isEmpty()) {
      draft.skipRows(sumAmong(
              table.rows(),
              true,
              row ->
                  columns.stream().mapToDouble(c -> table.numberOrNan(row, c)).toArray())
          .stream()
          .toList());
    }
    // A column's place is in a name such as X3, or is where it stands.
    columns.sort(Comparator.comparing(c -> Optional.of(NUMBERED.matcher(table.name(c)))
        .filter(Matcher::matches)
        .map(name -> Integer.parseInt(name.group(1)))
        .orElse(c)));
    columns.forEach(c -> draft.say(c, Role.CONTACT_AGE, "#" + (columns.indexOf(c) + 1)));
    if (columns.isEmpty()) {
      throw table.fault(
          "it has no columns of numbers, so it is not a contact matrix. Give a square of numbers, or a row for each pair of ages.");
    }
  }

  /** A column of numbers is one of labels only if the matrix is square without it. */
  private static Optional<Integer> rowLabels(Table table) {
    List<Integer> numeric =
        table.columns().stream().filter(c -> table.mostly(c, Cells::isNumber)).toList();
    return table
        .column(Role.AGE)
        .or(() -> Columns.ages(table).stream()
            .filter(c -> AgeLabel.parse(table.name(c)).isEmpty())
            .findFirst())
        .or(() -> numeric.stream()
            .filter(c -> c.equals(numeric.get(0)) || c.equals(numeric.get(numeric.size() - 1)))
            .filter(c -> numeric.size() > 2
                && table.values(c).size() == numeric.size() - 1
                && table.rows().size() % (numeric.size() - 1) == 0)
            .filter(c -> AgeLabel.parse(table.name(c)).isEmpty()
                && table.values(c).stream()
                    .allMatch(cell -> AgeLabel.parse(cell).isPresent()))
            .findFirst());
  }

  /** Contacts are no counts, so only the labels can tell totals. Those that count 1, 2, 3, or from 0 to a young age, are no ages. */
  private static void side(Draft draft, int column) {
    AgeLabels labels = AgeLabels.of(draft.table().values(column));
    AgeGuess ages = new AgeGuess(draft, column, labels);
    ages.findTotals(false);
    ages.warnOfUnknown("the contacts of %s tell no age, and are left out.", true);
    draft.use(draft.table().without(column, label -> !ages.isKnown(label), any -> ""));
    List<String> known = draft.table().values(column);
    int[] numbers = known.stream()
        .mapToInt(label -> labels.get(label).orElseThrow().band().from())
        .distinct()
        .sorted()
        .toArray();
    // The names of columns already have their bands, of which the last is open.
    if (known.stream().filter(label -> !labels.get(label).orElseThrow().bare()).count()
            <= (column > Row.VALUE && known.size() > 1 ? 1 : 0)
        && numbers[numbers.length - 1] - numbers[0] + 1 == numbers.length
        && (numbers[0] == 1 || numbers[0] == 0 && numbers.length <= 30)) {
      known.forEach(label -> draft.explain(
          column, label, "#" + (labels.get(label).orElseThrow().band().from() - numbers[0] + 1)));
    }
  }

  /** Squares that follow one another without labels are added up, unless one is already the sum of the others. */
  private static void layers(Draft draft, Function<Row, String> place) {
    Table table = draft.table();
    Map<String, Integer> seen = new HashMap<>();
    List<List<Row>> layers = List.copyOf(table.rows().stream()
        .sorted(Comparator.comparing(place))
        .collect(Collectors.groupingBy(
            row -> Objects.requireNonNull(
                seen.merge(row.column() + " " + place.apply(row), 1, (a, b) -> a + b)),
            TreeMap::new,
            Collectors.toList()))
        .values());
    if (layers.size() > 1
        && layers.stream().allMatch(layer -> layer.size() == layers.get(0).size())) {
      Optional<List<Row>> sum = sumAmong(
          layers,
          false,
          layer -> layer.stream()
              .mapToDouble(row -> table.numberOrNan(row, Row.VALUE))
              .toArray());
      draft.note("it stacks " + layers.size() + " matrices, "
          + sum.map(layer -> "of which number " + (layers.indexOf(layer) + 1)
                  + " is the sum of the others, and is taken alone.")
              .orElse("which are summed as settings such as home and work."));
      sum.ifPresentOrElse(
          total -> draft.skipRows(layers.stream()
              .filter(layer -> layer != total)
              .flatMap(List::stream)
              .toList()),
          () -> draft.choose(Layout.Repeats.ADD));
    }
  }

  /** The line that is the sum of the others, to within the rounding of printed figures; perhaps only the first or the last. */
  private static <T> Optional<T> sumAmong(
      List<T> lines, boolean outer, Function<T, double[]> values) {
    List<double[]> all = lines.stream().map(values).toList();
    double[] sum = IntStream.range(0, all.size() > 2 ? all.get(0).length : 0)
        .mapToDouble(i -> all.stream().mapToDouble(line -> line[i]).sum())
        .toArray();
    return IntStream.range(0, all.size())
        .filter(k -> (!outer || k == 0 || k == all.size() - 1)
            && IntStream.range(0, sum.length)
                    .mapToDouble(i -> Math.abs(sum[i] - 2 * all.get(k)[i]))
                    .sum()
                < 0.01 * Arrays.stream(sum).sum())
        .mapToObj(lines::get)
        .findFirst();
  }
}
