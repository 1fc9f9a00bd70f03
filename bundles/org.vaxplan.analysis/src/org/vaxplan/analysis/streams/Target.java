package org.vaxplan.analysis.streams;

/**
 * What a forecast is of.
 *
 * @param kind the stream
 * @param region a region as the stream tells them apart; empty for the whole stream
 */
public record Target(StreamKind kind, String region) {
  /** A whole stream. */
  public static Target of(StreamKind kind) {
    return new Target(kind, "");
  }
}
