package org.vaxplan.report.drawing;

import java.util.OptionalInt;

/**
 * The size of a picture in pixels, its margin included.
 *
 * @param width the width
 * @param height the height, which is exceeded only if the panels would not be legible; if absent,
 *     what suits the panels
 */
public record PictureSize(int width, OptionalInt height) {
  /** As wide as a report. */
  public static final PictureSize PAGE = new PictureSize(880, OptionalInt.empty());
}
