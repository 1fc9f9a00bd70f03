package org.vaxplan.tables;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vaxplan.io.AtomicFiles;
import org.vaxplan.io.InputFiles;
import org.vaxplan.io.JsonText;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Spelling;

/** Saves a {@link Layout} as JSON, and reads it back strictly. */
public final class LayoutFile {
  private static final int FORMAT = 1;

  /** The kinds of choice, by their keys. */
  private static final Map<String, List<Enum<?>>> CHOICES = new TreeMap<>(Map.of(
      "decimal", List.of(DecimalMark.values()),
      "dateFormat", List.of(DateOrder.values()),
      "period", List.of(Layout.Period.values()),
      "unit",
          Stream.of(Unit.values())
              .filter(Unit::isScale)
              .<Enum<?>>map(unit -> unit)
              .toList(),
      "blank", List.of(Layout.Blank.values()),
      "absent", List.of(Layout.Absent.values()),
      "repeats", List.of(Layout.Repeats.values())));

  private static final List<Role> SAID = List.of(
      Role.DATE,
      Role.AGE,
      Role.CONTACT_AGE,
      Role.VACCINE,
      Role.DOSE,
      Role.SEX,
      Role.REGION,
      Role.PART);

  private final JsonObject json;
  private final String path;
  private final Set<String> known = new LinkedHashSet<>();

  private LayoutFile(JsonElement value, String path) {
    if (!value.isJsonObject()) {
      throw new InvalidInputException(path, "an object in braces is needed here.");
    }
    json = value.getAsJsonObject();
    this.path = path;
  }

  /** Writes the file atomically. */
  public static void write(Layout layout, Path file) {
    Gson gson = new Gson();
    Layout.Frame frame = layout.frame();
    Map<String, Object> all = new LinkedHashMap<>();
    all.put("format", FORMAT);
    all.put("holds", layout.holds());
    frame.sheet().ifPresent(sheet -> all.put("sheet", sheet));
    all.put("separator", frame.separator());
    all.put("headerRows", frame.headerRows());
    all.put("firstRow", frame.firstRow());
    all.put("skipRows", frame.skipRows());
    CHOICES.forEach((key, kind) ->
        kind.stream().filter(layout::has).forEach(choice -> all.put(key, Layout.word(choice))));
    Stream.of(Layout.Feature.values())
        .filter(layout::has)
        .forEach(feature -> all.put(key(feature), true));
    all.values().removeIf(value -> value.equals("") || value.equals(List.of()));
    all.put(
        "columns",
        layout.columns().stream()
            .filter(column -> !column.name().isEmpty()
                && !(layout.has(Layout.Feature.DATES_ACROSS)
                    && column.equals(Framing.ofDate(column.name()))))
            .map(LayoutFile::written)
            .toList());
    AtomicFiles.write(file, JsonText.compact(gson.toJsonTree(all)));
  }

  private static Map<String, Object> written(Column column) {
    Map<String, Object> all = new LinkedHashMap<>();
    all.put("name", column.name());
    all.put("role", column.role().word());
    column.says().forEach((role, label) -> all.put(key(role), label));
    all.put("fillDown", column.fillDown());
    all.put("map", column.map());
    all.put("meanings", column.meanings());
    column.lists().forEach((kind, labels) -> all.put(key(kind), labels));
    all.values().removeIf(value -> value.equals(false) || value.equals(Map.of()));
    return all;
  }

  /** @throws InvalidInputException if the file is no layout */
  public static Layout read(Path file) {
    String text = InputFiles.text(file);
    try {
      return new LayoutFile(JsonParser.parseString(text), "").layout();
    } catch (JsonParseException malformed) {
      throw new InvalidInputException(
              Pattern.compile("line \\d+")
                  .matcher(String.valueOf(malformed.getMessage()))
                  .results()
                  .map(MatchResult::group)
                  .findFirst()
                  .orElse(""),
              "this is not valid JSON, so it is no layout. Look for a missing comma, quote or bracket.")
          .in(file.toString());
    } catch (InvalidInputException invalid) {
      throw invalid.in(file.toString());
    }
  }

  private Layout layout() {
    if (!text("format").orElse("1").equals(Integer.toString(FORMAT))) {
      throw fault(
          "format",
          "this version reads format " + FORMAT
              + ". Use a newer Vaxplan, or save the layout again.");
    }
    Set<Enum<?>> choices = new HashSet<>();
    CHOICES.forEach((key, kind) -> choice(key, kind).ifPresent(choices::add));
    Stream.of(Layout.Feature.values()).filter(feature -> isSet(key(feature))).forEach(choices::add);
    List<Integer> header = rows("headerRows");
    if (header.size() > 2) {
      throw fault("headerRows", "give the row of names, and at most one row above it.");
    }
    Layout.Frame frame = new Layout.Frame(
        text("sheet"),
        text("separator").orElse(""),
        header,
        rows("firstRow").stream()
            .findFirst()
            .orElse(header.isEmpty() ? 1 : header.get(header.size() - 1) + 1),
        rows("skipRows"));
    if (!frame.separator().matches("[^\"\\r\\n]?")) {
      throw fault("separator", "give one character, such as a comma.");
    }
    List<Column> columns = new ArrayList<>();
    items("columns")
        .forEach(
            item -> columns.add(new LayoutFile(item, "columns[" + columns.size() + "]").column()));
    Layout layout = new Layout(text("holds").orElse(""), frame, columns, choices);
    requireKnownKeys();
    if (columns.isEmpty() && !layout.has(Layout.Feature.DATES_ACROSS)) {
      throw fault(
          "columns", "a layout lists the table's columns, each with its name and its role.");
    }
    return layout;
  }

  private Column column() {
    Map<Role, String> says = new TreeMap<>();
    SAID.forEach(role -> text(key(role)).ifPresent(label -> says.put(role, label)));
    Map<Column.Labels, List<String>> lists = new TreeMap<>();
    for (Column.Labels kind : Column.Labels.values()) {
      lists.put(
          kind, items(key(kind)).stream().map(item -> text(key(kind), item)).toList());
    }
    lists.values().removeIf(List::isEmpty);
    Optional<String> name = text("name");
    Optional<Role> role = choice("role", List.of(Role.values()));
    Column column = new Column(
        name.orElse(""),
        role.orElse(Role.IGNORED),
        isSet("fillDown"),
        says,
        pairs("map"),
        pairs("meanings"),
        lists);
    requireKnownKeys();
    if (column.name().isEmpty() || role.isEmpty()) {
      throw new InvalidInputException(path, "a column needs a name and a role.");
    }
    return column.with(column.role());
  }

  private Optional<JsonElement> value(String key) {
    known.add(key);
    return Optional.ofNullable(json.get(key)).filter(value -> !value.isJsonNull());
  }

  private Optional<String> text(String key) {
    return value(key).map(value -> text(key, value));
  }

  private String text(String key, JsonElement value) {
    if (!value.isJsonPrimitive()) {
      throw fault(key, "give one word or number here.");
    }
    return value.getAsString();
  }

  /** One value counts as a list of one. */
  private List<JsonElement> items(String key) {
    return value(key)
        .map(value -> value.isJsonArray() ? value.getAsJsonArray().asList() : List.of(value))
        .orElse(List.of());
  }

  private List<Integer> rows(String key) {
    List<String> numbers = items(key).stream().map(item -> text(key, item)).toList();
    if (!numbers.stream().allMatch(number -> number.matches("[1-9]\\d{0,7}"))) {
      throw fault(key, "rows are whole numbers, counted from 1.");
    }
    return numbers.stream().map(Integer::valueOf).sorted().toList();
  }

  private Map<String, String> pairs(String key) {
    Map<String, String> pairs = new LinkedHashMap<>();
    value(key)
        .ifPresent(value -> new LayoutFile(value, path + "." + key)
            .json
            .asMap()
            .forEach((label, text) -> pairs.put(label, text(key, text))));
    return pairs;
  }

  private boolean isSet(String key) {
    if (!text(key).orElse("false").matches("true|false")) {
      throw fault(key, "give true or false.");
    }
    return text(key).equals(Optional.of("true"));
  }

  private <E extends Enum<?>> Optional<E> choice(String key, List<E> kind) {
    return text(key)
        .map(word -> kind.stream()
            .filter(choice -> Layout.word(choice).equalsIgnoreCase(word))
            .findFirst()
            .orElseThrow(() -> fault(
                key,
                Cells.quote(word) + " is not known. "
                    + Spelling.hint(word, kind.stream().map(Layout::word).toList()))));
  }

  private void requireKnownKeys() {
    for (String key : json.keySet()) {
      if (!known.contains(key)) {
        throw fault(key, "a layout has no such key. " + Spelling.hint(key, known));
      }
    }
  }

  private InvalidInputException fault(String key, String problem) {
    return new InvalidInputException(path.isEmpty() ? key : path + "." + key, problem);
  }

  private static String key(Enum<?> constant) {
    return Pattern.compile("-(.)")
        .matcher(Layout.word(constant))
        .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
  }
}
