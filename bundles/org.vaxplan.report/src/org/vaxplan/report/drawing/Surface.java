package org.vaxplan.report.drawing;

import org.vaxplan.report.figure.Colour;
import org.vaxplan.report.figure.Pen;

/** Something to paint on. Points are in pixels, as x and y in turn. */
public interface Surface {
  /** The radius of a dot on a line. */
  int SMALL_DOT = 3;

  /** The radius of a dot that stands by itself. */
  int LARGE_DOT = 5;

  /** The width of a curve. */
  int LINE_WIDTH = 2;

  /** Which part of a text lies at its x. */
  enum Anchor {
    /** Its left end. */
    START,
    /** Its middle. */
    MIDDLE,
    /** Its right end. */
    END
  }

  /** The width of one line of text. */
  double width(String text, Typeface face);

  /** Writes one line, whose middle lies at y. */
  void text(String text, double x, double y, Anchor anchor, Typeface face, Colour colour);

  /** Joins points. */
  void stroke(Pen pen, double width, double... points);

  /** Fills a polygon. */
  void fill(Colour colour, double opacity, double... points);

  /** Fills a circle. */
  void dot(Colour colour, double x, double y, double radius);

  /** The colour for text on a fill. */
  default Colour textOn(Colour ground) {
    return ground.textOnIt();
  }

  /** Fills a box. */
  default void fill(Colour colour, Box box) {
    fill(colour, 1, box.corners());
  }
}
