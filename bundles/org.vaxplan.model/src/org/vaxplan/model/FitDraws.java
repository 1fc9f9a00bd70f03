package org.vaxplan.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The uncertainty that a fit to reported counts leaves, as a sample of scenarios that explain those
 * counts about equally well. Each draw is taken whole, which keeps the correlations: one with more
 * infected people at the start also has less transmission, for example.
 *
 * @param lastDay the last day whose counts were fitted
 * @param contactDays the days from which each of a draw's contact factors holds, in order
 * @param smoothFactors for each of those days, what the smooth contact factor has multiplied the
 *     starting scenario's contacts by; empty if none was fitted
 * @param draws factors on the fitted scenario, each in the order that {@link #multiply} takes
 * @param overdispersion the squared relative error of a day's reported deaths, beyond chance; 0 if it is not known
 * @param regionDays the days from which each of a region's own factors holds, in order; none if those were not fitted
 * @noreference Not API.
 */
public record FitDraws(
    int lastDay,
    List<Integer> contactDays,
    List<Double> smoothFactors,
    List<List<Double>> draws,
    double overdispersion,
    List<Integer> regionDays) {
  /** Checks the ranges. */
  public FitDraws {
    Check.day("lastDay", lastDay);
    Check.nonNegative("overdispersion", overdispersion);
    contactDays = List.copyOf(contactDays);
    smoothFactors = List.copyOf(smoothFactors);
    draws = List.copyOf(draws.stream().map(draw -> List.copyOf(draw)).toList());
    regionDays = List.copyOf(regionDays);
    checkOrder("contactDays", contactDays);
    checkOrder("regionDays", regionDays);
    if (!smoothFactors.isEmpty() && smoothFactors.size() != contactDays.size()
        || !smoothFactors.stream().allMatch(factor -> factor > 0)) {
      throw new InvalidInputException(
          "smoothFactors", "give a number above 0 for each of the contactDays, or fit again.");
    }
    if (draws.isEmpty()) {
      throw new InvalidInputException("draws", "there are none. Remove the key fit, or fit again.");
    }
    for (int i = 0; i < draws.size(); i++) {
      String place = "draws[" + i + "]";
      draws.get(i).forEach(factor -> Check.nonNegative(place, factor));
    }
  }

  /** Draws of a fit whose noise is not known. */
  public FitDraws(
      int lastDay,
      List<Integer> contactDays,
      List<Double> smoothFactors,
      List<List<Double>> draws) {
    this(lastDay, contactDays, smoothFactors, draws, 0);
  }

  /** Draws without factors on the regions. */
  public FitDraws(
      int lastDay,
      List<Integer> contactDays,
      List<Double> smoothFactors,
      List<List<Double>> draws,
      double overdispersion) {
    this(lastDay, contactDays, smoothFactors, draws, overdispersion, List.of());
  }

  /**
   * A scenario with some of its values multiplied.
   *
   * @param factors one for each group's transmission, then one for each group's infected and
   *     exposed people on day 0, then one for the contacts from each of the days until the next,
   *     then the same for each region and each of the regions' days, and then perhaps one for the share of all infected who die
   * @throws InvalidInputException if a value leaves its range
   */
  public static Scenario multiply(
      Scenario scenario, List<Integer> contactDays, List<Integer> regionDays, double[] factors) {
    int n = scenario.size();
    int regional = 2 * n + contactDays.size();
    int end = regional + scenario.regions().size() * regionDays.size();
    List<Group> groups = new ArrayList<>();
    for (Group group : scenario.groups()) {
      int k = groups.size();
      groups.add((factors.length > end ? withFatality(group, factors[end]) : group)
          .withTransmission(group.transmission() * factors[k])
          .withExposed(group.exposed() * factors[n + k])
          .withInfected(group.infected() * factors[n + k]));
    }
    List<Region> regions = new ArrayList<>();
    for (Region region : regionDays.isEmpty() ? List.<Region>of() : scenario.regions()) {
      int first = regional + regions.size() * regionDays.size();
      regions.add(region.withContactChanges(multiplyContacts(
          region.contactChanges(),
          regionDays,
          Arrays.copyOfRange(factors, first, first + regionDays.size()))));
    }
    return (regions.isEmpty() ? scenario.toBuilder() : scenario.toBuilder().regions(regions))
        .groups(groups)
        .contactChanges(
            multiplyContacts(scenario, contactDays, Arrays.copyOfRange(factors, 2 * n, regional)))
        .build();
  }

  /** The same without factors on the regions. */
  public static Scenario multiply(Scenario scenario, List<Integer> contactDays, double[] factors) {
    return multiply(scenario, contactDays, List.of(), factors);
  }

  /** A scenario's contact changes, with its contacts multiplied from each of some days until the next. */
  public static List<ContactChange> multiplyContacts(
      Scenario scenario, List<Integer> days, double[] factors) {
    return multiplyContacts(scenario.contactChanges(), days, factors);
  }

  private static List<ContactChange> multiplyContacts(
      List<ContactChange> own, List<Integer> days, double[] factors) {
    List<ContactChange> changes = new ArrayList<>();
    ContactChange holding = new ContactChange(0, 1);
    double factor = 1;
    int i = 0;
    int j = 0;
    while (i < own.size() || j < days.size()) {
      int day = Math.min(
          i < own.size() ? own.get(i).day() : Integer.MAX_VALUE,
          j < days.size() ? days.get(j) : Integer.MAX_VALUE);
      if (i < own.size() && own.get(i).day() == day) {
        holding = own.get(i++);
      }
      if (j < days.size() && days.get(j) == day) {
        factor = factors[j++];
      }
      changes.add(new ContactChange(day, holding.factor() * factor, holding.contacts()));
    }
    return changes;
  }

  /** One draw of the fitted scenario. */
  public Scenario draw(Scenario fitted, int index) {
    return multiply(
        fitted.toBuilder().uncertainty(Uncertainty.NONE).build(),
        contactDays,
        regionDays,
        draws.get(index).stream().mapToDouble(Double::doubleValue).toArray());
  }

  /** The contact changes that the scenario had before a smooth factor was fitted to it. */
  public List<ContactChange> startingChanges(Scenario fitted) {
    if (smoothFactors.isEmpty()) {
      return fitted.contactChanges();
    }
    List<ContactChange> changes = new ArrayList<>();
    ContactChange holding = new ContactChange(0, 1);
    double[] inverse = smoothFactors.stream().mapToDouble(factor -> 1 / factor).toArray();
    for (ContactChange change : multiplyContacts(fitted, contactDays, inverse)) {
      // Twelve decimals drop the rounding error of the division.
      double factor = Math.rint(change.factor() * 1e12) / 1e12;
      if (factor != holding.factor() || !change.contacts().equals(holding.contacts())) {
        holding = change.withFactor(factor);
        changes.add(holding);
      }
    }
    return changes;
  }

  void checkAgainst(Scenario scenario) {
    int expected =
        2 * scenario.size() + contactDays.size() + scenario.regions().size() * regionDays.size();
    for (int i = 0; i < draws.size(); i++) {
      if (draws.get(i).size() != expected && draws.get(i).size() != expected + 1) {
        throw new InvalidInputException(
            "uncertainty.fit.draws[" + i + "]",
            "it has " + draws.get(i).size() + " numbers, but this scenario needs " + expected
                + ", so the fit was made for other groups. Remove uncertainty.fit, and fit again.");
      }
    }
  }

  /** People stay infectious for as long as before. */
  private static Group withFatality(Group group, double factor) {
    double death = Math.min(group.removalRate(), group.deathRate() * factor);
    return group.withRates(Math.max(0, Math.min(group.removalRate(), 1 - 1e-15) - death), death);
  }

  private static void checkOrder(String key, List<Integer> days) {
    for (int j = 0; j < days.size(); j++) {
      Check.between(
          key + "[" + j + "]", days.get(j), j == 0 ? 0 : days.get(j - 1) + 1, Scenario.MAX_DAYS);
    }
  }
}
