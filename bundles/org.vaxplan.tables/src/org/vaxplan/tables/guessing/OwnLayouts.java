package org.vaxplan.tables.guessing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vaxplan.tables.Column;
import org.vaxplan.tables.DateOrder;
import org.vaxplan.tables.Layout;
import org.vaxplan.tables.Role;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.Unit;

/** The fixed layout of the tables that Vaxplan writes: {@code trajectories.csv} and {@code doses.csv}. */
final class OwnLayouts {
  private static final Map<String, Role> ROLES = Map.of(
      "strategy",
      Role.PART,
      "day",
      Role.DATE,
      "region",
      Role.REGION,
      "group",
      Role.AGE,
      "vaccine",
      Role.VACCINE,
      "dose",
      Role.DOSE);

  private OwnLayouts() {}

  /** Whether the table is one of them, and now has its layout. */
  static boolean series(Draft draft) {
    Table table = draft.table();
    List<String> names = table.layout().columns().stream().map(Column::name).toList();
    String counts = table
        .source()
        .column()
        .orElse(
            switch (table.subject()) {
              case "deaths" -> "deceased";
              case "doses" -> "doses";
              default -> "new:" + table.subject();
            });
    if (!names.containsAll(List.of("day", "group", counts))
        || !names.contains("strategy") && !names.contains("susceptible")
        || !table.source().roles().isEmpty()) {
      return false;
    }
    ROLES.forEach((name, role) ->
        Optional.of(names.indexOf(name)).filter(c -> c >= 0).ifPresent(c -> draft.assign(c, role)));
    draft.assign(names.indexOf(counts), Role.COUNT);
    for (Enum<?> choice : List.<Enum<?>>of(
        DateOrder.DAY_NUMBER, Layout.Period.DAY, Layout.Blank.ZERO, Layout.Absent.ZERO)) {
      draft.choose(choice);
    }
    if (counts.matches("deceased|dosesGiven")
        && !table.source().unit().equals(Optional.of(Unit.DAILY))) {
      draft.choose(Layout.Feature.CUMULATIVE);
    }
    for (int column : draft.table().columns(List.of(Role.PART))) {
      PartsGuess.requireChoice(
          draft, table.values(column).size() > 1 ? List.of(column) : List.of(), false);
    }
    return true;
  }
}
