package org.vaxplan.benchmarks;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Disease;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Efficacy;
import org.vaxplan.model.Group;
import org.vaxplan.model.Protection;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.Vaccine;

/**
 * A made-up epidemic whose truth is known. Its equations are written here, so that it shares no code with
 * the fit. Each count is Poisson-lognormal, and fewer deaths are reported at weekends.
 */
final class SimulatedEpidemic {
  /** The days from today that are forecast. */
  static final int AHEAD = 14;

  private static final List<String> AGES = List.of("0-24", "25-49", "50-69", "70+");
  private static final double[] SHARES = {0.29, 0.33, 0.25, 0.13};
  private static final double[] FATALITY = {0.00005, 0.0007, 0.007, 0.06};

  /** Its largest eigenvalue is about 13.06. */
  private static final double[][] CONTACTS = {
    {8, 4.5, 1.5, 0.4}, {4, 7, 2.5, 0.6}, {1.7, 3.3, 4, 0.9}, {0.9, 1.5, 1.7, 2}
  };

  private static final LocalDate START = LocalDate.of(2021, 1, 4);
  private static final double EFFICACY = 0.8;
  private static final int DAYS_TO_PROTECTION = 14;

  /** How the contacts change. */
  enum Contacts {
    /** Never. */
    STEADY,
    /** By a random 3% a week. */
    DRIFTING,
    /** By 10 to 25% up and down, in a cycle of five to twelve months. */
    SEASONAL,
    /** By a lockdown at least four weeks ago, which may have been eased since then. */
    LOCKDOWN,
    /** By a lockdown in the last four weeks, which the deaths hardly show yet. */
    RECENT_LOCKDOWN,
    /** By a lockdown two to four weeks ago, which the cases do show. */
    LOCKDOWN_WEEKS_AGO
  }

  private final SplittableRandom random;
  private final int today;
  private final double people;
  private final double latentDays;
  private final double infectiousDays;
  private final double deathDelayDays;
  private final double seeded;
  private final int startDay;
  private final double capacity;
  private final double[][] deaths;
  private final double[][] doses;
  private final double[] infections;
  private final int[][] reported;
  private final double[] cases;

  private SimulatedEpidemic(Contacts contacts, int delayStages, SplittableRandom random) {
    this.random = random;
    today = random.nextInt(60, 181);
    people = Math.pow(10, random.nextDouble(6.3, 7.5));
    latentDays = random.nextDouble(2, 4);
    infectiousDays = random.nextDouble(4, 7);
    deathDelayDays = random.nextDouble(7, 16);
    seeded = Math.pow(10, random.nextDouble(-4.5, -3));
    startDay = random.nextInt(30, 240);
    capacity = Math.rint(people * random.nextDouble(0.001, 0.005));
    deaths = new double[today + AHEAD][AGES.size()];
    doses = new double[today + AHEAD][AGES.size()];
    infections = new double[today + AHEAD];
    simulate(reproduction(contacts), delayStages);
    reported = report(random.nextDouble(0.05, 0.3));
    cases = confirm();
  }

  /** The epidemic of this number. It had at least 100 deaths in the two weeks before today. */
  static SimulatedEpidemic of(Contacts contacts, int delayStages, int number) {
    SplittableRandom random = new SplittableRandom(number);
    while (true) {
      SimulatedEpidemic epidemic = new SimulatedEpidemic(contacts, delayStages, random.split());
      if (epidemic.trueDeaths(epidemic.today - AHEAD) >= 100) {
        return epidemic;
      }
    }
  }

  int today() {
    return today;
  }

  /** The deaths of the 14 days from this one, without noise. */
  double trueDeaths(int from) {
    return Arrays.stream(deaths, from, from + AHEAD)
        .flatMapToDouble(Arrays::stream)
        .sum();
  }

  /** The same as they are reported. */
  int reportedDeaths(int from) {
    return Arrays.stream(reported, from, from + AHEAD)
        .flatMapToInt(Arrays::stream)
        .sum();
  }

  /** The table of the deaths and the doses before today. */
  String csv() {
    StringBuilder text = new StringBuilder("day,age,deaths,doses\n");
    for (int day = 0; day < today; day++) {
      for (int k = 0; k < AGES.size(); k++) {
        text.append(day + "," + AGES.get(k) + "," + reported[day][k] + "," + doses[day][k] + "\n");
      }
    }
    return text.toString();
  }

  /** The table of the deaths by whole weeks, of which the last ends yesterday. */
  String weeklyCsv() {
    StringBuilder text = new StringBuilder("week_ending,age,deaths\n");
    for (int end = today % 7 + 7; end <= today; end += 7) {
      for (int group = 0; group < AGES.size(); group++) {
        int k = group;
        text.append(START.plusDays(end - 1) + "," + AGES.get(k) + ","
            + Arrays.stream(reported, end - 7, end).mapToInt(day -> day[k]).sum() + "\n");
      }
    }
    return text.toString();
  }

  /** The table of the confirmed cases before today, without ages. */
  String casesCsv() {
    return IntStream.range(0, today)
        .mapToObj(day -> day + "," + Math.round(cases[day]) + "\n")
        .collect(Collectors.joining("", "day,cases\n", ""));
  }

  /** Whether any dose was given before today. */
  boolean hasDoses() {
    return startDay < today;
  }

  /** What an analyst would start from: the right disease, but neither its transmission nor its infected. */
  Scenario guess() {
    List<Group> groups = IntStream.range(0, AGES.size())
        .mapToObj(k -> Group.of(
                AGES.get(k),
                people * SHARES[k],
                0.02,
                (1 - FATALITY[k]) / infectiousDays,
                FATALITY[k] / infectiousDays,
                1e-4 * people * SHARES[k])
            .withExposed(0.5e-4 * people * SHARES[k]))
        .toList();
    Vaccine vaccine = Vaccine.of(
        "Vaccine",
        List.of(Dose.of(Efficacy.of(EFFICACY)).withDaysToProtection(DAYS_TO_PROTECTION)));
    return Scenario.builder(
            "Simulated",
            300,
            groups,
            ContactMatrix.of(CONTACTS),
            Vaccination.of(startDay, capacity)
                .withProtection(Protection.LEAKY)
                .withVaccines(List.of(vaccine)))
        .startDate(Optional.of(START))
        .disease(Disease.PLAIN
            .with(Disease.Key.LATENT_DAYS, latentDays)
            .with(Disease.Key.DEATH_DELAY_DAYS, deathDelayDays))
        .build();
  }

  /** R0 with each day's contacts. */
  private double[] reproduction(Contacts contacts) {
    double[] r0 = new double[deaths.length];
    Arrays.fill(r0, random.nextDouble(1.15, 1.9));
    if (contacts == Contacts.DRIFTING) {
      for (int day = 1; day < r0.length; day++) {
        r0[day] = r0[day - 1] * Math.exp(0.03 / Math.sqrt(7) * random.nextGaussian());
      }
    } else if (contacts == Contacts.SEASONAL) {
      double swing = random.nextDouble(0.1, 0.25);
      double cycle = random.nextDouble(150, 365);
      double phase = random.nextDouble();
      Arrays.setAll(
          r0, day -> r0[day] * (1 + swing * Math.sin(2 * Math.PI * (phase + day / cycle))));
    } else if (contacts != Contacts.STEADY) {
      int day = contacts == Contacts.LOCKDOWN
          ? random.nextInt(20, today - 27)
          : random.nextInt(today - 27, contacts == Contacts.RECENT_LOCKDOWN ? today : today - 13);
      double during = random.nextDouble(0.7, 1.1);
      int eased = day + random.nextInt(30, 90);
      Arrays.fill(r0, day, r0.length, during);
      if (eased <= today - 28) {
        Arrays.fill(r0, eased, r0.length, during * random.nextDouble(1.1, 1.4));
      }
    }
    return r0;
  }

  private void simulate(double[] r0, int delayStages) {
    int n = AGES.size();
    double[] susceptibility = random.doubles(n, 0.85, 1.15).toArray();
    double[] infectious = byGroup(seeded);
    double[] exposed = byGroup(seeded * latentDays / infectiousDays);
    double[] susceptible = byGroup(1 - seeded * (1 + latentDays / infectiousDays));
    double[] vaccinated = new double[n];
    double[] unprotected = byGroup(1);
    double[] willing = byGroup(0.85);
    double[][] dying = new double[delayStages][n];
    for (int day = 0; day < deaths.length; day++) {
      double[] spreading = infectious.clone();
      double left = day < startDay ? 0 : capacity;
      for (int k = n - 1; k >= 0; k--) {
        double force = 0;
        for (int j = 0; j < n; j++) {
          force += CONTACTS[k][j] * spreading[j] / (people * SHARES[j]);
        }
        force *= susceptibility[k] * r0[day] / 13.06 / infectiousDays;
        double infected = force * (susceptible[k] + (1 - EFFICACY) * vaccinated[k]);
        infections[day] += infected;
        susceptible[k] *= 1 - force;
        vaccinated[k] *= 1 - (1 - EFFICACY) * force;
        double passing = FATALITY[k] * infectious[k] / infectiousDays;
        for (double[] stage : dying) {
          double leaving = stage[k] * delayStages / deathDelayDays;
          stage[k] += passing - leaving;
          passing = leaving;
        }
        deaths[day][k] = passing;
        infectious[k] += exposed[k] / latentDays - infectious[k] / infectiousDays;
        exposed[k] += infected - exposed[k] / latentDays;
        doses[day][k] = Math.floor(Math.min(left, willing[k]));
        left -= doses[day][k];
        willing[k] -= doses[day][k];
        double working = day < DAYS_TO_PROTECTION ? 0 : doses[day - DAYS_TO_PROTECTION][k];
        vaccinated[k] += susceptible[k] * working / unprotected[k];
        susceptible[k] *= 1 - working / unprotected[k];
        unprotected[k] -= working;
      }
    }
  }

  /** @param noise the standard deviation of the logarithm of a day's mean */
  private int[][] report(double noise) {
    int[][] counts = new int[deaths.length][AGES.size()];
    for (int day = 0; day < deaths.length; day++) {
      double factor =
          (day % 7 < 5 ? 1.06 : 0.85) * Math.exp(noise * random.nextGaussian() - noise * noise / 2);
      for (int k = 0; k < AGES.size(); k++) {
        for (double time = random.nextExponential();
            time < factor * deaths[day][k];
            time += random.nextExponential()) {
          counts[day][k]++;
        }
      }
    }
    return counts;
  }

  /** A fifth to a half of the infections, a share that drifts by 3% a week, are confirmed after 5 to 9 days. */
  private double[] confirm() {
    double share = random.nextDouble(0.2, 0.5);
    double delay = random.nextDouble(5, 9);
    double noise = random.nextDouble(0.05, 0.3);
    double[] waiting = new double[random.nextInt(2, 5)];
    double[] counts = new double[today];
    for (int day = 0; day < today; day++) {
      double passing = infections[day];
      for (int stage = 0; stage < waiting.length; stage++) {
        double leaving = waiting[stage] * waiting.length / delay;
        waiting[stage] += passing - leaving;
        passing = leaving;
      }
      share *= Math.exp(0.03 / Math.sqrt(7) * random.nextGaussian());
      double mean = share
          * passing
          * (day % 7 < 5 ? 1.16 : 0.6)
          * Math.exp(noise * random.nextGaussian() - noise * noise / 2);
      counts[day] = Math.max(0, mean + Math.sqrt(mean) * random.nextGaussian());
    }
    return counts;
  }

  private double[] byGroup(double share) {
    return Arrays.stream(SHARES).map(part -> share * people * part).toArray();
  }
}
