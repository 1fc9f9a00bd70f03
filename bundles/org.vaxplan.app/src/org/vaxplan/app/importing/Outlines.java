package org.vaxplan.app.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.locationtech.jts.coverage.CoverageSimplifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.vaxplan.io.InputFiles;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Remarks;

/** Gives a scenario's regions the simplified outlines of a map, in longitudes and latitudes. */
final class Outlines {
  /** Details below the map's diagonal over this are dropped: about a pixel on a page. */
  private static final double DETAIL = 600;

  /** In metres, of the sphere that Web Mercator projects. */
  private static final double EARTH_RADIUS = 6_378_137;

  private final Path file;
  private final RegionLabels regions;
  private final Remarks remarks;

  Outlines(Path file, RegionLabels regions, Remarks remarks) {
    this.file = file;
    this.regions = regions;
    this.remarks = remarks;
  }

  Scenario onto(Scenario scenario) {
    Geometry[] shapes;
    try {
      GeoJson map = GeoJson.parse(InputFiles.text(file));
      shapes = byRegion(map, scenario.regionCount());
      toDegrees(shapes, map.system());
    } catch (InvalidInputException invalid) {
      throw invalid.in(file.toString());
    }
    double tolerance = extent(shapes).getDiameter() / DETAIL;
    // Simplified together, neighbours keep their common border.
    Geometry[] simple = CoverageSimplifier.simplify(shapes, tolerance);
    remarks.note(file.getFileName() + ": the outlines are simplified from "
        + Numbers.grouped(points(shapes), 0) + " to " + Numbers.grouped(points(simple), 0)
        + " points.");
    return scenario.toBuilder()
        .regions(IntStream.range(0, simple.length)
            .mapToObj(r -> scenario.regions().get(r).withOutline(rings(simple[r], tolerance)))
            .toList())
        .build();
  }

  /** Each region's area, by the property that names the most regions. Features of one region are joined. */
  private Geometry[] byRegion(GeoJson map, int count) {
    String property = map.features().stream()
        .flatMap(feature -> feature.properties().keySet().stream())
        .distinct()
        .min(Comparator.<String>comparingInt(
                name -> regions.unnamed(labels(map, name)).size())
            .thenComparing(name -> !Cells.fold(name).matches(".*(nam|nom|naam).*"))
            .thenComparing(name -> Cells.isNumber(labels(map, name).get(0))))
        .orElseThrow(() -> new InvalidInputException(
            "", "its features have no properties. Give each the name of its region."));
    List<String> labels = labels(map, property);
    if (!regions.unnamed(labels).isEmpty()) {
      throw new InvalidInputException(
          "property " + Cells.quote(property), regions.mismatch(labels));
    }
    if (!regions.unknown(labels).isEmpty()) {
      remarks.note(
          file.getFileName() + ": these areas are no region of the scenario, and are left out: "
              + RegionLabels.list(regions.unknown(labels)) + ".");
    }
    List<List<Geometry>> parts = IntStream.range(0, count)
        .<List<Geometry>>mapToObj(r -> new ArrayList<>())
        .toList();
    for (int i = 0; i < labels.size(); i++) {
      Geometry shape = GeometryFixer.fix(map.features().get(i).shape());
      if (shape.isEmpty() && regions.find(labels.get(i)).isPresent()) {
        throw new InvalidInputException(
            "",
            "the outline of " + Cells.quote(labels.get(i))
                + " has no area. Check its coordinates.");
      }
      regions.find(labels.get(i)).ifPresent(region -> parts.get(region).add(shape));
    }
    return parts.stream()
        .map(own -> own.size() == 1 ? own.get(0) : OverlayNGRobust.union(own))
        .toArray(Geometry[]::new);
  }

  private static List<String> labels(GeoJson map, String property) {
    return map.features().stream()
        .map(feature -> feature.properties().getOrDefault(property, ""))
        .toList();
  }

  private void toDegrees(Geometry[] shapes, String system) {
    Envelope extent = extent(shapes);
    if (new Envelope(-360, 360, -90, 90).contains(extent)) {
      // A country on both sides of the date line is drawn in one piece.
      boolean split = extent.getWidth() > 180
          && Arrays.stream(shapes)
              .flatMap(shape -> Arrays.stream(shape.getCoordinates()))
              .noneMatch(point -> Math.abs(point.x) < 10);
      move(shapes, point -> point.x += split && point.x < 0 ? 360 : 0);
    } else if (system.matches(".*\\D(3857|900913|102100)\\D.*")) {
      move(shapes, point -> {
        point.x = Math.toDegrees(point.x / EARTH_RADIUS);
        point.y = Math.toDegrees(Math.atan(Math.sinh(point.y / EARTH_RADIUS)));
      });
    } else {
      remarks.note(file.getFileName()
          + ": its coordinates are not degrees, so the map is kept in its own projection.");
      // Near the equator, degrees are drawn without distortion.
      move(shapes, point -> {
        point.x = (point.x - extent.getMinX()) / extent.getDiameter();
        point.y = (point.y - extent.getMinY()) / extent.getDiameter();
      });
    }
  }

  private static void move(Geometry[] shapes, Consumer<Coordinate> change) {
    for (int r = 0; r < shapes.length; r++) {
      // A ring's two ends can be one object, which must not move twice.
      shapes[r] = shapes[r].copy();
      shapes[r].apply((CoordinateFilter) change::accept);
      shapes[r].geometryChanged();
    }
  }

  /** Islands and holes that are too small to be seen are left out, but never a region's largest part. */
  private static List<List<Double>> rings(Geometry shape, double tolerance) {
    List<Polygon> polygons = IntStream.range(0, shape.getNumGeometries())
        .mapToObj(i -> (Polygon) shape.getGeometryN(i))
        .toList();
    double least = Math.min(
        tolerance * tolerance,
        polygons.stream().mapToDouble(Polygon::getArea).max().orElse(0));
    double scale = Math.pow(10, Math.ceil(-Math.log10(tolerance)) + 1);
    List<List<Double>> rings = new ArrayList<>();
    for (Polygon polygon : polygons) {
      if (polygon.getArea() >= least) {
        rings.add(numbers(polygon.getExteriorRing(), scale));
        IntStream.range(0, polygon.getNumInteriorRing())
            .mapToObj(polygon::getInteriorRingN)
            .filter(hole -> GeoJson.SHAPES.createPolygon(hole).getArea() >= least)
            .forEach(hole -> rings.add(numbers(hole, scale)));
      }
    }
    return rings;
  }

  private static List<Double> numbers(LinearRing ring, double scale) {
    List<Double> numbers = new ArrayList<>();
    for (int i = 1; i < ring.getNumPoints(); i++) {
      numbers.add(Math.round(ring.getCoordinateN(i).x * scale) / scale);
      numbers.add(Math.round(ring.getCoordinateN(i).y * scale) / scale);
    }
    return numbers;
  }

  private static Envelope extent(Geometry[] shapes) {
    return GeoJson.SHAPES.createGeometryCollection(shapes).getEnvelopeInternal();
  }

  private static int points(Geometry[] shapes) {
    return Arrays.stream(shapes).mapToInt(Geometry::getNumPoints).sum();
  }
}
