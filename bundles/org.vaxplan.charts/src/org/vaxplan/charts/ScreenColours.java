package org.vaxplan.charts;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Display;
import org.vaxplan.report.figure.Colour;
import org.vaxplan.report.figure.ColourScheme;

/** The colours of figures on this desktop, which may be light or dark. Call it on the display's thread. */
public final class ScreenColours {
  private ScreenColours() {}

  /** A figure's colour as the charts show it. An SWT colour holds no resource, so it need not be disposed. */
  public static Color of(Colour colour) {
    return exactly(scheme().shown(colour));
  }

  /** The colour itself, whatever the desktop. */
  public static Color exactly(Colour colour) {
    return new Color(colour.red(), colour.green(), colour.blue());
  }

  static ColourScheme scheme() {
    Color ground = Display.getCurrent().getSystemColor(SWT.COLOR_LIST_BACKGROUND);
    return new ColourScheme(
        new Colour(ground.getRed() << 16 | ground.getGreen() << 8 | ground.getBlue()));
  }
}
