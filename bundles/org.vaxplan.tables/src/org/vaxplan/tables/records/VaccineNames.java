package org.vaxplan.tables.records;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaxplan.model.Vaccine;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Columns;
import org.vaxplan.tables.Table;

/** Ties a table's names of vaccines to a scenario's. */
final class VaccineNames {
  /** The makers, brands and codes of one product, as {@link Cells#key} spells them. */
  private static final List<Pattern> PRODUCTS = Stream.of(
          "pfizer|biontech|comirnaty|bnt162",
          "moderna|spikevax|mrna1273",
          "astrazeneca|oxford|vaxzevria|covishield|chadox|^az$",
          "janssen|johnson|jcovden|ad26|^jn?j$",
          "novavax|nuvaxovid")
      .map(Pattern::compile)
      .toList();

  private final List<Vaccine> vaccines;
  private final Map<String, OptionalInt> known = new HashMap<>();

  VaccineNames(List<Vaccine> vaccines) {
    this.vaccines = vaccines;
  }

  /** The column that names the vaccines, by its labels or else by its name. */
  Optional<Integer> column(Table table) {
    Predicate<Integer> named = c -> Cells.hasWord(
        table.name(c),
        "vaccine?|vaccino|brand|product|manufacturer|impfstoff|vacuna|vacina|fornitore|hersteller");
    return table.columns().stream()
        .filter(c -> table.mostly(c, Cells::isNumber)
            ? named.test(c)
                && table.values(c).stream().allMatch(cell -> find(cell).isPresent())
            : named.test(c) || table.values(c).size() <= 50 && matches(table, c))
        .min(Comparator.comparing(c -> !matches(table, c)));
  }

  /** The table in long form if it has a column for each vaccine, and otherwise as it is. */
  Table stacked(Table table) {
    List<Integer> measures = Columns.measures(table, List.of());
    List<Integer> own = measures.stream()
        .filter(c -> isProduct(table.name(c)) || find(table.name(c)).isPresent())
        .toList();
    return own.isEmpty() || table.source().column().isPresent()
        ? table
        : Columns.stackNamed(table, measures);
  }

  /** The vaccine with that name, with a name that holds it or that it holds, or with another name of that product. */
  OptionalInt find(String name) {
    return Objects.requireNonNull(known.computeIfAbsent(name, this::search));
  }

  /** Whether the label names a product that is known by several names. */
  static boolean isProduct(String label) {
    return PRODUCTS.stream()
        .anyMatch(product -> product.matcher(Cells.key(label)).find());
  }

  private boolean matches(Table table, int column) {
    return table.values(column).stream()
        .anyMatch(cell -> vaccines.isEmpty()
            ? isProduct(cell)
            : cell.length() > 1 && find(cell).isPresent());
  }

  private OptionalInt search(String name) {
    String key = Cells.key(name);
    List<Predicate<String>> ways = List.of(
        own -> own.equals(name),
        own -> Cells.key(own).equals(key),
        own -> Math.min(key.length(), Cells.key(own).length()) > 3
            && (Cells.key(own).contains(key) || key.contains(Cells.key(own))),
        own -> PRODUCTS.stream()
            .anyMatch(product ->
                product.matcher(key).find() && product.matcher(Cells.key(own)).find()));
    return ways.stream()
        .map(way -> IntStream.range(0, vaccines.size())
            .filter(v -> way.test(vaccines.get(v).name()))
            .toArray())
        .filter(found -> found.length == 1)
        .mapToInt(found -> found[0])
        .findFirst();
  }
}
