package org.vaxplan.tables.records;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Efficacy;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.Vaccine;
import org.vaxplan.tables.TableSource;

/** A small scenario, and tables for it. */
final class Towns {
  static final Scenario TOWN = Scenario.builder(
          "Town",
          40,
          List.of(
              Group.of("0-19", 2000, 0.05, 0.2, 0.001, 10),
              Group.of("20-59", 8000, 0.05, 0.2, 0.005, 10),
              Group.of("60+", 1000, 0.05, 0.2, 0.05, 10)),
          ContactMatrix.of(new double[][] {{4, 4, 0.5}, {1, 6, 0.5}, {1, 4, 2}}),
          Vaccination.of(2, 100))
      .build();

  /** The same with a course of two doses and one of a single dose, from 1 January 2021. */
  static final Scenario WITH_VACCINES = TOWN.toBuilder()
      .startDate(Optional.of(LocalDate.of(2021, 1, 1)))
      .vaccination(TOWN.vaccination()
          .withVaccines(List.of(
              Vaccine.of(
                  "Pfizer-BioNTech",
                  List.of(Dose.of(Efficacy.of(0.6)), Dose.of(Efficacy.of(0.9)).withAfterDays(21))),
              Vaccine.of("Johnson&Johnson", List.of(Dose.of(Efficacy.of(0.6)))))))
      .build();

  private Towns() {}

  /** Rows are separated by spaces. */
  static TableSource table(Path folder, String rows) throws IOException {
    return TableSource.of(
        Files.writeString(folder.resolve("records.csv"), rows.replace(' ', '\n')));
  }
}
