package org.vaxplan.cli;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Spelling;
import org.vaxplan.tables.DateOrder;
import org.vaxplan.tables.DecimalMark;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.Unit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** The flags of one table: {@code --X FILE}, {@code --X-sheet}, {@code --X-where} and so on. */
@Command
final class TableOptions {
  private final String flag;
  private final Map<String, OptionSpec> options = new LinkedHashMap<>();
  private List<Unit> units = List.of();

  /** @param flag what each of the other flags starts with, before a hyphen */
  private TableOptions(String flag) {
    this.flag = flag;
    add("sheet", "NAME", String.class, "Its sheet, in a workbook.");
    add("layout", "FILE", Path.class, "A layout saved by inspect; with it nothing is guessed.");
    add(
        "where",
        "COLUMN=VALUE",
        String[].class,
        "Only these rows; repeatable. A|B takes either, * any text.");
    add(
        "column",
        "NAME",
        String.class,
        "Its column of values, or what its columns by age start with. A|B adds two.");
    add(
        "map",
        "LABEL=NEW",
        String[].class,
        "Read a label as another, as in 'oldest=90+'; repeatable.");
    add(
        "skip",
        "LABEL",
        String[].class,
        "Leave out the rows or the column with this label; repeatable.");
    add(
        "role",
        "COLUMN=ROLE",
        String[].class,
        "What a column says, such as date, age, region or ignored; repeatable.");
    add("decimal", "MARK", DecimalMark.class, "point or comma, if 1,234 reads both ways.");
  }

  static TableOptions required(String name, String help) {
    return new TableOptions("--" + name).withFile(help, true);
  }

  static TableOptions optional(String name, String help) {
    return new TableOptions("--" + name).withFile(help, false);
  }

  /** For a command whose argument is the file: {@code --sheet}, {@code --where} and so on. */
  static TableOptions unnamed() {
    return new TableOptions("-");
  }

  /** For tables whose files another flag names: {@code --X-sheet} and so on, without {@code --X}. */
  static TableOptions forNamed(String name) {
    return new TableOptions("--" + name);
  }

  private TableOptions withFile(String help, boolean required) {
    options.put(
        "",
        OptionSpec.builder(flag)
            .paramLabel("FILE")
            .type(Path.class)
            .required(required)
            .description(help)
            .build());
    return this;
  }

  /** For a flag that takes a number in place of a file. */
  TableOptions withLabel(String label) {
    options.put(
        "",
        Objects.requireNonNull(options.get("")).toBuilder().paramLabel(label).build());
    return this;
  }

  /** For a table that is read by its columns' names. */
  TableOptions withoutColumn() {
    options.remove("column");
    return this;
  }

  TableOptions withUnits(List<Unit> allowed) {
    units = allowed;
    add("unit", "UNIT", String.class, "One of " + String.join(", ", words()) + ".");
    return this;
  }

  TableOptions withDates() {
    add(
        "date-order",
        "ORDER",
        String.class,
        "dmy or mdy; iso-week or mmwr-week; or ymd if 2021-09 is a month.");
    return this;
  }

  @Spec
  void declare(CommandSpec mixin) {
    // The help lists them in this order, with the file first.
    options.entrySet().stream()
        .sorted(Comparator.comparing(option -> !option.getKey().isEmpty()))
        .forEach(option -> mixin.addOption(option.getValue()));
  }

  /** The table of a required flag. */
  TableSource source() {
    return find().orElseThrow();
  }

  Optional<TableSource> find() {
    Optional<Path> file = value("", Path.class);
    for (OptionSpec option : options.values()) {
      if (file.isEmpty() && !option.originalStringValues().isEmpty()) {
        throw new InvalidInputException(
            option.longestName(), "it describes a file that is not given. Add " + flag + " FILE.");
      }
    }
    return file.map(this::source);
  }

  /** A file, as the other flags describe it. */
  TableSource source(Path path) {
    return new TableSource(
        path,
        value("sheet", String.class),
        values("where"),
        value("column", String.class),
        value("unit", String.class).map(this::unit),
        value("date-order", String.class).map(this::dateOrder),
        value("decimal", DecimalMark.class),
        values("map"),
        values("skip"),
        values("role"),
        value("layout", Path.class));
  }

  private DateOrder dateOrder(String word) {
    return DateOrder.STATED.stream()
        .filter(order -> order.word().equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(() -> new InvalidInputException(
            flag + "-date-order",
            "\"" + word + "\" is no way of writing dates. "
                + Spelling.hint(
                    word, DateOrder.STATED.stream().map(DateOrder::word).toList())));
  }

  private Unit unit(String word) {
    return units.stream()
        .filter(unit -> unit.word().equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(() -> new InvalidInputException(
            flag + "-unit",
            "\"" + word + "\" is not a unit of this table. " + Spelling.hint(word, words())));
  }

  private List<String> words() {
    return units.stream().map(Unit::word).toList();
  }

  private void add(String part, String label, Class<?> type, String help) {
    options.put(
        part,
        OptionSpec.builder(flag + "-" + part)
            .paramLabel(label)
            .type(type)
            .arity("1")
            .description(help)
            .build());
  }

  private List<String> values(String part) {
    return List.of(value(part, String[].class).orElse(new String[0]));
  }

  private <T> Optional<T> value(String part, Class<T> type) {
    OptionSpec option = options.get(part);
    return option == null || option.originalStringValues().isEmpty()
        ? Optional.empty()
        : Optional.of(type.cast(option.getValue()));
  }
}
