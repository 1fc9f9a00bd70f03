package org.vaxplan.model.keys;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.ByGroup;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Efficacy;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Mobility;
import org.vaxplan.model.Scenario;

/**
 * What a key holds, and how that is checked, read, written and described.
 *
 * @param <V> the value's class
 * @param range of its number, or of each of its numbers
 * @param check refuses a value, as a fault at a place
 * @param read from a file
 * @param write to numbers, text, truth values, lists and maps
 * @param schema its JSON Schema, in the same form
 */
public record Type<V>(
    Optional<KeyRange> range,
    BiConsumer<String, V> check,
    Function<Source, V> read,
    Function<V, Object> write,
    Map<String, Object> schema) {

  /** People, doses, money or a factor. */
  public static final Type<Double> AMOUNT = number(KeyRange.AMOUNT);

  /** A part of a whole. */
  public static final Type<Double> SHARE = number(KeyRange.SHARE);

  /** A day of the scenario, or a number of days. */
  public static final Type<Integer> DAY = whole(KeyRange.DAY);

  /** Any text. */
  public static final Type<String> TEXT = plain(Source::text, text -> text, map("type", "string"));

  /** True or false. */
  public static final Type<Boolean> TRUTH =
      plain(Source::truth, truth -> truth, map("type", "boolean"));

  /** A list of names or tags. */
  public static final Type<List<String>> WORDS = plain(
      source -> source.items().stream().map(Source::text).toList(),
      words -> words,
      map("type", "array", "uniqueItems", true, "items", map("type", "string", "minLength", 1)));

  /** A range of ages. */
  public static final Type<AgeBand> AGES = plain(
      source -> AgeBand.parse(source.text())
          .orElseThrow(() -> source.expected("a range of ages, such as \"20-49\" or \"75+\"")),
      AgeBand::label,
      map("type", "string"));

  /** A calendar date. */
  public static final Type<LocalDate> DATE =
      plain(Type::date, LocalDate::toString, map("type", "string", "format", "date"));

  /** One share for all groups, or one for each. */
  public static final Type<Efficacy> EFFICACY = byGroup(KeyRange.SHARE)
      .as(
          shares -> new Efficacy(shares.values(), shares.isByGroup()),
          efficacy -> new ByGroup(efficacy.shares(), efficacy.isByGroup()));

  /** One row and one column for each group. */
  public static final Type<ContactMatrix> CONTACTS = plain(
      source -> ContactMatrix.of(rows(source)),
      matrix -> lists(matrix.toArray()),
      array(array(AMOUNT.schema, 1, Scenario.MAX_GROUPS), 1, Scenario.MAX_GROUPS));

  /** One row and one column for each region. */
  public static final Type<Mobility> MOBILITY = plain(
      source -> Mobility.of(rows(source)),
      matrix -> lists(matrix.toArray()),
      array(array(SHARE.schema, 1, Scenario.MAX_REGIONS), 1, Scenario.MAX_REGIONS));

  /** A number of people for each group. */
  public static final Type<List<Double>> PEOPLE = new Type<>(
      Optional.of(KeyRange.AMOUNT),
      (place, numbers) -> checkEach(place, numbers, KeyRange.AMOUNT),
      Type::numbers,
      numbers -> numbers,
      array(AMOUNT.schema, 1, Scenario.MAX_GROUPS));

  /** Lists of coordinates. */
  public static final Type<List<List<Double>>> RINGS = plain(
      source -> source.items().stream().map(Type::numbers).toList(),
      rings -> rings,
      map(
          "type",
          "array",
          "items",
          map("type", "array", "minItems", 6, "items", map("type", "number"))));

  /** Whether it is one whole number. */
  public boolean isWhole() {
    return "integer".equals(schema.get("type"));
  }

  /** Whether it is one number, whole or not. */
  public boolean isNumber() {
    return isWhole() || "number".equals(schema.get("type"));
  }

  static Type<Double> number(KeyRange range) {
    return new Type<>(
        Optional.of(range),
        (place, value) -> range.check(place, value),
        Source::number,
        value -> value,
        map("type", "number", "minimum", range.least(), "maximum", range.most()));
  }

  static Type<Integer> whole(KeyRange range) {
    return new Type<>(
        Optional.of(range),
        (place, value) -> range.check(place, value),
        Source::wholeNumber,
        value -> value,
        map("type", "integer", "minimum", range.least(), "maximum", range.most()));
  }

  /** Text that is not blank; the cure says what to write. */
  static Type<String> name(String cure) {
    return new Type<>(
        Optional.empty(),
        (place, name) -> {
          if (name.isBlank()) {
            throw new InvalidInputException(place, "it is empty. " + cure);
          }
        },
        Source::text,
        name -> name,
        map("type", "string", "minLength", 1));
  }

  static <V> Type<V> choice(List<V> choices, Function<V, String> name) {
    return plain(
        source -> source.oneOf(choices, name),
        name::apply,
        map("enum", choices.stream().map(name).toList()));
  }

  static Type<ByGroup> byGroup(KeyRange range) {
    Map<String, Object> one = number(range).schema;
    return new Type<>(
        Optional.of(range),
        (place, numbers) -> {
          if (numbers.isByGroup()) {
            checkEach(place, numbers.values(), range);
          } else {
            range.check(place, numbers.in(0));
          }
        },
        source -> source.isList() ? ByGroup.each(numbers(source)) : ByGroup.of(source.number()),
        numbers -> numbers.isByGroup() ? numbers.values() : numbers.values().get(0),
        map("oneOf", List.of(one, array(one, 1, Scenario.MAX_GROUPS))));
  }

  static <V> Type<V> object(KeySet<V> keys) {
    return plain(keys::read, keys::write, keys.schema());
  }

  /** Any number of objects. */
  static <V> Type<List<V>> list(KeySet<V> keys) {
    return plain(
        source -> source.items().stream().map(keys::read).toList(),
        items -> items.stream().map(keys::write).toList(),
        map("type", "array", "items", keys.schema()));
  }

  /** A limited number of objects, which the plural noun names. */
  static <V> Type<List<V>> list(KeySet<V> keys, int least, int most, String plural) {
    Type<List<V>> any = list(keys);
    String allowed = least == 0 ? "at most " + most : "from " + least + " to " + most;
    return new Type<>(
        Optional.empty(),
        (place, items) -> {
          if (items.size() < least || items.size() > most) {
            throw new InvalidInputException(
                place, "there are " + items.size() + ". Give " + allowed + " " + plural + ".");
          }
        },
        any.read,
        any.write,
        array(keys.schema(), least, most));
  }

  /** A type whose values check themselves. */
  static <V> Type<V> plain(
      Function<Source, V> read, Function<V, Object> write, Map<String, Object> schema) {
    return new Type<>(Optional.empty(), (place, value) -> {}, read, write, schema);
  }

  static Map<String, Object> array(Map<String, Object> items, int least, int most) {
    return map("type", "array", "minItems", least, "maxItems", most, "items", items);
  }

  /** Names and values in turn, kept in that order. */
  static Map<String, Object> map(Object... entries) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < entries.length; i += 2) {
      map.put(entries[i].toString(), entries[i + 1]);
    }
    return map;
  }

  private static void checkEach(String place, List<Double> numbers, KeyRange range) {
    for (int k = 0; k < numbers.size(); k++) {
      if (!range.contains(numbers.get(k))) {
        range.check(place + "[" + k + "]", numbers.get(k));
      }
    }
  }

  private static List<Double> numbers(Source source) {
    return source.items().stream().map(Source::number).toList();
  }

  private static List<List<Double>> lists(double[][] rows) {
    return Arrays.stream(rows).map(row -> Arrays.stream(row).boxed().toList()).toList();
  }

  private static double[][] rows(Source source) {
    return source.items().stream()
        .map(row -> row.items().stream().mapToDouble(Source::number).toArray())
        .toArray(double[][]::new);
  }

  /** The same in files, held in a class that checks itself. */
  private <W> Type<W> as(Function<V, W> wrap, Function<W, V> unwrap) {
    return new Type<>(
        range,
        (place, value) -> {},
        source -> source.make(() -> wrap.apply(read.apply(source))),
        value -> write.apply(unwrap.apply(value)),
        schema);
  }

  private static LocalDate date(Source source) {
    try {
      return LocalDate.parse(source.text().strip());
    } catch (DateTimeParseException malformed) {
      throw source.expected("a date as year-month-day, such as 2020-03-01");
    }
  }
}
