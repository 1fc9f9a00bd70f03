package org.vaxplan.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaxplan.model.Vaccine;

/** Ties a table's names of vaccines to a scenario's. */
public final class VaccineNames {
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

  public VaccineNames(List<Vaccine> vaccines) {
    this.vaccines = vaccines;
  }

  /** The vaccine with that name, with a name that holds it or that it holds, or with another name of that product. */
  public OptionalInt find(String name) {
    return Objects.requireNonNull(known.computeIfAbsent(name, this::search));
  }

  /** Whether the label names one of the vaccines, or a product that is known by several names. */
  public boolean isKnown(String label) {
    return find(label).isPresent()
        || PRODUCTS.stream()
            .anyMatch(product -> product.matcher(Cells.key(label)).find());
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
