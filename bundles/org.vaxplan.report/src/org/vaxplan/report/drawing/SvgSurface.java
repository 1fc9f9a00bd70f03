package org.vaxplan.report.drawing;

import java.util.List;
import java.util.Locale;
import org.vaxplan.report.figure.Colour;
import org.vaxplan.report.figure.Pen;

/** Collects SVG elements. */
final class SvgSurface implements Surface {
  /** Letters in classes by their width in Arial and its likes; the widths are shares of the size. */
  private static final List<String> LETTERS = List.of(
      "ijl'|",
      " !,./:;I[\\]ft()-r",
      "*^\"{}",
      "#$0123456789?JL_abcdeghknopqsuvxyzFTZ+<=>~",
      "&ABEKPSVXY",
      "CDGHNOQRUw");

  private static final double[] WIDTHS = {0.23, 0.3, 0.4, 0.556, 0.67, 0.76};

  private final StringBuilder out = new StringBuilder();

  String elements() {
    return out.toString();
  }

  @Override
  public double width(String text, Typeface face) {
    return text.codePoints().mapToDouble(SvgSurface::width).sum()
        * face.pixels()
        * (face.isBold() ? 1.08 : 1);
  }

  @Override
  public void text(String text, double x, double y, Anchor anchor, Typeface face, Colour colour) {
    if (text.isEmpty()) {
      return;
    }
    // The baseline is placed here, since office programs ignore dominant-baseline.
    out.append("<text x=\"" + number(x) + "\" y=\"" + number(y + 0.35 * face.pixels())
        + "\" font-size=\"" + face.pixels()
        + "\" fill=\"" + colour.hex() + "\"" + (face.isBold() ? " font-weight=\"bold\"" : "")
        + (anchor == Anchor.START
            ? ""
            : " text-anchor=\"" + anchor.name().toLowerCase(Locale.ROOT) + "\"")
        + length(text, face)
        + ">"
        + Markup.escape(text) + "</text>\n");
  }

  /** Holds a text to the width that it was laid out with, also where the reader has only a wider font than Arial. */
  private String length(String text, Typeface face) {
    return text.length() > 4 && text.chars().allMatch(letter -> letter < 127)
        ? " textLength=\"" + number(width(text, face)) + "\" lengthAdjust=\"spacingAndGlyphs\""
        : "";
  }

  @Override
  public void stroke(Pen pen, double width, double... points) {
    if (points.length < 4) {
      return;
    }
    String dashes = switch (pen.dash()) {
      case SOLID -> "";
      case DASHED -> " stroke-dasharray=\"6 3\"";
      case DOTTED -> " stroke-dasharray=\"2 2\"";
    };
    out.append("<polyline fill=\"none\" stroke=\"" + pen.colour().hex() + "\" stroke-width=\""
        + number(width) + "\"" + dashes);
    close(points);
  }

  @Override
  public void fill(Colour colour, double opacity, double... points) {
    out.append("<polygon fill=\"" + colour.hex() + "\""
        + (opacity < 1 ? " fill-opacity=\"" + opacity + "\"" : ""));
    close(points);
  }

  @Override
  public void dot(Colour colour, double x, double y, double radius) {
    out.append("<circle cx=\"" + number(x) + "\" cy=\"" + number(y) + "\" r=\"" + number(radius)
        + "\" fill=\"" + colour.hex() + "\"/>\n");
  }

  private void close(double[] points) {
    out.append(" points=\"");
    for (int i = 0; i < points.length; i++) {
      out.append(i == 0 ? "" : i % 2 == 0 ? " " : ",").append(number(points[i]));
    }
    out.append("\"/>\n");
  }

  private static String number(double value) {
    long tenths = Math.round(Math.abs(value) * 10);
    return (value < 0 && tenths > 0 ? "-" : "")
        + tenths / 10
        + (tenths % 10 == 0 ? "" : "." + tenths % 10);
  }

  private static double width(int letter) {
    for (int i = 0; i < WIDTHS.length; i++) {
      if (LETTERS.get(i).indexOf(letter) >= 0) {
        return WIDTHS[i];
      }
    }
    if (letter < 128) {
      return 0.9;
    }
    // From U+2000 on come dashes, symbols and East Asian scripts, which fill a square.
    return letter >= 0x2000 ? 1 : 0.65;
  }
}
