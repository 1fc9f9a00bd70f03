package org.vaxplan.workbench.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Group;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;

/** The efficacies in each group: a row for each group, and three columns for each dose. */
public final class EfficacySheet implements Sheet {
  private static final List<EfficacyKind> KINDS = List.of(EfficacyKind.values());
  private static final Pattern PLACE =
      Pattern.compile("doses\\[(\\d+)]\\.(infection|transmission|death)(?:\\[(\\d+)])?");

  @Override
  public Content content(Scenario scenario) {
    List<Dose> doses = Courses.doses(scenario);
    return new Content(
        Courses.names(scenario).stream()
            .flatMap(name -> KINDS.stream().map(kind -> name + "\n" + kind.key()))
            .toList(),
        scenario.groups().stream().map(Group::name).toList(),
        IntStream.range(0, scenario.size())
            .mapToObj(k -> doses.stream()
                .flatMap(dose -> KINDS.stream().map(kind -> kind.of(dose)))
                .map(efficacy ->
                    efficacy.map(all -> NumberStyle.plain(all.in(k))).orElse(""))
                .toList())
            .toList());
  }

  @Override
  public String rounded(int column, String text) {
    return text.isEmpty() ? text : Numbers.significant(Double.parseDouble(text), 4);
  }

  @Override
  public String whenEmpty(Content content, Cell cell) {
    return kind(cell.column()).whenEmpty().orElse("");
  }

  @Override
  public String name(Content content, Cell cell) {
    return content.rowHeadings().get(cell.row()) + ", "
        + content.columns().get(cell.column()).replace("\n", ", ");
  }

  @Override
  public String explain(Content content, Cell cell) {
    return kind(cell.column()).help();
  }

  @Override
  public Scenario with(Scenario scenario, CellRange block) {
    List<Dose> doses = new ArrayList<>(Courses.doses(scenario));
    Cell origin = block.origin();
    if (origin.row() + block.rows().size() > scenario.size()
        || origin.column() + block.width() > doses.size() * KINDS.size()) {
      throw new InvalidInputException(
          "", "the cells reach past the last group or dose. Copy the numbers without headings.");
    }
    for (int column = origin.column(); column < origin.column() + block.width(); column++) {
      int index = column / KINDS.size();
      try {
        doses.set(index, edited(doses.get(index), scenario.size(), block, column));
      } catch (InvalidInputException invalid) {
        throw invalid.under("doses[" + index + "]." + kind(column).key());
      }
    }
    return Courses.withDoses(scenario, doses);
  }

  @Override
  public Optional<Cell> locate(InvalidInputException fault) {
    Matcher place = PLACE.matcher(fault.place());
    return place.matches()
        ? Optional.of(new Cell(
            place.start(3) < 0 ? 0 : Integer.parseInt(place.group(3)),
            Integer.parseInt(place.group(1)) * KINDS.size()
                + KINDS.stream().map(EfficacyKind::key).toList().indexOf(place.group(2))))
        : Optional.empty();
  }

  /** An empty cell under death stands for the group's efficacy against infection. */
  private static Dose edited(Dose dose, int groups, CellRange block, int column) {
    EfficacyKind kind = kind(column);
    NumberStyle style = block.style();
    List<Double> shares = new ArrayList<>();
    boolean stated = false;
    for (int k = 0; k < groups; k++) {
      Optional<String> typed = block.at(new Cell(k, column));
      boolean empty = typed
          .map(text -> text.isBlank() && kind.whenEmpty().isPresent())
          .orElse(kind.of(dose).isEmpty());
      stated |= !empty;
      if (empty || typed.isEmpty()) {
        shares.add((empty ? dose.infection() : kind.of(dose).orElseThrow()).in(k));
      } else {
        shares.add(FieldValue.read("[" + k + "]", typed.get(), text -> style.read(text, false)));
      }
    }
    return kind.with(dose, stated ? Optional.of(Courses.efficacy(shares)) : Optional.empty());
  }

  private static EfficacyKind kind(int column) {
    return KINDS.get(column % KINDS.size());
  }
}
