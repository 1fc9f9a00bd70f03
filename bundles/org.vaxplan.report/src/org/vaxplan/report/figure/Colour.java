package org.vaxplan.report.figure;

/**
 * An opaque sRGB colour.
 *
 * @param rgb as {@code 0xRRGGBB}
 */
public record Colour(int rgb) {
  /** Behind every figure. */
  public static final Colour PAPER = new Colour(0xFFFFFF);

  /** Titles and values. */
  public static final Colour INK = new Colour(0x1B2733);

  /** Labels and notes. */
  public static final Colour MUTED = new Colour(0x5A6673);

  /** Axes and borders. */
  public static final Colour EDGE = new Colour(0xB4BCC5);

  /** What happened, behind the lines of a model. */
  public static final Colour AREA = new Colour(0xC3CDD8);

  /** Grid lines. */
  public static final Colour GRID = new Colour(0xE6E9ED);

  /** Checks the range. */
  public Colour {
    if (rgb < 0 || rgb > 0xFFFFFF) {
      throw new IllegalArgumentException("Not a colour: " + Integer.toHexString(rgb));
    }
  }

  /** From 0 to 255. */
  public int red() {
    return rgb >> 16;
  }

  /** From 0 to 255. */
  public int green() {
    return rgb >> 8 & 0xFF;
  }

  /** From 0 to 255. */
  public int blue() {
    return rgb & 0xFF;
  }

  /** As CSS writes it: {@code #0072b2}. */
  public String hex() {
    return "#" + Integer.toHexString(0x1000000 | rgb).substring(1);
  }

  /** The colour a share, from 0 to 1, of the way to another. */
  public Colour towards(Colour other, double share) {
    return new Colour(mix(red(), other.red(), share) << 16
        | mix(green(), other.green(), share) << 8
        | mix(blue(), other.blue(), share));
  }

  /** Ink or paper, whichever has more contrast on this colour, by WCAG's ratio. */
  public Colour textOnIt() {
    double own = brightness();
    return own / INK.brightness() >= PAPER.brightness() / own ? INK : PAPER;
  }

  private double brightness() {
    return 0.05 + 0.2126 * linear(red()) + 0.7152 * linear(green()) + 0.0722 * linear(blue());
  }

  private static double linear(int channel) {
    return Math.pow(channel / 255.0, 2.2);
  }

  private static int mix(int from, int to, double share) {
    return (int) Math.round(from + (to - from) * share);
  }
}
