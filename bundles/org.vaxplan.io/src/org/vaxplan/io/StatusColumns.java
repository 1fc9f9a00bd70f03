package org.vaxplan.io;

import java.util.Arrays;
import java.util.List;
import org.vaxplan.model.Compartment;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Stage;
import org.vaxplan.model.Status;
import org.vaxplan.model.Vaccine;
import org.vaxplan.model.kernel.Block;
import org.vaxplan.model.kernel.StateLayout;

/** The names by which tables tell vaccines, doses and statuses apart. */
public final class StatusColumns {
  /** The doses of one kind before the day. */
  public static final String GIVEN = "dosesGiven";

  /** The doses of one kind whose takers are ill or have died. */
  public static final String WAITING = "dosesWaiting";

  private StatusColumns() {}

  /** A vaccine's name; the paper's single dose is just {@code vaccine}. */
  public static String vaccine(Scenario scenario, int vaccine) {
    List<Vaccine> listed = scenario.vaccination().vaccines();
    return listed.isEmpty() ? "vaccine" : listed.get(vaccine).name();
  }

  /** The column of one kind of dose, such as {@code dosesGiven:mRNA:2}. */
  public static String ofDose(String what, Scenario scenario, int vaccine, int dose) {
    return what + ":" + vaccine(scenario, vaccine) + ":" + (dose + 1);
  }

  /** The column of vaccinated people, such as {@code recovered:mRNA:2} or {@code susceptible:mRNA:1:waned}. */
  public static String of(Block block, Scenario scenario) {
    Status status = block.status();
    return ofDose(block.stage().key(), scenario, status.vaccine(), status.dose())
        + switch (status.effect()) {
          case FULL -> ":immune";
          case WANED -> ":waned";
          default -> "";
        };
  }

  /** The blocks that need a column of their own; none where the compartments say all. */
  public static List<Block> blocks(StateLayout layout) {
    return layout.offsets(Stage.RECOVERED).length == 1
        ? List.of()
        : layout.blocks().stream().filter(block -> block.status().isDosed()).toList();
  }

  /** The stages that lie in none of the five compartments. */
  public static List<Stage> furtherStages() {
    return Arrays.stream(Stage.values())
        .filter(stage ->
            Arrays.stream(Compartment.values()).noneMatch(new Block(stage, Status.NO_DOSE)::isIn))
        .toList();
  }
}
