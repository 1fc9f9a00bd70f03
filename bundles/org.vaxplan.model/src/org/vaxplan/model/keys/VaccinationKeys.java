package org.vaxplan.model.keys;

import java.util.List;
import org.vaxplan.model.CapacityChange;
import org.vaxplan.model.GivenDoses;
import org.vaxplan.model.Protection;
import org.vaxplan.model.StopRule;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.Vaccine;

/** The keys of {@code vaccination}. */
public final class VaccinationKeys {
  public static final KeySet<Vaccination> ALL = new KeySet<>(VaccinationKeys::make);

  public static final Key<Vaccination, Integer> START_DAY = ALL.required(
      "startDay",
      Type.DAY,
      Vaccination::startDay,
      "Start day",
      "The first day with doses; outcomes count from it.");
  public static final Key<Vaccination, Double> DAILY_CAPACITY = ALL.required(
      "dailyCapacity",
      Type.AMOUNT,
      Vaccination::dailyCapacity,
      "Daily capacity",
      "Doses a day, of all vaccines together.");
  public static final Key<Vaccination, Protection> PROTECTION = ALL.defaulted(
      "protection",
      Type.choice(List.of(Protection.values()), Protection::key),
      Protection.ALL_OR_NOTHING,
      Vaccination::protection,
      "Protection",
      "Whether a dose fully protects some of the vaccinated, or lowers the risk of all (leaky).");
  public static final Key<Vaccination, StopRule> STOP = ALL.defaulted(
      "stop",
      Type.choice(List.of(StopRule.values()), StopRule::key),
      StopRule.WHEN_SAFE,
      Vaccination::stop,
      "Stop",
      "When the doses end before the last day.");
  public static final Key<Vaccination, Double> STOCK = ALL.optionalNumber(
      "stock", Type.AMOUNT, Vaccination::stock, "Stock", "The most doses in all.");
  public static final Key<Vaccination, Double> BUDGET = ALL.optionalNumber(
      "budget",
      Type.AMOUNT,
      Vaccination::budget,
      "Budget",
      "The most that is spent on doses. It needs economics and the vaccines' costs.");
  public static final Key<Vaccination, Integer> BATCH = ALL.defaulted(
      "batch",
      Type.whole(KeyRange.between(1, 1_000_000)),
      1,
      Vaccination::batch,
      "Batch",
      "The week's plan hands out whole multiples of this many doses.");
  public static final Key<Vaccination, Double> FAIR_SHARE = ALL.defaulted(
      "fairShare",
      Type.SHARE,
      0.0,
      Vaccination::fairShare,
      "Fair share",
      "A promise to the regions: at the end of each week, each has had at least this much of its population's share of all doses so far, or as many as it could take.");
  public static final Key<Vaccination, List<CapacityChange>> CAPACITY_CHANGES = ALL.defaulted(
      "capacityChanges",
      Type.list(CapacityChangeKeys.ALL),
      List.of(),
      Vaccination::capacityChanges,
      "Changes of capacity",
      "Later daily capacities.");
  public static final Key<Vaccination, List<Vaccine>> VACCINES = ALL.defaulted(
      "vaccines",
      Type.list(VaccineKeys.ALL, 0, Vaccination.MAX_VACCINES, "vaccines"),
      List.of(),
      Vaccination::vaccines,
      "Vaccines",
      "The products. Unset, there is a single dose with each group's efficacy.");
  public static final Key<Vaccination, List<GivenDoses>> GIVEN = ALL.defaulted(
      "given",
      Type.list(GivenKeys.ALL),
      List.of(),
      Vaccination::given,
      "Earlier doses",
      "Doses before day 0. They protect, wane, fall due and count towards uptake, and use no delivery or stock.");

  private VaccinationKeys() {}

  private static Vaccination make(Values<Vaccination> values) {
    return new Vaccination(
        values.get(START_DAY),
        values.get(DAILY_CAPACITY),
        values.get(PROTECTION),
        values.number(STOCK),
        values.get(CAPACITY_CHANGES),
        values.get(VACCINES),
        values.get(STOP),
        values.get(BATCH),
        values.get(GIVEN),
        values.number(BUDGET),
        values.get(FAIR_SHARE));
  }
}
