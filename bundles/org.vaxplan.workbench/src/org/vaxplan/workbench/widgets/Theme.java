package org.vaxplan.workbench.widgets;

import java.util.Objects;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Display;

/** Colours and fonts. They are mixed from the system's own, so that a dark desktop stays legible. */
public final class Theme {
  private static final RGB BLUE = new RGB(0, 98, 168);
  private static final RGB RED = new RGB(200, 40, 30);
  private static final RGB AMBER = new RGB(240, 170, 0);

  private Theme() {}

  /** The ground of every view. */
  public static Color paper() {
    return Display.getCurrent().getSystemColor(SWT.COLOR_LIST_BACKGROUND);
  }

  /** Ordinary text. */
  public static Color ink() {
    return Display.getCurrent().getSystemColor(SWT.COLOR_LIST_FOREGROUND);
  }

  /** Hints, and results that are out of date. */
  public static Color muted() {
    return mix(paper(), ink().getRGB(), 0.62);
  }

  /** Grid lines and borders. */
  public static Color rule() {
    return mix(paper(), ink().getRGB(), 0.13);
  }

  /** The ground of headings. */
  public static Color shade() {
    return mix(paper(), ink().getRGB(), 0.04);
  }

  /** Headings and the selection. */
  public static Color accent() {
    return mix(ink(), BLUE, Display.isSystemDarkTheme() ? 0.55 : 1);
  }

  /** The ground of what is selected or best. */
  public static Color highlight() {
    return mix(paper(), BLUE, 0.13);
  }

  /** The text of a fault. */
  public static Color error() {
    return mix(ink(), RED, Display.isSystemDarkTheme() ? 0.6 : 0.95);
  }

  /** The ground of a field at fault. */
  public static Color errorGround() {
    return mix(paper(), RED, 0.13);
  }

  /** Stands out against every blue of a heat map. */
  public static Color amber() {
    return new Color(AMBER);
  }

  /** The ground of a caution. */
  public static Color cautionGround() {
    return mix(paper(), AMBER, 0.2);
  }

  /** Shared, and disposed with the display. */
  public static Font bold() {
    return JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
  }

  /** An amber triangle with an exclamation mark. Shared, and disposed with the display. */
  public static Image warning() {
    return Objects.requireNonNull(JFaceResources.getImage(Dialog.DLG_IMG_MESSAGE_WARNING));
  }

  /** Colours hold no system resource, so these need no disposal. */
  private static Color mix(Color base, RGB other, double share) {
    return new Color(
        (int) Math.round(base.getRed() + share * (other.red - base.getRed())),
        (int) Math.round(base.getGreen() + share * (other.green - base.getGreen())),
        (int) Math.round(base.getBlue() + share * (other.blue - base.getBlue())));
  }
}
