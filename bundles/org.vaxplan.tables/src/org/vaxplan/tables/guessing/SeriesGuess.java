package org.vaxplan.tables.guessing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Layout;
import org.vaxplan.tables.LayoutReader;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Role;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.Rows;
import org.vaxplan.tables.ScenarioNames;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.Times;
import org.vaxplan.tables.Unit;

/** Proposes the layout of counts by time: deaths, cases, admissions, people in care, doses or deliveries. */
final class SeriesGuess {
  private static final String SEPARATE_TABLES =
      "strategy|scenario|draw|run|measure|metric|indicator|variable";

  /** The share by which a total without a date may differ from the rows that it sums. */
  private static final double CLOSE = 0.005;

  private static final int MOST_MEASURES = 20;

  private final Draft draft;
  private final String subject;
  private final List<String> names;

  private SeriesGuess(Draft draft) {
    this.draft = draft;
    subject = draft.table().subject();
    names = Guesser.SERIES.getOrDefault(subject, List.of(Cells.key(subject), "count|value|n"));
  }

  /** What the names of a table by time say that it holds. */
  static String subject(Table table) {
    Predicate<String> speaksOf = words -> table
        .source()
        .column()
        .map(Stream::of)
        .orElseGet(() -> Stream.concat(
            table.columns().stream().map(table::name), Stream.of(Columns.caption(table))))
        .anyMatch(text -> Cells.hasWord(text, words));
    if (speaksOf.test(Guesser.DEATHS)
        || !speaksOf.test("dos[ei].?|.*vac+in.*|vacun.*|.*impf.*|deliver.*")) {
      return Stream.of("deaths", "cases", "admissions")
          .filter(kind ->
              speaksOf.test(Objects.requireNonNull(Guesser.SERIES.get(kind)).get(0)))
          .findFirst()
          .orElse("deaths");
    }
    Draft draft = new Draft(table, ScenarioNames.NONE, new Remarks());
    return Columns.groups(draft).isEmpty()
            && new WideColumns(draft).size() < 2
            && DoseGuess.vaccines(draft).isPresent()
        ? "deliveries"
        : "doses";
  }

  static void propose(Draft draft, int knownOn) {
    if (OwnLayouts.series(draft)) {
      return;
    }
    if (!TimeGuess.find(draft)) {
      throw draft
          .table()
          .fault(
              "none of the columns " + draft.table().list(draft.table().columns())
                  + " holds dates. Add a column \"date\" as in 2021-01-31, or \"day\" counted from 0, or give each part of the date its role, as in ",
              draft.table().setting("role", "COLUMN=week"),
              ".");
    }
    new SeriesGuess(draft).propose(knownOn);
  }

  /** A state has a row for each group, and perhaps for each day and region. */
  static void proposeState(Draft draft) {
    Table table = draft.table();
    table.find("day").filter(c -> !table.isTimed()).ifPresent(c -> draft.assign(c, Role.DATE));
    TimeGuess.find(draft);
    int groups = Columns.groups(draft)
        .orElseThrow(() -> table.fault("no column names the groups. Add a column \"group\"."));
    draft.assign(groups, Role.AGE);
    draft.free().stream()
        .filter(c -> !Columns.holdsLabels(table, c))
        .forEach(c -> draft.assign(c, Role.COUNT));
    for (int column : draft.table().columns(List.of(Role.AGE, Role.DATE))) {
      namedTotals(draft, column);
    }
    new AgeGuess(draft, groups, AgeLabels.of(draft.table().values(groups)));
    PartsGuess parts = new PartsGuess(draft, row -> 0, false);
    parts.requireChoice(
        c -> draft.table().role(c) == Role.REGION && draft.names().hasRegions(), false);
  }

  private void propose(int knownOn) {
    draft.table().columns(Role.OF_TIME).forEach(c -> namedTotals(draft, c));
    if (draft.table().isTimed()) {
      totalOfTime();
      draft.use(LayoutReader.known(draft.table(), knownOn));
    }
    if (!draft.table().rows().isEmpty()) {
      chooseColumns();
      draft.use(LayoutReader.known(
          draft.table().stacked(), draft.table().isTimed() ? LayoutReader.EVER : knownOn));
    }
    if (draft.table().rows().isEmpty()) {
      return;
    }
    Unit scale = CountGuess.scale(draft);
    draft.choose(scale);
    boolean rate = scale.isRate() || scale == Unit.SHARE;
    Optional<AgeGuess> ages = draft
        .table()
        .column(Role.AGE)
        .map(c -> new AgeGuess(draft, c, AgeGuess.ofRecords(draft, c)));
    requireOneMeasure();
    DoseGuess.explain(draft, !rate);
    PartsGuess parts =
        new PartsGuess(draft, row -> 0, !rate && !draft.table().counts().isEmpty());
    parts.requireChoice(
        c -> !rate && isSummable(c),
        !rate && draft.table().column(Role.PART).filter(c -> c > Row.VALUE).isPresent());
    ages.ifPresent(guess -> {
      guess.findTotals(!rate && !draft.table().counts().isEmpty());
      guess.warnOfUnknown("the rows of %s tell no age, so they count as of unknown age.", false);
    });
    tellOfSums(parts.columns());
    chooseCounting();
  }

  private void chooseColumns() {
    Table table = draft.table();
    if (subject.matches("doses|deliveries")) {
      DoseGuess.findColumns(draft);
    }
    WideColumns wide = new WideColumns(draft);
    Optional<Integer> ages = subject.equals("deliveries")
        ? Optional.empty()
        : Columns.groups(draft).filter(c -> !wide.contains(c));
    if (table.layout().has(Layout.Feature.DATES_ACROSS)) {
      ages.or(() -> draft.free().stream()
              .filter(c -> Columns.hasNewborns(table, c) && !Columns.holdsLabels(table, c))
              .findFirst())
          .ifPresent(c -> draft.assign(c, Role.AGE));
      return;
    }
    if (ages.isEmpty() && wide.size() > 1 && wide.choose(names, Role.AGE)) {
      return;
    }
    ages.or(this::numberedAges).ifPresent(c -> draft.assign(c, Role.AGE));
    if (!isLineList() && !DoseGuess.chooseColumns(draft, wide)) {
      Columns.chooseValues(draft, names, true);
      wide.explainChosen();
    }
  }

  /** Numbers from 0 to old age that return at every time are ages, whatever their column is called. */
  private Optional<Integer> numberedAges() {
    Table table = draft.table();
    List<Integer> measures = Columns.measures(table);
    List<Integer> chosen =
        table.source().column().map(typed -> Columns.typed(table, typed)).orElse(List.of());
    List<Integer> times = table.columns(Role.OF_TIME);
    return measures.stream()
        .filter(c -> measures.size() + table.counts().size() > 1
            && !chosen.contains(c)
            && Columns.hasNewborns(table, c)
            && Columns.returnsAtEveryTime(table, c, times.get(times.size() - 1)))
        .findFirst();
  }

  /** A table whose times repeat, and that has no numbers but ages and serial numbers, has a row for each person. */
  private boolean isLineList() {
    Table table = draft.table();
    List<Integer> measures = Columns.measures(table);
    if (namesCounts()
        || table.source().column().isPresent()
        || !table.counts().isEmpty()
        || subject.matches("deliveries|inCare")) {
      return false;
    }
    int[] keys = table.keys(table.columns().stream()
        .filter(c -> !measures.contains(c) && !Columns.isSerial(table, c))
        .toList());
    boolean repeats = 4 * Arrays.stream(keys).max().orElse(0) < 3 * keys.length && keys.length > 3;
    if (measures.size() == 1
        && table.column(Role.AGE).isEmpty()
        && repeats
        && Columns.mayBeAges(table, measures.get(0))) {
      String title = table.title(measures.get(0));
      if (table.columns().stream().noneMatch(c -> Columns.isSerial(table, c))) {
        throw table.fault(
            "its dates repeat, so " + table.describe(measures.get(0))
                + " may hold each person's age or a count. With ",
            table.setting("role", title + "=age"),
            " it has " + Numbers.grouped(keys.length, 0) + " people, and with ",
            table.setting("role", title + "=count"),
            " "
                + Numbers.grouped(
                    table.rows().stream()
                        .mapToDouble(row -> table.numberOrNan(row, measures.get(0)))
                        .filter(Double::isFinite)
                        .sum(),
                    0)
                + ".");
      }
      draft.assign(measures.get(0), Role.AGE);
      draft.warn(
          table.describe(measures.get(0)) + " is taken as each person's age; ",
          table.setting("role", title + "=count"),
          " adds it up instead.");
    } else if (!measures.isEmpty() || isGrid(keys)) {
      return false;
    }
    draft.note("it has no column of counts, so each row counts as one person.");
    return true;
  }

  /** A single row for every age at every time is a table that has lost its counts. */
  private boolean isGrid(int[] keys) {
    Table table = draft.table();
    int[] times = table.keys(
        Stream.concat(table.columns(Role.OF_TIME).stream(), table.column(Role.REPORT_DATE).stream())
            .toList());
    return keys[keys.length - 1] == keys.length - 1
        && table.columns().stream().noneMatch(c -> Columns.isSerial(table, c))
        && 2L * keys.length
            > (Arrays.stream(times).max().orElse(0) + 1L)
                * table.column(Role.AGE).map(c -> table.values(c).size()).orElse(1);
  }

  /** Whether a column is named as one of counts, although it may be empty or hold text such as {@code <5}. */
  private boolean namesCounts() {
    Table table = draft.table();
    return IntStream.range(0, table.layout().columns().size())
        .anyMatch(c -> table.role(c) == Role.IGNORED
            && names.stream().anyMatch(name -> Cells.hasWord(table.name(c), name))
            && !Columns.isSerial(table, c)
            && (table.columns().contains(c)
                ? !table.mostly(c, cell -> Cells.hasNoNumber(cell) || Cells.isDate(cell))
                : table.values(c).equals(List.of(""))));
  }

  private static void namedTotals(Draft draft, int column) {
    Table table = draft.table();
    table.values(column).stream()
        .filter(label -> Cells.isTotal(label)
            || label.isEmpty()
                && table.rows().stream()
                    .allMatch(row -> !row.get(column).isEmpty()
                        || row.cells().stream().anyMatch(Cells::isTotal)))
        .forEach(label -> draft.markTotal(column, label));
    draft.use(draft.table().without(column, draft.table().isTotal(column), any -> ""));
    if (draft.table().rows().isEmpty()) {
      throw table.fault(
          table.describe(column) + " holds only totals. Give the rows that they sum.");
    }
  }

  /** A word in place of a date is a total if a column's numbers say so. */
  private void totalOfTime() {
    Table table = draft.table();
    int column = table
        .column(Role.DATE)
        .or(() -> table.column(Role.WEEK))
        .orElse(table.columns(Role.OF_TIME).get(0));
    for (String word : table.values(column).stream().filter(Cells::hasNoNumber).toList()) {
      for (int c : Stream.concat(table.counts().stream(), Columns.measures(table).stream())
          .toList()) {
        ToDoubleFunction<Predicate<String>> sum = test -> table.rows().stream()
            .filter(row -> test.test(row.get(column)))
            .mapToDouble(row -> table.numberOrNan(row, c))
            .filter(Double::isFinite)
            .sum();
        double dated = sum.applyAsDouble(cell -> !Cells.hasNoNumber(cell));
        if (dated > 0 && Math.abs(sum.applyAsDouble(word::equals) - dated) <= CLOSE * dated) {
          draft.markTotal(column, word);
        }
      }
    }
    draft.use(draft.table().without(column, draft.table().isTotal(column), any -> ""));
  }

  /** Rows of deaths among rows of cases must be neither added to them nor replaced by their total. */
  private void requireOneMeasure() {
    Table table = draft.table();
    for (int column : subject.matches("doses|deliveries")
        ? List.<Integer>of()
        : table.columns(List.of(Role.IGNORED, Role.PART))) {
      List<String> all = table.isSelectedBy(column)
              || draft.isStated(column)
              || table.mostly(column, Cells::isNumber)
          ? List.of()
          : table.values(column);
      List<String> own =
          all.stream().filter(label -> Cells.hasWord(label, names.get(0))).toList();
      if (own.size() == 1
          && all.size() <= MOST_MEASURES
          && all.stream().filter(label -> !Cells.isMissing(label)).count() > 1) {
        throw table.fault(
            "it holds several tables in one: " + table.describe(column) + " has " + Cells.list(all)
                + ". Choose one, as in ",
            draft.choice(column, own.get(0)),
            ".");
      }
    }
  }

  private boolean isSummable(int column) {
    Table table = draft.table();
    return column > Row.VALUE
        ? table.column(Role.AGE).filter(c -> c > Row.VALUE).isEmpty()
            || table.role(column) == Role.SEX
            || table.values(column).stream().allMatch(label -> label.length() < 2)
            || Columns.isListed(table)
        : draft.isStated(column) || !Cells.hasWord(table.name(column), SEPARATE_TABLES);
  }

  private void tellOfSums(List<Integer> columns) {
    Table table = draft.table();
    boolean delivered = subject.equals("deliveries");
    for (int column : columns) {
      if (!table.isSelectedBy(column)
          && !draft.isStated(column)
          && table.role(column) != Role.SEX
          && !(delivered && table.mostly(column, Cells::isNumber))
          && !(table.role(column) == Role.REGION && draft.names().hasRegions())
          && !(column > Row.VALUE && Columns.isListed(table))) {
        draft.warn(
            "the rows are summed over " + draft.describe(column)
                + ". If the scenario is for a part, choose it, as in ",
            draft.choice(column, table.values(column).get(0)),
            delivered
                ? Message.of(
                    ". Leave out doses that went abroad with ", table.setting("skip", "LABEL"))
                : "",
            ".");
      }
    }
  }

  private void chooseCounting() {
    Table table = draft.table();
    Optional<Row> repeated =
        table.counts().isEmpty() ? Optional.empty() : LayoutReader.repeated(table);
    Times times = new Times(table);
    boolean snapshots = repeated.isPresent()
        && table.rows().stream()
                .mapToLong(row -> Math.floorMod(times.version(row), 400_000L))
                .distinct()
                .limit(2)
                .count()
            > 1;
    repeated.ifPresent(any -> draft.choose(snapshots ? Layout.Repeats.LATEST : Layout.Repeats.ADD));
    CountGuess counts = new CountGuess(draft, snapshots);
    if (counts.byTime().isEmpty()) {
      return;
    }
    boolean cumulative = counts.isCumulative();
    boolean level = cumulative || subject.equals("inCare");
    if (cumulative) {
      draft.choose(Layout.Feature.CUMULATIVE);
      table.column(Role.AGE).ifPresent(c -> AgeGuess.joinChangedBands(draft, c));
    }
    repeated.ifPresent(row -> chooseRepeats(row, level, snapshots));
    draft.choose(new PeriodGuess(draft, counts.byTime()).period());
    boolean given = subject.matches("doses|deliveries");
    draft.choose(
        !level && (given || !table.values(Row.VALUE).contains("0"))
            ? Layout.Blank.ZERO
            : Layout.Blank.MISSING);
    draft.choose(
        level
            ? Layout.Absent.MISSING
            : given || table.counts().isEmpty()
                ? Layout.Absent.ZERO
                : Layout.Absent.ZERO_IF_PLAUSIBLE);
  }

  /** Totals that come twice on some days only are snapshots too. Those that always do are parts without a label. */
  private void chooseRepeats(Row row, boolean level, boolean snapshots) {
    Table table = draft.table();
    int[] keys = Rows.pairs(table.members(), table.keys(table.columns(Role.OF_TIME)));
    Map<Integer, Long> copies = Arrays.stream(keys)
        .boxed()
        .collect(Collectors.groupingBy(key -> key, Collectors.counting()));
    boolean latest = level && (snapshots || copies.containsValue(1L));
    draft.choose(latest ? Layout.Repeats.LATEST : Layout.Repeats.ADD);
    if (latest && snapshots) {
      draft.note("some days have several snapshots, and only the last of each counts.");
    } else if (!subject.equals("deliveries") && !(table.source().map().size() > 0 && !level)) {
      draft.warn("row " + row.number() + " repeats an earlier row's time and age. "
          + (latest ? "Only the last such row counts." : "All such rows are added up."));
    }
  }
}
