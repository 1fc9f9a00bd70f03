package org.vaxplan.tables.importing;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Setting;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.Unit;

/** A contact matrix with the people of its bands, which regrouping and reciprocity both need. */
final class Contacts {
  /** Below this many contacts a day for everyone, the values were divided by a population. */
  static final double FEWEST_DAILY = 0.01;

  private static final double MOST_DAILY = 500;

  /** A transpose counts as the better reading when it leaves at most this much of the mismatch. */
  private static final double CLEARLY_BETTER = 0.8;

  private static final double NOTABLE_MISMATCH = 0.02;

  /** A matrix counts as symmetric when its own mismatch is this part of its groups'. */
  private static final double SYMMETRIC = 0.3;

  private final Bands bands;
  private final Population population;
  private final double[] people;
  private final double[][] cells;

  Contacts(Bands bands, Population population, double[][] cells) {
    this.bands = bands;
    this.population = population;
    this.people = population.in(bands);
    this.cells = cells;
  }

  /** Gives a file's matrix its ages and its unit, and checks that it is the right way round. */
  static Contacts of(
      RawMatrix raw, Table table, ImportRequest request, Population population, Remarks remarks) {
    RawMatrix matrix = request.participants() == Participants.COLUMNS ? raw.transposed() : raw;
    Bands bands = bandsOf(matrix, table, request, population, remarks);
    Optional<Unit> unit = table.unit(ImportRequest.CONTACT_UNITS);

    Contacts contacts = perPerson(matrix, bands, population, unit.orElse(Unit.PER_PERSON));
    double most = contacts.daily().getMax();
    if (most == 0) {
      throw table.fault("it has no contacts at all. Check that it is the right table.");
    }
    if (unit.isEmpty() && most < FEWEST_DAILY) {
      throw table.fault(
          "nobody has more than " + Numbers.significant(most, 2)
              + " contacts a day, so the values look divided by the population. Say which they are with ",
          table.setting("unit", "per-capita"),
          " or ",
          table.setting("unit", "per-person"),
          ".");
    }
    table.findings().add("Unit", unit.orElse(Unit.PER_PERSON).word());
    table.total(
        Numbers.significant(contacts.daily().getMin(), 3) + " to " + Numbers.significant(most, 3)
            + " contacts a day for one person, in " + Numbers.count(bands.size(), "band"),
        remarks);
    if (unit.isEmpty() && contacts.isTooSymmetric()) {
      Unit likely = most > MOST_DAILY * bands.size()
          ? Unit.PER_GROUP
          : perPerson(matrix, bands, population, Unit.PER_CAPITA).daily().getMax() < MOST_DAILY
              ? Unit.PER_CAPITA
              : Unit.PER_SHARE;
      remarks.warn(table.about(
          "the matrix is symmetric although its groups differ in size, which one person's contacts cannot be. It has probably been "
              + (likely == Unit.PER_GROUP
                  ? "multiplied by the population"
                  : "divided by the population or by each group's share of it")
              + ". If so, read it with ",
          table.setting("unit", likely.word()),
          "; ",
          table.setting("unit", "per-person"),
          " takes it as it stands, as is done now."));
    } else if (most > MOST_DAILY) {
      remarks.warn(
          table.about(
              "one person has up to " + Numbers.grouped(most, 0)
                  + " contacts a day. Check the unit: each value should be one person's contacts with a group."));
    }
    double mismatch = contacts.mismatch();
    double turned = perPerson(matrix.transposed(), bands, population, unit.orElse(Unit.PER_PERSON))
        .mismatch();
    if (mismatch > NOTABLE_MISMATCH && turned < CLEARLY_BETTER * mismatch) {
      remarks.warn(table.about(
          "the matrix looks transposed. Groups' contacts with each other disagree by "
              + percent(mismatch) + ", and by " + percent(turned)
              + " the other way round. Check it, and try ",
          Setting.of("participants")
              .to(request.participants() == Participants.ROWS ? "columns" : "rows"),
          "."));
    }
    return contacts;
  }

  /** The daily contacts of one person, over the bands. */
  private DoubleSummaryStatistics daily() {
    return Arrays.stream(cells).mapToDouble(row -> Arrays.stream(row).sum()).summaryStatistics();
  }

  /** Whether the values agree across the diagonal far better than the groups' contacts with each other do. */
  private boolean isTooSymmetric() {
    return mismatch() > NOTABLE_MISMATCH && mismatch(cells, band -> 1) < SYMMETRIC * mismatch();
  }

  static boolean isSymmetric(double[][] cells) {
    return cells.length > 1 && mismatch(cells, band -> 1) < NOTABLE_MISMATCH;
  }

  Bands bands() {
    return bands;
  }

  ContactMatrix matrix() {
    return ContactMatrix.of(cells);
  }

  /** The share of contacts between different groups that only one of the two reports. */
  double mismatch() {
    return mismatch(cells, band -> people[band]);
  }

  private static double mismatch(double[][] cells, IntToDoubleFunction size) {
    double gap = 0;
    double total = 0;
    for (int i = 0; i < cells.length; i++) {
      for (int j = 0; j < i; j++) {
        gap += Math.abs(size.applyAsDouble(i) * cells[i][j] - size.applyAsDouble(j) * cells[j][i]);
        total += size.applyAsDouble(i) * cells[i][j] + size.applyAsDouble(j) * cells[j][i];
      }
    }
    return total > 0 ? gap / total : 0;
  }

  /** Each pair of groups gets the mean of the contacts that the two report. */
  Contacts balanced() {
    double[][] mean = new double[cells.length][cells.length];
    for (int i = 0; i < cells.length; i++) {
      for (int j = 0; people[i] > 0 && j < cells.length; j++) {
        mean[i][j] = (cells[i][j] + cells[j][i] * people[j] / people[i]) / 2;
      }
    }
    return new Contacts(bands, population, mean);
  }

  /**
   * The same contacts between other bands. A part of a band makes contacts as the whole does, and
   * receives them in proportion to its people, which keeps the total.
   */
  Contacts regrouped(Bands groups) {
    int n = groups.size();
    double[][] madeBy = shares(groups, bands);
    double[][] receivedBy = shares(bands, groups);
    double[][] result = new double[n][n];
    for (int k = 0; k < n; k++) {
      for (int i = 0; i < cells.length; i++) {
        for (int j = 0; madeBy[k][i] > 0 && j < cells.length; j++) {
          for (int l = 0; l < n; l++) {
            result[k][l] += madeBy[k][i] * cells[i][j] * receivedBy[j][l];
          }
        }
      }
    }
    return new Contacts(groups, population, result);
  }

  static String percent(double share) {
    return Numbers.grouped(100 * share, 1) + "%";
  }

  /** For each of the whole bands, the share of its people in each of the parts. */
  private double[][] shares(Bands whole, Bands parts) {
    double[][] shares = new double[whole.size()][parts.size()];
    for (int w = 0; w < shares.length; w++) {
      int band = w;
      Arrays.setAll(
          shares[w],
          part -> population.mean(whole, band, age -> parts.indexOf(age) == part ? 1 : 0));
    }
    return shares;
  }

  private static Contacts perPerson(
      RawMatrix matrix, Bands bands, Population population, Unit unit) {
    double[] people = population.in(bands);
    double[][] cells = new double[people.length][people.length];
    for (int i = 0; i < cells.length; i++) {
      double[] row = matrix.cells()[i];
      double own = people[i];
      Arrays.setAll(cells[i], j -> switch (unit) {
        case PER_CAPITA -> row[j] * people[j];
        case PER_SHARE -> row[j] * people[j] / population.total();
        case PER_GROUP -> own > 0 ? row[j] / own : 0;
        default -> row[j];
      });
    }
    return new Contacts(bands, population, cells);
  }

  private static Bands bandsOf(
      RawMatrix matrix,
      Table table,
      ImportRequest request,
      Population population,
      Remarks remarks) {
    int n = matrix.cells().length;
    if (request.contactBands().isPresent()) {
      if (request.contactBands().get().size() != n) {
        throw table.fault(
            "the matrix has " + Numbers.count(n, "row") + ", but ",
            RawMatrix.BANDS,
            " gives "
                + Numbers.count(request.contactBands().get().size(), "band")
                + ". Give one for each row.");
      }
      return request.contactBands().get();
    }
    if (matrix.bands().isPresent()) {
      return matrix.bands().get();
    }
    Map<Message, Optional<Bands>> sources = new LinkedHashMap<>();
    sources.put(Message.of("the population's"), Optional.of(population.bands()));
    sources.put(Message.of("those of ", Setting.of("bands")), request.bands());
    sources.put(Message.of("the usual ones for its size"), usualBands(n));
    for (Map.Entry<Message, Optional<Bands>> source : sources.entrySet()) {
      Optional<Bands> bands = source.getValue().filter(some -> some.size() == n);
      if (bands.isPresent()) {
        remarks.note(table.about(
            "the matrix has no ages, so its " + n + " bands are taken to be ",
            source.getKey(),
            ": " + bands.get().describe() + ". ",
            RawMatrix.BANDS,
            " gives others."));
        return bands.get();
      }
    }
    throw table.fault(
        "the matrix has no ages, and its " + Numbers.count(n, "row")
            + " match neither the population's "
            + Numbers.count(population.bands().size(), "band")
            + " nor a usual size. Give each row's first age, as in ",
        RawMatrix.BANDS.to("0,18,65"),
        ".");
  }

  /** The ten-year, five-year and single-year bands that published matrices of these sizes have. */
  static Optional<Bands> usualBands(int size) {
    if (size == 8 || size == 9) {
      return Optional.of(Bands.regular(size, 10));
    }
    if (size >= 14 && size <= 21) {
      return Optional.of(Bands.regular(size, 5));
    }
    return size >= 70 && size <= Bands.YEARS
        ? Optional.of(Bands.regular(size, 1))
        : Optional.empty();
  }
}
