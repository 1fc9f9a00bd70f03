package org.vaxplan.charts;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.vaxplan.report.drawing.PictureSize;

/**
 * One way to save a figure.
 *
 * @param format the kind of file
 * @param size of a picture; data ignore it
 */
public record ExportOption(Export format, Size size) {
  /** The sizes of a picture. A PNG has twice as many pixels each way. */
  public enum Size {
    /** 880 pixels wide, and as tall as the panels need. */
    PAGE("for a page"),
    /** 1280 by 720. */
    SLIDE("for a slide (16:9)"),
    /** That of the chart in the window, so that any size can be had. */
    SCREEN("as large as on the screen");

    private final String purpose;

    Size(String purpose) {
      this.purpose = purpose;
    }
  }

  /** Each picture in each size, and then the data. */
  public static List<ExportOption> all() {
    return Stream.of(Export.values())
        .flatMap(format -> Stream.of(Size.values())
            .filter(size -> format != Export.CSV || size == Size.PAGE)
            .map(size -> new ExportOption(format, size)))
        .toList();
  }

  /** Its name in menus. */
  public String title() {
    return format.title() + (format == Export.CSV ? "" : " " + size.purpose);
  }

  /** The picture's size in pixels for a chart that has this size on the screen. */
  PictureSize pixels(Point onScreen) {
    return switch (size) {
      case PAGE -> PictureSize.PAGE;
      case SLIDE -> new PictureSize(1280, OptionalInt.of(720));
      case SCREEN -> new PictureSize(Math.max(320, onScreen.x), OptionalInt.of(onScreen.y));
    };
  }
}
