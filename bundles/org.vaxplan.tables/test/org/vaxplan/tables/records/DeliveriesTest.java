package org.vaxplan.tables.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaxplan.model.Delivery;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Efficacy;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccine;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.guessing.Guesser;

class DeliveriesTest {
  @TempDir
  Path folder;

  private final Remarks remarks = new Remarks();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DATE,TYPE,TO,VIALS,DOSES 2021-01-03,Pfizer/BioNTech,Stock,200,1000 2021-01-05,Pfizer/BioNTech,Stock,-80,-400 2021-01-05,Pfizer/BioNTech,North,80,400 2021-01-09,Pfizer/BioNTech,North,100,500 2021-01-09,Janssen,North,14,70",
        "date,Comirnaty,J&J,Razem 2021-01-03,1000,0,1000 2021-01-09,500,70,570",
        "day,vaccine,cumulative 2,pfizer,1000  8,pfizer,1500 8,johnson,70",
        "date,vaccine,n 2021-01-03,Pfizer,1000 2021-01-09,Pfizer,800 2021-01-12,Pfizer,-300 2021-01-09,Janssen,70"
      })
  void everyLayoutGivesTheSameDeliveries(String rows) throws IOException {
    assertThat(onto(Towns.WITH_VACCINES, Towns.table(folder, rows)))
        .containsExactly(
            List.of(new Delivery(2, 1000), new Delivery(8, 500)), List.of(new Delivery(8, 70)));
  }

  @Test
  void anUnknownVaccineIsMappedOrSkipped() throws IOException {
    TableSource source =
        Towns.table(folder, "date,vaccine,n 2021-01-03,Pfizer,1000 2021-01-04,Oneshot,70");
    assertThatThrownBy(() -> onto(Towns.WITH_VACCINES, source))
        .hasMessageContainingAll("row 3", "map=Oneshot=", "skip=Oneshot");
    assertThat(onto(
                Towns.WITH_VACCINES,
                source.withLabels(List.of("Oneshot=Johnson&Johnson"), List.of()))
            .get(1))
        .containsExactly(new Delivery(3, 70));
    assertThat(onto(Towns.WITH_VACCINES, source.withLabels(List.of(), List.of("Oneshot")))
            .get(1))
        .isEmpty();
    assertThat(remarks.warnings())
        .singleElement()
        .asString()
        .contains("Johnson&Johnson, which therefore has no supply");
  }

  @Test
  void dosesFromBeforeDay0AreInStoreOnIt() throws IOException {
    assertThat(onto(
                Towns.WITH_VACCINES,
                Towns.table(folder, "date,vaccine,n 2020-12-20,Pfizer,10 2021-01-01,Pfizer,5"))
            .get(0))
        .containsExactly(new Delivery(0, 15));
    assertThat(remarks.warnings().toString()).contains("10 doses arrived before day 0");
  }

  @Test
  void deliveriesAfterTheLastDayAloneAreRefused() {
    assertThatThrownBy(() ->
            onto(Towns.WITH_VACCINES, Towns.table(folder, "date,vaccine,n 2022-01-03,Pfizer,10")))
        .hasMessageContaining("after the scenario's last day");
  }

  @Test
  void aScenarioWithoutVaccinesKeepsItsEfficacy() throws IOException {
    Scenario town =
        Towns.TOWN.toBuilder().eachGroup(group -> group.withEfficacy(0.8)).build();
    Scenario supplied = new Deliveries(
            Guesser.open(
                Towns.table(folder, "date,doses 2021-05-01,10 2021-05-04,5"), "deliveries"),
            Optional.of(town),
            remarks)
        .onto(town);
    assertThat(supplied.vaccination().vaccines())
        .containsExactly(Vaccine.of("vaccine", List.of(Dose.of(Efficacy.of(0.8))))
            .withDeliveries(List.of(new Delivery(2, 10), new Delivery(5, 5))));
    assertThat(supplied.startDate()).contains(LocalDate.of(2021, 4, 29));
  }

  private List<List<Delivery>> onto(Scenario scenario, TableSource source) {
    return new Deliveries(Guesser.open(source, "deliveries"), Optional.of(scenario), remarks)
        .onto(scenario).vaccination().vaccines().stream()
            .map(vaccine -> vaccine.deliveries().orElseThrow())
            .toList();
  }
}
