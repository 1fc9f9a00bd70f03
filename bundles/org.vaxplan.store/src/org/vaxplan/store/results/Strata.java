package org.vaxplan.store.results;

import com.google.gson.JsonObject;
import java.util.Optional;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccine;

/** Names a stratum, which is one group in one region, as tables do: by its group, and apart from that by its region. */
public final class Strata {
  private Strata() {}

  /** The group's name. */
  public static String group(Scenario scenario, int stratum) {
    return scenario.nationalGroups().get(scenario.groupOf(stratum)).name();
  }

  /** The group's name or, if a vaccine's ages cut the group, the ages in it that may have that vaccine. */
  public static String invited(Scenario scenario, int stratum, int vaccine) {
    Group group = scenario.groups().get(stratum);
    return scenario.vaccination().vaccines().stream()
        .skip(vaccine)
        .findFirst()
        .filter(listed -> listed.reach(group) > 0 && listed.reach(group) < 1)
        .flatMap(Vaccine::ages)
        .flatMap(allowed -> group
            .ages()
            .map(own -> new AgeBand(
                Math.max(own.from(), allowed.from()), Math.min(own.until(), allowed.until()))))
        .map(ages -> group(scenario, stratum).equals(group.ages().orElseThrow().label())
            ? ages.label()
            : group(scenario, stratum) + ", aged " + ages.label())
        .orElse(group(scenario, stratum));
  }

  /** The region's name, if the scenario has regions. */
  static Optional<String> region(Scenario scenario, int stratum) {
    return scenario.regions().isEmpty()
        ? Optional.empty()
        : Optional.of(scenario.regions().get(scenario.regionOf(stratum)).name());
  }

  /** A new object with the keys {@code group} and, if there are regions, {@code region}. */
  static JsonObject json(Scenario scenario, int stratum) {
    JsonObject json = new JsonObject();
    json.addProperty("group", group(scenario, stratum));
    region(scenario, stratum).ifPresent(name -> json.addProperty("region", name));
    return json;
  }
}
