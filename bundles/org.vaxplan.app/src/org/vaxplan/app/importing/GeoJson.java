package org.vaxplan.app.importing;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Numbers;

/**
 * The areas of a GeoJSON file. Its points and lines are left out.
 *
 * @param features those with an area, in the file's order
 * @param system what the file says of its coordinate system; empty for longitudes and latitudes
 */
record GeoJson(List<GeoJson.Feature> features, String system) {
  static final GeometryFactory SHAPES = new GeometryFactory();

  /** An area, and its properties and id as text. */
  record Feature(Map<String, String> properties, Geometry shape) {}

  /**
   * Reads a feature collection.
   *
   * @throws InvalidInputException if the text is something else, or has no area
   */
  static GeoJson parse(String text) {
    JsonElement root;
    try {
      root = JsonParser.parseString(text);
    } catch (JsonParseException malformed) {
      throw new InvalidInputException(
          "",
          "this is not valid JSON. Save the map as GeoJSON, for example with QGIS or mapshaper.");
    }
    if (!(member(root, "features").orElse(root) instanceof JsonArray all)) {
      throw new InvalidInputException(
          "",
          "it has no list of \"features\". Save the map as a GeoJSON FeatureCollection; a TopoJSON file must be converted.");
    }
    List<Feature> features = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      List<Polygon> polygons = new ArrayList<>();
      try {
        member(all.get(i), "geometry").ifPresent(geometry -> collect(geometry, polygons));
      } catch (InvalidInputException invalid) {
        throw invalid.under("features[" + i + "].geometry");
      }
      if (!polygons.isEmpty()) {
        features.add(new Feature(
            properties(all.get(i)), SHAPES.createMultiPolygon(polygons.toArray(Polygon[]::new))));
      }
    }
    if (features.isEmpty()) {
      throw new InvalidInputException(
          "",
          "no feature is a Polygon or a MultiPolygon. Give the regions' areas, not points or borders.");
    }
    return new GeoJson(features, member(root, "crs").map(JsonElement::toString).orElse(""));
  }

  private static Map<String, String> properties(JsonElement feature) {
    Map<String, String> properties = new LinkedHashMap<>();
    if (member(feature, "properties").orElse(feature) instanceof JsonObject object) {
      object
          .asMap()
          .forEach((name, value) -> text(value).ifPresent(text -> properties.put(name, text)));
    }
    member(feature, "id").flatMap(GeoJson::text).ifPresent(id -> properties.putIfAbsent("id", id));
    return properties;
  }

  private static Optional<String> text(@Nullable JsonElement value) {
    if (value instanceof JsonArray list && list.size() == 1) {
      return text(list.get(0));
    }
    return value instanceof JsonPrimitive plain
        ? Optional.of(plain.isNumber() ? Numbers.exact(plain.getAsDouble()) : plain.getAsString())
        : Optional.empty();
  }

  private static void collect(JsonElement geometry, List<Polygon> polygons) {
    String type = member(geometry, "type").flatMap(GeoJson::text).orElse("");
    JsonElement coordinates = member(geometry, "coordinates").orElse(geometry);
    if (type.equals("Polygon")) {
      polygon(coordinates).ifPresent(polygons::add);
    } else if (type.equals("MultiPolygon")) {
      list(coordinates).forEach(rings -> polygon(rings).ifPresent(polygons::add));
    } else if (type.equals("GeometryCollection")) {
      list(member(geometry, "geometries").orElse(geometry))
          .forEach(part -> collect(part, polygons));
    }
  }

  private static Optional<Polygon> polygon(JsonElement rings) {
    List<LinearRing> all = list(rings).stream().map(GeoJson::ring).toList();
    return all.isEmpty()
        ? Optional.empty()
        : Optional.of(
            SHAPES.createPolygon(all.get(0), all.stream().skip(1).toArray(LinearRing[]::new)));
  }

  private static LinearRing ring(JsonElement points) {
    CoordinateList ring = new CoordinateList();
    for (JsonElement point : list(points)) {
      List<JsonElement> numbers = list(point);
      if (numbers.size() < 2) {
        throw malformed();
      }
      ring.add(new Coordinate(number(numbers.get(0)), number(numbers.get(1))), true);
    }
    ring.closeRing();
    if (ring.size() < LinearRing.MINIMUM_VALID_SIZE) {
      throw malformed();
    }
    return SHAPES.createLinearRing(ring.toCoordinateArray());
  }

  private static double number(JsonElement value) {
    if (value instanceof JsonPrimitive plain
        && plain.isNumber()
        && Math.abs(plain.getAsDouble()) < 1e12) {
      return plain.getAsDouble();
    }
    throw malformed();
  }

  private static List<JsonElement> list(JsonElement value) {
    if (value instanceof JsonArray array) {
      return array.asList();
    }
    throw malformed();
  }

  private static Optional<JsonElement> member(JsonElement value, String name) {
    return value instanceof JsonObject object
            && object.has(name)
            && !object.get(name).isJsonNull()
        ? Optional.of(object.get(name))
        : Optional.empty();
  }

  private static InvalidInputException malformed() {
    return new InvalidInputException(
        "",
        "its coordinates are not rings of at least three points, each of two numbers. Save the map as GeoJSON again.");
  }
}
