package org.vaxplan.tables.inspection;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccination;
import org.vaxplan.tables.TableSource;

/** Writes a table and reads it as the commands do. Rows are separated by line breaks or by {@code " / "}. */
final class Readings {
  /** A million people. */
  static final Scenario COUNTRY = Scenario.builder(
          "Country",
          40,
          List.of(
              Group.of("0-19", 200_000, 0.05, 0.2, 0.001, 10),
              Group.of("20-59", 700_000, 0.05, 0.2, 0.005, 10),
              Group.of("60+", 100_000, 0.05, 0.2, 0.05, 10)),
          ContactMatrix.of(new double[][] {{4, 4, 0.5}, {1, 6, 0.5}, {1, 4, 2}}),
          Vaccination.of(0, 1000))
      .startDate(Optional.of(LocalDate.of(2021, 3, 1)))
      .build();

  private Readings() {}

  static TableSource source(Path folder, String rows) throws IOException {
    return TableSource.of(
        Files.writeString(folder.resolve("table.csv"), rows.replace(" / ", "\n")));
  }

  /** @throws InvalidInputException if the table is refused */
  static Inspection read(TableSource source, TableKind kind) {
    Inspection inspection = Inspection.of(source, Optional.of(kind), Optional.of(COUNTRY));
    if (inspection.fault().isPresent()) {
      throw inspection.fault().get();
    }
    return inspection;
  }

  static String total(TableSource source, TableKind kind) {
    return read(source, kind).findings().total().orElseThrow();
  }
}
