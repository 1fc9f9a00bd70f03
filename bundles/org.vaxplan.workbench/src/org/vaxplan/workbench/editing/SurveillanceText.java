package org.vaxplan.workbench.editing;

import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.vaxplan.tables.DateOrder;
import org.vaxplan.tables.DecimalMark;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.Unit;

/**
 * A {@link SurveillanceForm} as lines of the saved settings, such as {@code deaths.file=...}, so that
 * tomorrow's plan starts with today's files. Today's date is left out: it must be given anew.
 */
public final class SurveillanceText {
  private static final String SCENARIO = "scenario";

  private final List<String> lines;

  private SurveillanceText(List<String> lines) {
    this.lines = lines;
  }

  /** The lines for a form that was filled in for the scenario with this name. */
  public static List<String> write(String scenario, SurveillanceForm form) {
    SurveillanceText text = new SurveillanceText(new ArrayList<>());
    text.add(SCENARIO, Stream.of(scenario));
    form.tables().forEach(text::add);
    form.texts()
        .forEach((field, typed) -> text.add(
            field.name(), Stream.of(typed).filter(any -> field != SurveillanceField.DATE)));
    return List.copyOf(text.lines);
  }

  /** The form, or an empty one if the lines are another scenario's. A line that is not understood is passed over. */
  public static SurveillanceForm read(String scenario, List<String> lines) {
    SurveillanceText text = new SurveillanceText(lines);
    if (!text.all(SCENARIO).equals(List.of(scenario))) {
      return SurveillanceForm.EMPTY;
    }
    Map<String, TableSource> tables = new HashMap<>();
    for (String name : SurveillanceForm.TABLES) {
      text.table(name).ifPresent(source -> tables.put(name, source));
    }
    Map<SurveillanceField, String> texts = new HashMap<>();
    for (SurveillanceField field : SurveillanceField.values()) {
      text.first(field.name()).ifPresent(typed -> texts.put(field, typed));
    }
    return new SurveillanceForm(tables, texts);
  }

  private void add(String table, TableSource source) {
    add(table + ".file", Stream.of(source.file().toAbsolutePath().toString()));
    add(table + ".sheet", source.sheet().stream());
    add(table + ".where", source.where().stream());
    add(table + ".column", source.column().stream());
    add(table + ".unit", source.unit().map(Enum::name).stream());
    add(table + ".dateOrder", source.dateOrder().map(Enum::name).stream());
    add(table + ".decimal", source.decimalMark().map(Enum::name).stream());
    add(table + ".map", source.map().stream());
    add(table + ".skip", source.skip().stream());
    add(table + ".role", source.roles().stream());
    add(table + ".layout", source.layout().map(file -> file.toAbsolutePath().toString()).stream());
  }

  private void add(String key, Stream<String> values) {
    values.filter(value -> !value.isEmpty()).forEach(value -> lines.add(key + "=" + value));
  }

  /** Empty too if the file has gone. */
  private Optional<TableSource> table(String name) {
    return first(name + ".file")
        .map(File::new)
        .filter(File::isFile)
        .map(file -> new TableSource(
            file.toPath(),
            first(name + ".sheet"),
            all(name + ".where"),
            first(name + ".column"),
            constant(name + ".unit", Unit.values()),
            constant(name + ".dateOrder", DateOrder.values()),
            constant(name + ".decimal", DecimalMark.values()),
            all(name + ".map"),
            all(name + ".skip"),
            all(name + ".role"),
            first(name + ".layout").map(File::new).map(File::toPath)));
  }

  private <T extends Enum<T>> Optional<T> constant(String key, T[] constants) {
    return Stream.of(constants).filter(one -> all(key).contains(one.name())).findFirst();
  }

  private Optional<String> first(String key) {
    return all(key).stream().findFirst();
  }

  private List<String> all(String key) {
    return lines.stream()
        .filter(line -> line.startsWith(key + "="))
        .map(line -> line.substring(key.length() + 1))
        .toList();
  }
}
