package org.vaxplan.model.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Keeps the longest gaps, as a vaccination centre does: a dose is given only together with an appointment for
 * each later dose that it promises. An appointment holds its day's capacity and reach, and its dose of the known
 * deliveries. It is made for the latest day that is free, and cancelled if the dose is given sooner. Whatever is
 * asked of this source, therefore, nobody becomes overdue who need not. Not thread-safe.
 */
public final class Appointments implements DoseSource {
  private final DoseLimits limits;
  private final DoseIndex index;
  private final int n;
  private final int[] everyGroup;
  private final Bookings bookings;

  /** For each kind, the kind that it promises; -1 if there is none. */
  private final int[] promised;

  /** For each kind that is promised, the longest gap of some group; all groups have the same days. */
  private final Limit[] gapOfKind;

  /** For each column, the share of the dose before for which it is promised. */
  private final double[] shares;

  /** The running totals that the bookings count on for today's start. */
  private final double[] expected;

  /** The course being booked: an appointment that is cancelled, today's dose, and the doses that it promises. */
  private final int[] days;

  private final int[] kinds;
  private final double[] totals;

  /** For each place in that course and each day, the number of the last search that found it full. */
  private final int[][] full;

  /** For each kind, the first day whose appointments the supply cannot bring forward to today. */
  private final int[] unaffordable;

  /** For each kind, whether no more room can be made today for the dose that it promises. */
  private final boolean[] crowded;

  /** The gaps whose doses promise no further one, so that their appointments can be moved. */
  private final List<Limit> lastOfCourses;

  private double[][] plan = new double[0][];
  private int planFrom;
  private int search;
  private boolean outOfSupply;
  private boolean started;
  private DoseSource source = this;
  private DoseRecord record = (day, column) -> 0;

  /** Starts with no appointments; the first day that is opened makes those for the doses before it. */
  public Appointments(DoseLimits limits) {
    this.limits = limits;
    index = limits.index();
    n = index.groups();
    everyGroup = IntStream.range(0, n).toArray();
    bookings = new Bookings(limits);
    promised = new int[index.kinds()];
    gapOfKind = new Limit[index.kinds()];
    shares = new double[index.columns()];
    expected = new double[index.columns()];
    unaffordable = new int[index.kinds()];
    Arrays.fill(promised, -1);
    for (Limit gap : limits.longestGaps()) {
      int kind = gap.subject() / n;
      gapOfKind[kind] = gap;
      shares[gap.subject()] = gap.share();
      Arrays.stream(index.before(kind)).forEach(before -> promised[before] = kind);
    }
    crowded = new boolean[index.kinds()];
    lastOfCourses = limits.longestGaps().stream()
        .filter(gap -> promised[gap.subject() / n] < 0)
        .toList();
    days = new int[index.kinds() + 2];
    kinds = new int[days.length];
    totals = new double[days.length];
    full = new int[days.length][limits.days()];
  }

  /** Makes the appointments for the doses before a day, with the supply that the scenario then has. */
  public void start(int day, DoseRecord before) {
    bookings.clear(day, before);
    bookOwed(before);
  }

  /** Takes over the appointments of another under the same limits, which has been started and not opened. */
  public void copyFrom(Appointments other) {
    bookings.copyFrom(other.bookings);
    System.arraycopy(other.expected, 0, expected, 0, expected.length);
    started = true;
  }

  /**
   * Makes new appointments first for the days on which a plan has those doses, so that a plan within the limits is given as it is.
   *
   * @param doses by day from the first, and by column; none if there is no plan
   */
  public void prefer(int firstDay, double[][] doses) {
    planFrom = firstDay;
    plan = doses;
  }

  /** The doses of a column that are booked for a day. */
  public double booked(int day, int column) {
    return day < limits.days() ? bookings.booked(day, column) : 0;
  }

  /**
   * Starts a day before the scenario's last, and gives the doses that are booked for it. If the doses so far or
   * the stores are not as expected, all appointments are made anew.
   *
   * @param today what can be given, of which nothing has been given yet
   */
  public void open(int day, DoseRecord before, DoseSource today) {
    source = today;
    record = before;
    Arrays.fill(crowded, false);
    Arrays.fill(unaffordable, Integer.MAX_VALUE);
    while (started && bookings.today() < day) {
      Arrays.setAll(expected, c -> expected[c] + bookings.booked(bookings.today(), c));
      bookings.nextDay();
    }
    if (!started || bookings.today() != day || !isAsExpected()) {
      bookings.clear(day, before);
      bookings.setFree(limits.capacityRow(), today.capacity());
      for (int v = 0; v < index.vaccines(); v++) {
        if (storeRow(v) >= 0 && Math.max(today.inStore(v), bookings.free(day, storeRow(v))) > 0) {
          bookings.setFree(storeRow(v), today.inStore(v));
        }
      }
      bookOwed(before);
    }
    giveBooked(day);
  }

  @Override
  public DoseIndex index() {
    return index;
  }

  @Override
  public double capacity() {
    return source.capacity();
  }

  @Override
  public double inStore(int vaccine) {
    return source.inStore(vaccine);
  }

  @Override
  public double eligible(int kind, int group) {
    return source.eligible(kind, group);
  }

  @Override
  public double[] given() {
    return source.given();
  }

  @Override
  public void fit(int kind, int[] groups, double[] doses) {
    source.fit(kind, groups, doses);
  }

  /** Those with the earliest appointments have the doses, and then those who have none. */
  @Override
  public void give(int kind, int[] groups, double[] doses) {
    if (unaffordable[kind] <= bookings.today() + 1 || sum(doses) == 0) {
      Arrays.fill(doses, 0);
      return;
    }
    SparseDoses.cut(groups, doses, (some, theirs) -> giveByAppointment(kind, some, theirs));
  }

  private void giveByAppointment(int kind, int[] groups, double[] doses) {
    source.fit(kind, groups, doses);
    double[] rest = doses.clone();
    double[] part = new double[doses.length];
    double wanted = sum(doses);
    Arrays.fill(doses, 0);
    outOfSupply = false;
    int last = gapOfKind[kind] == null ? bookings.today() : bookings.lastBooked();
    for (int day = bookings.today() + 1;
        day <= last + 1 && day < unaffordable[kind] && wanted > Bookings.NONE;
        day++) {
      double asked = 0;
      for (int i = 0; i < part.length; i++) {
        double booked = day > last ? rest[i] : bookings.booked(day, kind * n + groups[i]);
        part[i] = booked > Bookings.NONE ? Math.min(rest[i], booked) : 0;
        rest[i] -= part[i];
        asked += part[i];
      }
      if (asked > 0) {
        wanted = sum(rest);
        int cancelled = day > last ? -1 : day;
        SparseDoses.cut(
            groups, part, (some, theirs) -> giveWithCourse(kind, cancelled, some, theirs));
        Arrays.setAll(doses, i -> doses[i] + part[i]);
        unaffordable[kind] = outOfSupply ? day : unaffordable[kind];
      }
    }
    if (gapOfKind[kind] != null && promised[kind] >= 0 && sum(doses) > 0) {
      cancelSurplus(promised[kind], groups);
    }
  }

  static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  private void giveWithCourse(int kind, int cancelledDay, int[] groups, double[] doses) {
    search++;
    days[0] = cancelledDay;
    days[1] = bookings.today();
    kinds[0] = kind;
    kinds[1] = kind;
    double[] rest = doses.clone();
    bookCourse(2, groups, doses);
    Arrays.setAll(rest, i -> Math.max(0, rest[i] - doses[i]));
    if (!outOfSupply && !crowded[kind] && promised[kind] >= 0 && sum(rest) > 1e-3) {
      Limit gap = gapOfKind[promised[kind]];
      crowded[kind] = !new Rebooking(limits, bookings, record)
          .makeRoom(
              days[1] + leastGap(gap.subject()).lag(),
              days[1] + gap.lag(),
              groups,
              rest,
              lastOfCourses);
      if (!crowded[kind]) {
        search++;
        bookCourse(2, groups, rest);
        Arrays.setAll(doses, i -> doses[i] + rest[i]);
      }
    }
  }

  /** Finds days for the course from one place on, and cuts today's doses in place to those that found them. */
  private void bookCourse(int place, int[] groups, double[] doses) {
    int kind = promised[kinds[place - 1]];
    int last = kind < 0 ? Integer.MAX_VALUE : days[place - 1] + gapOfKind[kind].lag();
    if (last >= limits.days()) {
      commit(place, groups, doses);
      return;
    }
    kinds[place] = kind;
    int first = days[place - 1] + leastGap(gapOfKind[kind].subject()).lag();
    double[] rest = doses.clone();
    double[] part = new double[doses.length];
    for (int day = first; day <= last && day - planFrom < plan.length && isLeft(rest); day++) {
      double[] planned = plan[day - planFrom];
      for (int i = 0; i < part.length; i++) {
        int c = kind * n + groups[i];
        part[i] = Math.max(
            0, Math.min(rest[i] * share(place, groups[i]), planned[c] - bookings.booked(day, c)));
      }
      bookOn(day, place, groups, part, rest);
    }
    for (int day = last; day >= first && isLeft(rest); day--) {
      Arrays.setAll(part, i -> rest[i] * share(place, groups[i]));
      bookOn(day, place, groups, part, rest);
    }
    Arrays.setAll(doses, i -> doses[i] - rest[i]);
  }

  private boolean isLeft(double[] doses) {
    return !outOfSupply && sum(doses) > Bookings.NONE;
  }

  /** Tries a day for some doses at a place in the course, and takes the courses that are booked off today's rest. */
  private void bookOn(int day, int place, int[] groups, double[] part, double[] rest) {
    if (sum(part) > 0) {
      bookings.fit(day, kinds[place], groups, part);
    }
    for (int i = 0; i < part.length; i++) {
      double share = share(place, groups[i]);
      part[i] = share > 0 ? part[i] / share : rest[i];
    }
    double offered = sum(part);
    if (offered > Bookings.NONE && full[place][day] != search) {
      days[place] = day;
      SparseDoses.cut(groups, part, (some, theirs) -> bookCourse(place + 1, some, theirs));
      full[place][day] = sum(part) < offered - Bookings.NONE ? search : 0;
      Arrays.setAll(rest, i -> Math.max(0, rest[i] - part[i]));
    }
  }

  /** Gives today's doses and books their course, as far as the supply lasts. */
  private void commit(int places, int[] groups, double[] doses) {
    for (int place = 0; place < places; place++) {
      totals[place] = 0;
      for (int i = 0; i < groups.length; i++) {
        totals[place] += doses[i] * share(place, groups[i]);
      }
    }
    double affordable = bookings.affordable(places, days, kinds, totals);
    outOfSupply = affordable < 1;
    double scale = affordable * totals[1] > Bookings.NONE ? affordable : 0;
    Arrays.setAll(doses, i -> scale * doses[i]);
    if (scale > 0) {
      source.give(kinds[1], groups, doses);
      for (int place = days[0] < 0 ? 1 : 0; place < places; place++) {
        for (int i = 0; i < groups.length; i++) {
          bookings.book(
              days[place], kinds[place] * n + groups[i], doses[i] * share(place, groups[i]));
        }
      }
    }
  }

  /** The doses at a place in the course for each of today's. */
  private double share(int place, int group) {
    double share = place > 0 ? 1 : days[0] < 0 ? 0 : -1;
    for (int later = 2; later <= place; later++) {
      share *= shares[kinds[later] * n + group];
    }
    return share;
  }

  /** A dose that is brought forward has booked its later doses anew, so some older appointments have nobody to come. */
  private void cancelSurplus(int kind, int[] groups) {
    for (int k : groups) {
      int column = kind * n + k;
      double[] due =
          shares[column] > 0 ? bookings.running(leastGap(column), 0, record) : new double[0];
      double kept = 0;
      for (int t = 0; t < due.length; t++) {
        int day = bookings.today() + t;
        double surplus =
            Math.min(bookings.booked(day, column), kept + bookings.booked(day, column) - due[t]);
        if (t > 0 && surplus > Bookings.NONE) {
          bookings.book(day, column, -surplus);
        }
        kept += bookings.booked(day, column);
      }
    }
    if (promised[kind] >= 0) {
      cancelSurplus(promised[kind], groups);
    }
  }

  /** An appointment that was made early for want of room is first put off, if there is room now. */
  private void giveBooked(int day) {
    for (Limit gap : lastOfCourses) {
      int column = gap.subject();
      double owed = Math.max(0, gap.allowed(day, record) - expected[column]);
      double kept = Math.max(owed, day - planFrom < plan.length ? plan[day - planFrom][column] : 0);
      if (bookings.booked(day, column) > kept + 1e-6) {
        bookings.postpone(day, gap, bookings.booked(day, column) - kept, record);
      }
    }
    double[] doses = new double[n];
    for (int kind = 0; kind < index.kinds(); kind++) {
      int first = kind * n;
      Arrays.setAll(doses, k -> Math.max(0, bookings.booked(day, first + k)));
      if (sum(doses) > 0) {
        source.give(kind, everyGroup, doses);
      }
    }
  }

  /** Where some must be overdue, it tries each order of urgency and keeps the one with the fewest. */
  private void bookOwed(DoseRecord before) {
    started = true;
    Arrays.setAll(expected, c -> before.before(bookings.today(), c));
    Bookings empty = new Bookings(limits);
    empty.copyFrom(bookings);
    double least = Double.POSITIVE_INFINITY;
    for (OwedDoses.Bottleneck bottleneck : OwedDoses.Bottleneck.values()) {
      if (least > 0) {
        Bookings trial = new Bookings(limits);
        trial.copyFrom(empty);
        bookOwed(before, trial, bottleneck);
        double overdue = trial.overdue(before);
        if (overdue < least * (1 - 1e-9)) {
          least = overdue;
          bookings.copyFrom(trial);
        }
      }
    }
  }

  /** A dose that follows another that is owed is booked after that one. */
  private void bookOwed(DoseRecord before, Bookings trial, OwedDoses.Bottleneck bottleneck) {
    List<Limit> waiting = new ArrayList<>(limits.longestGaps());
    while (!waiting.isEmpty()) {
      boolean[] blocked = new boolean[index.kinds() + 1];
      waiting.forEach(gap -> blocked[promised[gap.subject() / n] + 1] = true);
      new OwedDoses(limits, trial, before)
          .book(
              waiting.stream().filter(gap -> !blocked[gap.subject() / n + 1]).toList(), bottleneck);
      waiting.removeIf(gap -> !blocked[gap.subject() / n + 1]);
    }
  }

  private boolean isAsExpected() {
    int day = bookings.today();
    double[] booked = new double[index.vaccines()];
    boolean same = true;
    for (int c = 0; c < expected.length; c++) {
      same &= isNear(expected[c], record.before(day, c));
      booked[index.vaccine(c / n)] += bookings.booked(day, c);
    }
    for (int v = 0; same && v < booked.length; v++) {
      same = storeRow(v) < 0
          || isNear(Math.max(0, bookings.free(day, storeRow(v)) + booked[v]), source.inStore(v));
    }
    return same;
  }

  private static boolean isNear(double one, double other) {
    return Math.abs(one - other) <= 1e-4 + 1e-9 * Math.abs(other);
  }

  private int storeRow(int vaccine) {
    return limits.rowOf(Limit.Kind.STORE, index.column(vaccine, 0, 0));
  }

  private Limit leastGap(int column) {
    return limits.row(limits.rowOf(Limit.Kind.LEAST_GAP, column));
  }
}
