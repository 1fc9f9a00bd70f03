package org.vaxplan.tables.records;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccination;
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

  private Towns() {}

  /** Rows are separated by spaces. */
  static TableSource table(Path folder, String rows) throws IOException {
    return TableSource.of(
        Files.writeString(folder.resolve("records.csv"), rows.replace(' ', '\n')));
  }
}
