package org.vaxplan.model.keys;

import java.util.List;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.Delivery;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Vaccine;

/** The keys of an entry of {@code vaccination.vaccines}. */
public final class VaccineKeys {
  public static final KeySet<Vaccine> ALL = new KeySet<>(VaccineKeys::make);

  public static final Key<Vaccine, String> NAME = ALL.required(
      "name",
      Type.name("Name the vaccine, as in mRNA."),
      Vaccine::name,
      "Vaccine",
      "Its name in tables.");
  public static final Key<Vaccine, AgeBand> AGES = ALL.optional(
      "ages",
      Type.AGES,
      Vaccine::ages,
      "Ages",
      "Who may start it, such as 18+. Where this cuts a closed group, each of its years counts alike.");
  public static final Key<Vaccine, List<String>> TAGS = ALL.defaulted(
      "tags",
      Type.WORDS,
      List.of(),
      Vaccine::tags,
      "Tags",
      "It is for the groups with one of these tags, as well as for its ages.");
  public static final Key<Vaccine, List<String>> FOLLOWS = ALL.defaulted(
      "follows",
      Type.WORDS,
      List.of(),
      Vaccine::follows,
      "Follows",
      "Makes it a booster for those who have finished the course of one of these vaccines.");
  public static final Key<Vaccine, Double> PROTECTION_DAYS = ALL.optionalNumber(
      "protectionDays",
      Type.number(KeyRange.DURATION),
      Vaccine::protectionDays,
      "Protection days",
      "The mean days for which a dose protects. Unset, it protects for ever.");
  public static final Key<Vaccine, Double> WASTAGE = ALL.defaulted(
      "wastage",
      Type.SHARE,
      0.0,
      Vaccine::wastage,
      "Wastage",
      "The share of each delivery that is lost.");
  public static final Key<Vaccine, Double> COST = ALL.defaulted(
      "cost",
      Type.AMOUNT,
      0.0,
      Vaccine::cost,
      "Cost of a dose",
      "The cost of each dose given, with its administration. It needs economics.");
  public static final Key<Vaccine, List<Dose>> DOSES = ALL.required(
      "doses",
      Type.list(DoseKeys.ALL, 1, Vaccine.MAX_DOSES, "doses"),
      Vaccine::doses,
      "Doses",
      "The course, in order.");
  public static final Key<Vaccine, List<Delivery>> DELIVERIES = ALL.optional(
      "deliveries",
      Type.list(DeliveryKeys.ALL),
      Vaccine::deliveries,
      "Deliveries",
      "Doses that arrive, and are kept until used. Unset, only the capacity and the stock limit the vaccine.");

  private VaccineKeys() {}

  private static Vaccine make(Values<Vaccine> values) {
    return new Vaccine(
        values.get(NAME),
        values.get(DOSES),
        values.find(AGES),
        values.find(DELIVERIES),
        values.number(PROTECTION_DAYS),
        values.get(FOLLOWS),
        values.get(WASTAGE),
        values.get(TAGS),
        values.get(COST));
  }
}
