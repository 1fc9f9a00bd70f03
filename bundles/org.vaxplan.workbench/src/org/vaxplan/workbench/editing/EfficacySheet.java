package org.vaxplan.workbench.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Efficacy;
import org.vaxplan.model.Group;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.keys.DoseKeys;
import org.vaxplan.model.keys.Key;
import org.vaxplan.model.text.Numbers;

/** The efficacies in each group: a row for each group, and three columns for each dose. */
public final class EfficacySheet implements Sheet {
  private static final List<Key<Dose, Efficacy>> KINDS =
      List.of(DoseKeys.INFECTION, DoseKeys.TRANSMISSION, DoseKeys.DEATH);
  private static final Pattern PLACE =
      Pattern.compile("doses\\[(\\d+)]\\.(infection|transmission|death)(?:\\[(\\d+)])?");

  @Override
  public Content content(Scenario scenario) {
    List<Dose> doses = Courses.doses(scenario);
    return new Content(
        Courses.names(scenario).stream()
            .flatMap(name -> KINDS.stream().map(kind -> name + "\n" + kind.name()))
            .toList(),
        scenario.nationalGroups().stream().map(Group::name).toList(),
        IntStream.range(0, scenario.nationalGroups().size())
            .mapToObj(k -> doses.stream()
                .flatMap(dose -> KINDS.stream().map(kind -> kind.get(dose)))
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
    return kind(cell.column()) == DoseKeys.DEATH ? "as infection" : "";
  }

  @Override
  public String name(Content content, Cell cell) {
    return content.rowHeadings().get(cell.row()) + ", "
        + content.columns().get(cell.column()).replace("\n", ", ");
  }

  @Override
  public String explain(Content content, Cell cell) {
    return kind(cell.column()).label() + ", from 0 to 1 (or type 90%).";
  }

  @Override
  public Scenario with(Scenario scenario, CellRange block) {
    List<Dose> doses = new ArrayList<>(Courses.doses(scenario));
    Cell origin = block.origin();
    if (origin.row() + block.rows().size() > scenario.nationalGroups().size()
        || origin.column() + block.width() > doses.size() * KINDS.size()) {
      throw new InvalidInputException(
          "", "the cells reach past the last group or dose. Copy the numbers without headings.");
    }
    for (int column = origin.column(); column < origin.column() + block.width(); column++) {
      int index = column / KINDS.size();
      try {
        doses.set(index, edited(doses.get(index), scenario.nationalGroups().size(), block, column));
      } catch (InvalidInputException invalid) {
        throw invalid.under("doses[" + index + "]." + kind(column).name());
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
                + KINDS.stream().map(Key::name).toList().indexOf(place.group(2))))
        : Optional.empty();
  }

  /** An empty cell under death stands for the group's efficacy against infection. */
  private static Dose edited(Dose dose, int groups, CellRange block, int column) {
    Key<Dose, Efficacy> kind = kind(column);
    NumberStyle style = block.style();
    List<Double> shares = new ArrayList<>();
    boolean stated = false;
    for (int k = 0; k < groups; k++) {
      Optional<String> typed = block.at(new Cell(k, column));
      boolean empty = typed
          .map(text -> text.isBlank() && kind == DoseKeys.DEATH)
          .orElse(kind.get(dose).isEmpty());
      stated |= !empty;
      if (empty || typed.isEmpty()) {
        shares.add((empty ? dose.infection() : kind.get(dose).orElseThrow()).in(k));
      } else {
        shares.add(FieldValue.read("[" + k + "]", typed.get(), text -> style.read(text, false)));
      }
    }
    return DoseKeys.ALL
        .of(dose)
        .put(kind, stated ? Optional.of(Courses.efficacy(shares)) : Optional.empty())
        .make();
  }

  private static Key<Dose, Efficacy> kind(int column) {
    return KINDS.get(column % KINDS.size());
  }
}
