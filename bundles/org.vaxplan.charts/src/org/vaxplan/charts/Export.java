package org.vaxplan.charts;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Display;
import org.vaxplan.io.AtomicFiles;
import org.vaxplan.report.drawing.FigureLayout;
import org.vaxplan.report.drawing.PictureSize;
import org.vaxplan.report.drawing.Svg;
import org.vaxplan.report.figure.ColourScheme;
import org.vaxplan.report.figure.FigureCsv;

/** The files that a figure can be saved as.  */
public enum Export {
  /** A picture, at twice the screen's resolution. */
  PNG("Picture (PNG)"),
  /** A drawing that scales. */
  SVG("Drawing (SVG)"),
  /** All the data, whatever is zoomed or hidden. */
  CSV("Data (CSV)");

  private static final int PNG_SCALE = 2;

  private final String title;

  Export(String title) {
    this.title = title;
  }

  /** Its name in menus. */
  public String title() {
    return title;
  }

  /** How a file's name ends, with the dot. */
  public String extension() {
    return "." + name().toLowerCase(Locale.ROOT);
  }

  void write(FigureView widget, PictureSize size, Path file) {
    switch (this) {
      case PNG -> writePng(widget, size, file);
      case SVG -> AtomicFiles.write(file, Svg.of(widget.namedPanels(), widget.view(), size));
      case CSV -> AtomicFiles.write(file, FigureCsv.of(widget.panels()));
    }
  }

  private static void writePng(FigureView widget, PictureSize size, Path file) {
    FigureLayout sheet = GcSurface.measuring(
        widget,
        surface ->
            new FigureLayout(surface, widget.namedPanels(), widget.view(), size, Svg.MARGIN));
    ImageLoader loader = new ImageLoader();
    loader.data = new ImageData[] {render(widget.getDisplay(), sheet)};
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    loader.save(bytes, SWT.IMAGE_PNG);
    AtomicFiles.writeBytes(file, bytes::writeTo);
  }

  private static ImageData render(Display display, FigureLayout sheet) {
    Image image = new Image(display, PNG_SCALE * sheet.width(), PNG_SCALE * sheet.height());
    GC gc = new GC(image);
    Transform larger = new Transform(display, PNG_SCALE, 0, 0, PNG_SCALE, 0, 0);
    try {
      gc.setTransform(larger);
      sheet.paint(new GcSurface(gc, 0, 0, ColourScheme.LIGHT));
      return image.getImageData();
    } finally {
      larger.dispose();
      gc.dispose();
      image.dispose();
    }
  }
}
