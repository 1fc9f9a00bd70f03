package org.vaxplan.report.drawing;

import java.util.OptionalInt;
import org.vaxplan.report.figure.Figure;
import org.vaxplan.report.figure.Panels;

/** Figures as SVG. It needs no display and no fonts. */
public final class Svg {

  /** The white around an exported picture, in pixels. */
  public static final int MARGIN = 16;

  private Svg() {}

  /** A file's text for one figure. */
  public static String of(Figure figure) {
    return of(Panels.of(figure), View.WHOLE, PictureSize.PAGE);
  }

  /** A file's text for what a view shows of panels. */
  public static String of(Panels panels, View view, PictureSize size) {
    return element(panels, view, size, MARGIN);
  }

  /** An element with no margin, to stand in a page. */
  public static String inline(Panels panels) {
    return element(
        panels,
        View.WHOLE,
        new PictureSize(PictureSize.PAGE.width() - 2 * MARGIN, OptionalInt.empty()),
        0);
  }

  private static String element(Panels panels, View view, PictureSize size, int margin) {
    SvgSurface surface = new SvgSurface();
    FigureLayout sheet = new FigureLayout(surface, panels, view, size, margin);
    sheet.paint(surface);
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"" + sheet.width()
        + "\" height=\""
        + sheet.height() + "\" viewBox=\"0 0 " + sheet.width() + " " + sheet.height()
        + "\" font-family=\"Arial, Helvetica, 'Liberation Sans', sans-serif\" stroke-linejoin=\"round\">\n<title>"
        + Markup.escape(panels.title()) + "</title>\n" + surface.elements() + "</svg>\n";
  }
}
