package org.vaxplan.store.results;

import com.google.gson.JsonObject;
import java.util.Optional;
import org.vaxplan.model.Scenario;

/** Names a stratum, which is one group in one region, as tables do: by its group, and apart from that by its region. */
public final class Strata {
  private Strata() {}

  /** The group's name. */
  public static String group(Scenario scenario, int stratum) {
    return scenario.nationalGroups().get(scenario.groupOf(stratum)).name();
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
