package org.vaxplan.model.kernel;

import java.util.Optional;
import org.vaxplan.model.DoseAllocation;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;

/** The doses that a rule draws on, day after day of one run. They keep the longest gaps by {@link Appointments}. */
public final class RuleDoses {
  private final DoseIndex index;
  private final int lastDay;
  private final Optional<Appointments> appointments;

  /** Starts a run. */
  public RuleDoses(Scenario scenario) {
    index = DoseIndex.of(scenario);
    lastDay = scenario.days();
    boolean promises = scenario.vaccination().vaccines().stream()
        .flatMap(vaccine -> vaccine.doses().stream())
        .anyMatch(dose -> dose.withinDays().isPresent());
    appointments =
        promises ? Optional.of(new Appointments(DoseLimits.of(scenario))) : Optional.empty();
  }

  /** Gives the day's appointments out of a fresh allocation, and returns the source of the day's other doses. */
  public DoseSource open(State state, DoseAllocation allocation) {
    DoseSource today = new AllocationSource(allocation, index);
    if (appointments.isEmpty() || state.day() >= lastDay) {
      return today;
    }
    appointments.get().open(state.day(), DoseRecord.of(state, index), today);
    return appointments.get();
  }
}
