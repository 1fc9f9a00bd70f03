package org.vaxplan.model.kernel;

import java.util.ArrayList;
import java.util.List;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Efficacy;
import org.vaxplan.model.Group;
import org.vaxplan.model.Protection;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Status;
import org.vaxplan.model.Vaccine;

/** The statuses that a scenario's people can have, and each one's risks relative to the unvaccinated. */
final class StatusEffects {
  private final List<Vaccine> vaccines;
  private final boolean leaky;

  StatusEffects(Scenario scenario) {
    List<Vaccine> listed = scenario.vaccination().vaccines();
    Efficacy ofGroups =
        Efficacy.byGroup(scenario.groups().stream().map(Group::efficacy).toList());
    vaccines =
        listed.isEmpty() ? List.of(Vaccine.of("vaccine", List.of(Dose.of(ofGroups)))) : listed;
    leaky = scenario.vaccination().protection() == Protection.LEAKY;
  }

  /** The listed vaccines, or else the paper's, whose efficacy is each group's. */
  List<Vaccine> vaccines() {
    return vaccines;
  }

  /** The statuses of those whose last dose is this one; dose -1 stands for no dose. */
  List<Status> after(int vaccine, int dose) {
    if (dose < 0) {
      return List.of(Status.NO_DOSE);
    }
    List<Status> statuses =
        new ArrayList<>(List.of(new Status(vaccine, dose, Status.Effect.PARTIAL)));
    if (!leaky) {
      statuses.add(new Status(vaccine, dose, Status.Effect.FULL));
    }
    if (vaccines.get(vaccine).protectionDays().isPresent()) {
      statuses.add(new Status(vaccine, dose, Status.Effect.WANED));
    }
    return statuses;
  }

  List<Status> all() {
    List<Status> statuses = new ArrayList<>(List.of(Status.NO_DOSE));
    for (int v = 0; v < vaccines.size(); v++) {
      for (int d = 0; d < vaccines.get(v).doses().size(); d++) {
        statuses.addAll(after(v, d));
      }
    }
    return statuses;
  }

  /** The share of a dose's takers whom it makes immune. */
  double immuneShare(int vaccine, int dose, int group) {
    return leaky ? 0 : vaccines.get(vaccine).doses().get(dose).infection().in(group);
  }

  double susceptibility(Status status, int group) {
    return switch (status.effect()) {
      case NONE, WANED -> 1;
      case PARTIAL -> leaky ? 1 - dose(status).infection().in(group) : 1;
      case FULL -> 0;
    };
  }

  double infectiousness(Status status, int group) {
    return status.effect() == Status.Effect.PARTIAL
        ? 1 - dose(status).transmission().in(group)
        : 1;
  }

  /** The factor on a case's fatality and on its risk of intensive care. */
  double severity(Status status, int group) {
    return status.effect() == Status.Effect.PARTIAL ? dose(status).severity(group) : 1;
  }

  private Dose dose(Status status) {
    return vaccines.get(status.vaccine()).doses().get(status.dose());
  }
}
