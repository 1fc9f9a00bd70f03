package org.vaxplan.report.drawing;

/** The sizes and weights of a figure's text. */
public enum Typeface {
  /** A figure's heading. */
  TITLE(16, true),
  /** A panel's heading, and values that stand out. */
  STRONG(12, true),
  /** Legends and notes. */
  PLAIN(12, false),
  /** Ticks and captions. */
  SMALL(11, false);

  private final int pixels;
  private final boolean bold;

  Typeface(int pixels, boolean bold) {
    this.pixels = pixels;
    this.bold = bold;
  }

  /** The font's size. */
  public int pixels() {
    return pixels;
  }

  /** Whether it is bold. */
  public boolean isBold() {
    return bold;
  }
}
