package org.vaxplan.charts;

import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.vaxplan.report.drawing.Box;
import org.vaxplan.report.drawing.Surface;
import org.vaxplan.report.drawing.Typeface;
import org.vaxplan.report.figure.Colour;
import org.vaxplan.report.figure.ColourScheme;
import org.vaxplan.report.figure.Pen;

/** Paints with SWT. */
final class GcSurface implements Surface {
  private final GC gc;
  private final double left;
  private final double top;
  private final ColourScheme scheme;

  /** For the screen. The graphics context's corner lies at (left, top) of the picture. */
  GcSurface(GC gc, double left, double top) {
    this(gc, left, top, ScreenColours.scheme());
  }

  GcSurface(GC gc, double left, double top, ColourScheme scheme) {
    this.scheme = scheme;
    this.gc = gc;
    this.left = left;
    this.top = top;
    gc.setAntialias(SWT.ON);
  }

  /** Lends a surface for measuring text outside a paint event. */
  static <T> T measuring(Control control, Function<Surface, T> work) {
    GC gc = new GC(control);
    try {
      return work.apply(new GcSurface(gc, 0, 0));
    } finally {
      gc.dispose();
    }
  }

  @Override
  public Colour textOn(Colour ground) {
    return scheme.textOn(ground);
  }

  @Override
  public double width(String text, Typeface face) {
    return text.isEmpty() ? 0 : extent(text, face).x;
  }

  @Override
  public void text(String text, double x, double y, Anchor anchor, Typeface face, Colour colour) {
    Point size = extent(text, face);
    double start = x - (anchor == Anchor.START ? 0 : anchor == Anchor.END ? size.x : size.x / 2.0);
    gc.setForeground(color(colour));
    gc.drawString(
        text, (int) Math.round(start - left), (int) Math.round(y - size.y / 2.0 - top), true);
  }

  @Override
  public void stroke(Pen pen, double width, double... points) {
    LineAttributes line = new LineAttributes((float) width, SWT.CAP_FLAT, SWT.JOIN_ROUND);
    if (pen.dash() != Pen.Dash.SOLID) {
      line.style = SWT.LINE_CUSTOM;
      line.dash = pen.dash() == Pen.Dash.DASHED ? new float[] {6, 3} : new float[] {2, 2};
    }
    gc.setLineAttributes(line);
    gc.setForeground(color(pen.colour()));
    // SWT moves a line of odd width by half a pixel, which the caller has already done.
    double shift = width % 2 == 1 ? 0.5 : 0;
    withPath(path -> {
      trace(path, points, shift);
      gc.drawPath(path);
    });
    gc.setLineAttributes(new LineAttributes(0));
  }

  @Override
  public void fill(Colour colour, double opacity, double... points) {
    gc.setBackground(color(colour));
    gc.setAlpha((int) Math.round(255 * opacity));
    withPath(path -> {
      trace(path, points, 0);
      gc.fillPath(path);
    });
    gc.setAlpha(255);
  }

  @Override
  public void dot(Colour colour, double x, double y, double radius) {
    gc.setBackground(color(colour));
    withPath(path -> {
      path.addArc(
          (float) (x - radius - left),
          (float) (y - radius - top),
          (float) (2 * radius),
          (float) (2 * radius),
          0,
          360);
      gc.fillPath(path);
    });
  }

  static Rectangle bounds(Box box) {
    return new Rectangle((int) box.x(), (int) box.y(), (int) box.width(), (int) box.height());
  }

  private Color color(Colour colour) {
    return ScreenColours.exactly(scheme.shown(colour));
  }

  private Point extent(String text, Typeface face) {
    gc.setFont(Fonts.get((Display) gc.getDevice(), face));
    return gc.stringExtent(text);
  }

  private void trace(Path path, double[] points, double shift) {
    for (int i = 0; i < points.length; i += 2) {
      float x = (float) (points[i] - left - shift);
      float y = (float) (points[i + 1] - top - shift);
      if (i == 0) {
        path.moveTo(x, y);
      } else {
        path.lineTo(x, y);
      }
    }
  }

  private void withPath(Consumer<Path> work) {
    Path path = new Path(gc.getDevice());
    try {
      work.accept(path);
    } finally {
      path.dispose();
    }
  }
}
