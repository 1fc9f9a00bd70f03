package org.vaxplan.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vaxplan.model.keys.ScenarioKeys;
import org.vaxplan.model.text.Numbers;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes the manual's reference of flags and keys from their declarations. */
final class ReferencePage {
  /** The flag that every table has; the others of its family are listed once, for all tables. */
  private static final String LAYOUT = "-layout";

  private final StringBuilder page = new StringBuilder("""
      # Reference of flags and keys

      This page is made from the declarations in the code; [development.md](development.md#building) tells how. The other pages explain
      what the flags and keys are for.
      """);

  private final Map<String, String> tableFlags = new LinkedHashMap<>();

  /** The commands are those under the root. */
  String of(CommandLine root) {
    root.getSubcommands().values().forEach(this::command);
    page.append(
        "\n## The flags of a table\n\nA flag that names a table, such as `--deaths`, has most of these beside it, with its name for `X`.\n\n| Flag | Meaning |\n|---|---|\n");
    tableFlags.forEach((flag, help) -> row("`--X" + flag + "`", help));
    keys("A scenario", "", ScenarioKeys.ALL.schema());
    return page.toString();
  }

  private void command(CommandLine line) {
    CommandSpec spec = line.getCommandSpec();
    List<String> tables = spec.options().stream()
        .map(OptionSpec::longestName)
        .filter(name ->
            name.endsWith(LAYOUT) && spec.findOption(name.replace(LAYOUT, "-sheet")) != null)
        .map(name -> name.replace(LAYOUT, ""))
        .filter(name -> name.length() > 2)
        .toList();
    List<OptionSpec> options = spec.options().stream()
        .filter(option -> !option.hidden() && !option.usageHelp() && !option.versionHelp())
        .toList();
    page.append("\n## `")
        .append(spec.qualifiedName())
        .append("`\n\n")
        .append(String.join(" ", spec.usageMessage().description()))
        .append('\n');
    page.append(options.isEmpty() ? "" : "\n| Flag | Meaning |\n|---|---|\n");
    for (OptionSpec option : options) {
      String name = option.longestName();
      String help = String.join(" ", option.description());
      Optional<String> ending = tables.stream()
          .filter(table ->
              name.matches(table + "-(sheet|layout|where|column|map|skip|role|decimal|date-order)"))
          .map(table -> name.substring(table.length()))
          .findFirst();
      String value = option.arity().max() == 0 ? "" : " " + option.paramLabel();
      if (ending.isPresent()) {
        tableFlags.putIfAbsent(ending.get() + value, help);
      } else {
        row("`" + name + value + "`", help);
      }
    }
    line.getSubcommands().values().forEach(this::command);
  }

  private void keys(String title, String path, Map<?, ?> schema) {
    page.append("\n## ")
        .append(title)
        .append("\n\n| Key | Meaning | Range | Default |\n|---|---|---|---|\n");
    Map<String, Map<?, ?>> nested = new LinkedHashMap<>();
    List<?> required = schema.get("required") instanceof List<?> names ? names : List.of();
    ((Map<?, ?>) schema.get("properties")).forEach((name, value) -> {
      Map<?, ?> key = (Map<?, ?>) value;
      row(
          "`" + name + "`",
          Objects.toString(key.get("description"), ""),
          range(key),
          required.contains(name) ? "Required" : text(key.get("default")));
      if (key.containsKey("properties")) {
        nested.put(path + name, key);
      } else if (key.get("items") instanceof Map<?, ?> item && item.containsKey("properties")) {
        nested.put(path + name + "[]", item);
      }
    });
    nested.forEach((name, key) -> keys("Keys of `" + name + "`", name + ".", key));
  }

  private static String range(Map<?, ?> key) {
    if (key.get("enum") instanceof List<?> choices) {
      return choices.stream().map(choice -> "`" + choice + "`").collect(Collectors.joining(", "));
    }
    if (!key.containsKey("minimum")) {
      return "";
    }
    boolean bounded = key.get("maximum") instanceof Number most && most.doubleValue() < 1e12;
    return text(key.get("minimum")) + (bounded ? " to " + text(key.get("maximum")) : " or more");
  }

  private static String text(Object value) {
    return value instanceof Number number
        ? Numbers.exact(number.doubleValue())
        : Objects.toString(value, "");
  }

  private void row(String... cells) {
    Stream.of(cells)
        .forEach(cell -> page.append("| ").append(cell.replace("|", "\\|")).append(' '));
    page.append("|\n");
  }
}
