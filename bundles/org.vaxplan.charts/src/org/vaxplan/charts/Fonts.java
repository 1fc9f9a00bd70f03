package org.vaxplan.charts;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.widgets.Display;
import org.vaxplan.report.drawing.Typeface;

/** The figures' typefaces in the system's font, made once for a display and freed with it. */
final class Fonts {
  private static final String KEY = Fonts.class.getName();

  private Fonts() {}

  static Font get(Display display, Typeface face) {
    if (display.getData(KEY + face) instanceof Font known) {
      return known;
    }
    FontData data = display.getSystemFont().getFontData()[0];
    // A point is a pixel on macOS, and four thirds of one elsewhere.
    double points = "cocoa".equals(SWT.getPlatform()) ? face.pixels() : face.pixels() * 0.75;
    Font font = new Font(
        display, data.getName(), (int) Math.round(points), face.isBold() ? SWT.BOLD : SWT.NORMAL);
    display.setData(KEY + face, font);
    display.disposeExec(font::dispose);
    return font;
  }
}
