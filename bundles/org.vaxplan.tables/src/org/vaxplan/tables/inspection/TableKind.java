package org.vaxplan.tables.inspection;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.tables.Layout;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.ScenarioNames;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.Unit;
import org.vaxplan.tables.guessing.Guesser;
import org.vaxplan.tables.importing.ImportRequest;
import org.vaxplan.tables.importing.ImportTables;
import org.vaxplan.tables.importing.Trip;
import org.vaxplan.tables.records.Campaign;
import org.vaxplan.tables.records.Counts;
import org.vaxplan.tables.records.Deliveries;
import org.vaxplan.tables.records.SeriesFile;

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
  DELIVERIES("deliveries", Deliveries.UNITS),
  /** Confirmed cases, by time and age. */
  CASES("cases", Counts.UNITS),
  /** Admissions, by time and age. */
  ADMISSIONS("admissions", Counts.UNITS),
  /** People in care, by time and age. */
  IN_CARE("inCare", Counts.UNITS),
  /** Numbers by age without a unit. */
  FACTORS("factors", List.of()),
  /** Commuters between regions. */
  COMMUTING("commuting", List.of()),
  /** The people of each group by their stage of the disease. */
  STATE("state", List.of());

  private final String subject;
  private final List<Unit> units;

  TableKind(String subject, List<Unit> units) {
    this.subject = subject;
    this.units = units;
  }

  /** The name that users type, such as {@code life-expectancy}. */
  public String word() {
    return Layout.word(this);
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

  /** Reads the table as the commands do, for its {@link Table#findings}. */
  void read(Table table, Optional<Scenario> scenario, Remarks remarks) {

    switch (this) {
      case CONTACTS -> ImportTables.contacts(table, remarks);
      case POPULATION -> ImportTables.population(table, remarks);
      case FATALITY, ICU_RISK, SHARES -> ImportTables.risks(table, remarks);
      case LIFE_EXPECTANCY -> ImportTables.lifeExpectancy(table, remarks);
      case FACTORS -> ImportTables.factors(table, remarks);
      case COMMUTING -> Trip.read(table, remarks);
      case STATE -> {
        Table rows = Guesser.state(
            table, scenario.map(ScenarioNames::of).orElse(ScenarioNames.NONE), remarks);
        rows.findings().describe(rows, true);
        rows.total(Numbers.count(rows.rows().size(), "row") + " of a state", remarks);
      }
      case DEATHS, CASES, ADMISSIONS, IN_CARE -> new SeriesFile(table, scenario).all(remarks);
      case DOSES ->
        scenario.ifPresentOrElse(
            known -> Campaign.read(table, known, Optional.empty(), remarks),
            () -> Campaign.readAlone(table, remarks));
      case DELIVERIES -> {
        Deliveries deliveries = new Deliveries(table, scenario, remarks);
        scenario.ifPresent(deliveries::onto);
      }
    }
  }
}
