package org.vaxplan.tables.importing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Message;
import org.vaxplan.tables.AgeLabel;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Table;

/**
 * Age bands that cover all ages; the last is open.
 *
 * @param starts the youngest age of each band, from 0 upwards
 */
public record Bands(List<Integer> starts) {
  /** Every age that a band can start at. */
  static final int YEARS = AgeLabel.OLDEST + 1;

  private static final String CURE =
      " Give each band's first age from 0 upwards, as in 0,25,45,65.";

  /** Checks the order and the range. */
  public Bands {
    starts = List.copyOf(starts);
    if (starts.isEmpty() || starts.get(0) != 0) {
      throw new InvalidInputException(
          "", "the first band must start at 0, or people would be lost." + CURE);
    }
    for (int i = 1; i < starts.size(); i++) {
      if (starts.get(i) <= starts.get(i - 1) || starts.get(i) >= YEARS) {
        throw new InvalidInputException(
            "", starts.get(i) + " cannot follow " + starts.get(i - 1) + "." + CURE);
      }
    }
  }

  /** Reads {@code 0,25,45} or {@code 0-24,25-44,45+}. */
  public static Bands parse(String text) {
    List<Integer> starts = new ArrayList<>();
    for (String part : text.strip().split("\\s*[,;]\\s*|\\s+")) {
      starts.add(AgeLabel.parse(part)
          .orElseThrow(
              () -> new InvalidInputException("", Cells.quote(part) + " is not an age." + CURE))
          .band()
          .from());
    }
    return new Bands(starts);
  }

  static Bands regular(int count, int years) {
    return new Bands(IntStream.range(0, count).mapToObj(i -> i * years).toList());
  }

  /** The bands of a table's labels, which must hold each age from 0 once; the last is opened. */
  static Bands of(Collection<AgeBand> labelled, Table table, Remarks remarks) {
    List<AgeBand> bands = labelled.stream().distinct().sorted().toList();
    AgeBand previous = bands.get(0);
    if (previous.from() > 0) {
      throw table.fault(
          "it has nothing for ages " + new AgeBand(0, previous.from()).label()
              + "; its youngest band is " + previous.label() + ".",
          cure(table, 0, previous.from()));
    }
    for (AgeBand band : bands.subList(1, bands.size())) {
      if (band.from() < previous.until()) {
        throw table.fault(
            "the ages " + previous.label() + " and " + band.label()
                + " overlap. Leave one out, as in ",
            table.setting("skip", band.label()),
            ".");
      }
      if (band.from() > previous.until()) {
        throw table.fault(
            "it has nothing for ages " + new AgeBand(previous.until(), band.from()).label() + ".",
            cure(table, previous.until(), band.from()));
      }
      previous = band;
    }
    if (!previous.isOpen()) {
      remarks.note(table.about(
          "its last band, " + previous.label() + ", is taken as " + previous.from() + "+."));
    }
    Bands read = new Bands(bands.stream().map(AgeBand::from).toList());
    table
        .findings()
        .add(
            "Bands",
            IntStream.range(0, read.size())
                .mapToObj(i -> read.get(i).label())
                .collect(Collectors.joining(", ")));
    return read;
  }

  private static Message cure(Table table, int from, int until) {
    return Message.of(
        " If a label means those ages, say so with ",
        table.setting("map", "LABEL=" + new AgeBand(from, until).label()),
        "; otherwise add them.");
  }

  int size() {
    return starts.size();
  }

  AgeBand get(int index) {
    return new AgeBand(
        starts.get(index), index + 1 < size() ? starts.get(index + 1) : AgeBand.OPEN);
  }

  /** The band that holds an age. */
  int indexOf(int age) {
    int found = Collections.binarySearch(starts, age);
    return found >= 0 ? found : -found - 2;
  }

  /** The single years of a band. */
  IntStream years(int index) {
    return IntStream.range(get(index).from(), Math.min(get(index).until(), YEARS));
  }

  /** The bands inside which one of these ages lies, other than as their first. */
  List<String> splitAt(Collection<Integer> ages) {
    return ages.stream()
        .filter(age -> !starts.contains(age))
        .map(this::indexOf)
        .distinct()
        .sorted()
        .map(index -> get(index).label())
        .toList();
  }

  /** For example {@code 0-4, 5-9, ..., 75+}. */
  String describe() {
    List<String> labels =
        IntStream.range(0, size()).mapToObj(index -> get(index).label()).toList();
    return String.join(
        ", ",
        size() <= 9
            ? labels
            : List.of(
                labels.get(0),
                labels.get(1),
                "...",
                labels.get(size() - 2),
                labels.get(size() - 1)));
  }
}
