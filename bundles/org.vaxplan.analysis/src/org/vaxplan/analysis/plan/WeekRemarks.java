package org.vaxplan.analysis.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vaxplan.model.Delivery;
import org.vaxplan.model.DoseAllocation;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.Vaccine;
import org.vaxplan.model.kernel.DoseIndex;
import org.vaxplan.model.kernel.FairShares;
import org.vaxplan.model.text.Dates;
import org.vaxplan.model.text.Harm;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Numbers;

/**
 * What a reader of a week's doses would ask: why a day has none, and who is kept waiting.
 *
 * @param week the doses
 */
public record WeekRemarks(DoseWeek week) {
  /** Vaccines are licensed apart for those below this age. */
  private static final int ADULT = 18;

  /** A sentence on each stretch of days without doses, in a week that has some. */
  public List<String> pauses() {
    List<String> sentences = new ArrayList<>();
    for (int day : week.total() > 0 ? week.days() : List.<Integer>of()) {
      if (week.total(day) == 0 && (day == first() || week.total(day - 1) > 0)) {
        int last = day;
        while (last + 1 < week.course().lastDay() && week.total(last + 1) == 0) {
          last++;
        }
        sentences.add("There are no doses "
            + (last == day ? "on " + name(day) : "from " + name(day) + " to " + name(last)) + ": "
            + cause(day));
      }
    }
    return sentences;
  }

  /** Warns of a week without doses, of people whom whole batches leave overdue, and of doses for children. */
  public List<Message> warnings(Trajectory planned) {
    List<Message> warnings = new ArrayList<>();
    if (week.total() == 0) {
      warnings.add(Message.of(
          Harm.WRONG,
          "The plan has no doses this week: "
              + (batch() > 1
                      && week.days().stream()
                          .anyMatch(day -> planned.dosesOn(day).total() >= 1)
                  ? "no group's doses fill a batch of " + Numbers.grouped(batch(), 0)
                      + ". Lower vaccination.batch."
                  : cause(first()))));
    }
    double more = week.moreOverdueThan(planned);
    if (batch() > 1 && more >= 1) {
      warnings.add(
          Message.of(
              Harm.BROKEN_LIMIT,
              "Whole batches of " + Numbers.grouped(batch(), 0) + " leave up to "
                  + Numbers.grouped(more, 0)
                  + " more people overdue for a later dose than single doses would. Serve them from an opened batch."));
    }
    if (batch() > 1 && FairShares.isBroken(week.course()) && !FairShares.isBroken(planned)) {
      warnings.add(Message.of(
          Harm.BROKEN_LIMIT,
          "Whole batches of " + Numbers.grouped(batch(), 0)
              + " leave a region a little below its fair share. The next plan makes up for that."));
    }
    children().ifPresent(warnings::add);
    return warnings;
  }

  private Optional<Message> children() {
    List<Vaccine> vaccines = week.scenario().vaccination().vaccines();
    List<String> open = week.portions().stream()
        .filter(portion -> !vaccines.isEmpty() && !week.isLater(portion))
        .filter(portion -> week.scenario()
            .groups()
            .get(portion.group())
            .ages()
            .filter(ages -> ages.from() < ADULT)
            .isPresent())
        .map(portion -> vaccines.get(portion.vaccine()))
        .filter(vaccine -> vaccine.ages().isEmpty() && vaccine.tags().isEmpty())
        .map(Vaccine::name)
        .distinct()
        .toList();
    return Optional.of(open)
        .filter(names -> !names.isEmpty())
        .map(
            names -> Message.of(
                "This week's doses may go to children, because the scenario sets no ages for "
                    + String.join(", ", names)
                    + ". Give each vaccine the ages that it is licensed for, as in \"ages\": \"18+\"."));
  }

  private String cause(int day) {
    Vaccination supply = week.scenario().vaccination();
    Trajectory course = week.course();
    if (day < supply.startDay()) {
      return "vaccination starts on " + name(supply.startDay()) + ".";
    }
    if (course.stopDay().orElse(Integer.MAX_VALUE) <= day) {
      return "with under one infected person in every group, the disease counts as eradicated.";
    }
    if (supply.capacityOn(day) < batch()) {
      return "the scenario's daily capacity is " + Numbers.grouped(supply.capacityOn(day), 0) + ".";
    }
    DoseAllocation left = course.epidemic().allocation(course.state(day));
    DoseIndex index = DoseIndex.of(week.scenario());
    List<Integer> wanted = IntStream.range(0, index.kinds())
        .filter(kind -> IntStream.range(0, index.groups())
            .anyMatch(k -> left.eligible(index.vaccine(kind), index.dose(kind), k) >= batch()))
        .boxed()
        .toList();
    if (wanted.isEmpty()) {
      return "everyone who may have a dose has had it, or must wait for the next.";
    }
    if (wanted.stream().allMatch(kind -> left.inStore(index.vaccine(kind)) < batch())) {
      return "none is left in store" + nextDelivery(day);
    }
    double[] one = new double[index.groups()];
    Arrays.fill(one, batch());
    if (wanted.stream()
        .allMatch(kind -> Arrays.stream(left.possible(index.vaccine(kind), index.dose(kind), one))
                .sum()
            < 1)) {
      return "the scenario's stock, budget or regional capacity is used up.";
    }
    boolean promises = supply.vaccines().stream()
        .flatMap(vaccine -> vaccine.doses().stream())
        .anyMatch(dose -> dose.withinDays().isPresent());
    return promises
        ? "the strategy keeps what is in store for later doses."
        : "the strategy gives none, although there are doses and people who could have them.";
  }

  private String nextDelivery(int day) {
    return week.scenario().vaccination().vaccines().stream()
        .flatMap(vaccine -> vaccine.deliveries().orElse(List.of()).stream())
        .filter(delivery -> delivery.day() > day && delivery.doses() > 0)
        .map(Delivery::day)
        .min(Integer::compare)
        .map(next -> " until the next delivery, on " + name(next) + ".")
        .orElse(", and the scenario has no further delivery.");
  }

  private int first() {
    return week.course().firstDay();
  }

  private int batch() {
    return week.scenario().vaccination().batch();
  }

  private String name(int day) {
    return Dates.name(week.scenario().startDate(), day);
  }
}
