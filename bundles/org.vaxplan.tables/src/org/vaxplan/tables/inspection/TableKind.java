package org.vaxplan.tables.inspection;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.Unit;
import org.vaxplan.tables.importing.ImportRequest;
import org.vaxplan.tables.importing.ImportTables;
import org.vaxplan.tables.records.Campaign;
import org.vaxplan.tables.records.CountReader;
import org.vaxplan.tables.records.Counts;
import org.vaxplan.tables.records.Deliveries;

/** What a table holds, which decides the reader that it goes to. */
public enum TableKind {
  /** A contact matrix. */
  CONTACTS("contacts", ImportRequest.CONTACT_UNITS),
  /** People by age. */
  POPULATION("population", ImportRequest.POPULATION_UNITS),
  /** Deaths per infection, by age. */
  FATALITY("fatality", ImportRequest.RISK_UNITS),
  /** Admissions to intensive care per infection, by age. */
  ICU_RISK("icuRisk", ImportRequest.RISK_UNITS),
  /** Any other share by age. */
  SHARES("shares", ImportRequest.RISK_UNITS),
  /** The years left to live, by age. */
  LIFE_EXPECTANCY("lifeExpectancy", List.of()),
  /** Deaths by time and age. */
  DEATHS("deaths", Counts.UNITS),
  /** Doses given, by time and age. */
  DOSES("doses", Counts.UNITS),
  /** Doses delivered, by time and vaccine. */
  DELIVERIES("deliveries", Deliveries.UNITS);

  private final String subject;
  private final List<Unit> units;

  TableKind(String subject, List<Unit> units) {
    this.subject = subject;
    this.units = units;
  }

  /** The name that users type, such as {@code life-expectancy}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The units that its numbers may have. */
  public List<Unit> units() {
    return units;
  }

  /** The owner of the settings that its messages refer to. */
  public String subject() {
    return subject;
  }

  /** The kind whose settings have this owner, if there is one. */
  public static Optional<TableKind> ofSubject(String subject) {
    return Stream.of(values()).filter(kind -> kind.subject.equals(subject)).findFirst();
  }

  /** The likeliest kind. A table with one date alone is one by age, such as a census. */
  static TableKind guess(Table table) {
    if (CountReader.hasSeveralTimes(table)) {
      boolean ofDoses = speaksOf(table, "dos[ei].?|.*vac+in.*|vacun.*|.*impf.*|deliver.*")
          && !speaksOf(table, CountReader.DEATHS.get(0));
      return !ofDoses ? DEATHS : Deliveries.isLikely(table) ? DELIVERIES : DOSES;
    }
    if (ImportTables.isMatrix(table)) {
      return CONTACTS;
    }
    if (ImportTables.isLifeTable(table)) {
      return LIFE_EXPECTANCY;
    }
    return ImportTables.countsPeople(table) ? POPULATION : SHARES;
  }

  /** Reads the table as the commands do, for its {@link Table#findings}. */
  void read(Table table, Optional<Scenario> scenario, Remarks remarks) {
    List<Group> groups = scenario.map(Scenario::groups).orElse(List.of());
    switch (this) {
      case CONTACTS -> ImportTables.contacts(table, remarks);
      case POPULATION -> ImportTables.population(table, remarks);
      case FATALITY, ICU_RISK, SHARES -> ImportTables.risks(table, remarks);
      case LIFE_EXPECTANCY -> ImportTables.lifeExpectancy(table, remarks);
      case DEATHS -> new CountReader(table, groups, remarks).read(CountReader.DEATHS, List.of());
      case DOSES ->
        scenario.ifPresentOrElse(
            known -> Campaign.read(table, known, Optional.empty(), remarks),
            () -> Campaign.readAlone(table, remarks));
      case DELIVERIES -> {
        Deliveries deliveries = new Deliveries(
            table,
            scenario.map(known -> known.vaccination().vaccines()).orElse(List.of()),
            remarks);
        scenario.ifPresent(deliveries::onto);
      }
    }
  }

  private static boolean speaksOf(Table table, String words) {
    return table
        .source()
        .column()
        .map(Stream::of)
        .orElseGet(() ->
            Stream.concat(table.columns().stream().map(table::name), Stream.of(table.caption())))
        .anyMatch(text -> Cells.hasWord(text, words));
  }
}
