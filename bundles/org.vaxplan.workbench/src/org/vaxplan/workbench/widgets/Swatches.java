package org.vaxplan.workbench.widgets;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Control;
import org.vaxplan.charts.ScreenColours;
import org.vaxplan.report.figure.Pen;

/** Small pictures of the strategies' pens, kept for as long as their owner. Pens are few. */
public final class Swatches {
  /** In pixels. */
  public static final int WIDTH = 22;

  private static final int HEIGHT = 12;

  private final Control owner;
  private final Map<Pen, Image> images = new HashMap<>();

  /** None is made before it is asked for. */
  public Swatches(Control owner) {
    this.owner = owner;
    owner.addListener(SWT.Dispose, event -> images.values().forEach(Image::dispose));
  }

  /** A short line in the pen's colour and dashes. */
  public Image of(Pen pen) {
    return images.computeIfAbsent(pen, this::draw);
  }

  private Image draw(Pen pen) {
    int period = switch (pen.dash()) {
      case SOLID -> WIDTH;
      case DASHED -> 10;
      case DOTTED -> 5;
    };
    ImageData data = new ImageData(WIDTH, HEIGHT, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
    for (int x = 0; x < WIDTH - 4; x++) {
      for (int y = HEIGHT / 2 - 2; y < HEIGHT / 2 + 2; y++) {
        data.setPixel(x, y, data.palette.getPixel(ScreenColours.of(pen.colour()).getRGB()));
        data.setAlpha(x, y, x % period < period - 2 ? 255 : 0);
      }
    }
    return new Image(owner.getDisplay(), data);
  }
}
