package org.vaxplan.model.keys;

import java.util.Optional;
import org.vaxplan.model.GivenDoses;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccine;

/** The keys of an entry of {@code vaccination.given}. */
public final class GivenKeys {
  public static final KeySet<GivenDoses> ALL = new KeySet<>(GivenKeys::make);

  public static final Key<GivenDoses, Integer> DAY = ALL.required(
      "day",
      Type.whole(KeyRange.between(-Scenario.MAX_DAYS, -1)),
      GivenDoses::day,
      "Day",
      "When the doses were given; -1 is the day before day 0.");
  public static final Key<GivenDoses, String> REGION = ALL.optional(
      "region",
      Type.TEXT,
      GivenDoses::region,
      "Region",
      "The region's name, where the scenario has regions.");
  public static final Key<GivenDoses, String> GROUP =
      ALL.required("group", Type.TEXT, GivenDoses::group, "Group", "The group's name.");
  public static final Key<GivenDoses, String> VACCINE = ALL.optional(
      "vaccine",
      Type.TEXT,
      GivenDoses::vaccine,
      "Vaccine",
      "The vaccine's name. It may be left out if there is only one.");
  public static final Key<GivenDoses, Integer> DOSE = ALL.optional(
      "dose",
      Type.whole(KeyRange.between(1, Vaccine.MAX_DOSES)),
      given -> Optional.of(given.dose()),
      "Dose",
      "The number in the course, counted from 1. Unset, it is the first.");
  public static final Key<GivenDoses, Double> DOSES = ALL.required(
      "doses", Type.AMOUNT, GivenDoses::doses, "Doses", "How many were given on that day.");

  private GivenKeys() {}

  private static GivenDoses make(Values<GivenDoses> values) {
    return new GivenDoses(
        values.get(DAY),
        values.get(GROUP),
        values.find(VACCINE),
        values.find(DOSE).orElse(1),
        values.get(DOSES),
        values.find(REGION));
  }
}
