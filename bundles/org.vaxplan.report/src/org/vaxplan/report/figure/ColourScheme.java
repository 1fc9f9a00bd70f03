package org.vaxplan.report.figure;

import java.util.Map;

/**
 * How a figure's colours are shown. Figures are defined for white paper; on a dark desktop the greys
 * change places, and the colours of the data keep their hues.
 *
 * @param paper what is behind a figure
 */
public record ColourScheme(Colour paper) {
  /** Every colour as it is defined. Pages and exported pictures always have this scheme. */
  public static final ColourScheme LIGHT = new ColourScheme(Colour.PAPER);

  private static final Colour LIGHT_INK = new Colour(0xEEF1F4);

  /** How far each grey lies from dark paper towards its ink. */
  private static final Map<Colour, Double> GREYS = Map.of(
      Colour.PAPER, 0.0,
      Colour.GRID, 0.11,
      Colour.AREA, 0.26,
      Colour.EDGE, 0.36,
      Colour.MUTED, 0.7,
      Colour.INK, 1.0);

  /** A darker colour is lightened by {@link #LIFT} of what it lacks, so ordered colours stay in order. */
  private static final double MIDDLE_LUMA = 136;

  private static final double LIFT = 0.6;

  /** The colour to paint with. */
  public Colour shown(Colour colour) {
    if (!isDark()) {
      return colour;
    }
    if (GREYS.containsKey(colour)) {
      return paper.towards(LIGHT_INK, GREYS.getOrDefault(colour, 0.0));
    }
    if (colour.equals(Span.SHADE)) {
      return paper.towards(new Colour(0x3FBF7F), 0.14);
    }
    // ITU-R BT.601.
    double luma = 0.299 * colour.red() + 0.587 * colour.green() + 0.114 * colour.blue();
    int lift = (int) (LIFT * Math.max(0, MIDDLE_LUMA - luma));
    return new Colour(Math.min(255, colour.red() + lift) << 16
        | Math.min(255, colour.green() + lift) << 8
        | Math.min(255, colour.blue() + lift));
  }

  /** Ink or paper, whichever is easier to read on a colour once both are {@link #shown}. */
  public Colour textOn(Colour ground) {
    boolean darkText = shown(ground).textOnIt().equals(Colour.INK);
    return darkText == isDark() ? Colour.PAPER : Colour.INK;
  }

  private boolean isDark() {
    return paper.textOnIt().equals(Colour.PAPER);
  }
}
