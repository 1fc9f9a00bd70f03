package org.vaxplan.analysis.ensemble;

/**
 * Random bits as a pure function of a seed and a label. Stored results depend on every bit: a change
 * here changes every ensemble's draws.
 */
final class Seeds {
  private Seeds() {}

  static long derive(long seed, long label) {
    return mix(mix(seed) ^ label);
  }

  static long derive(long seed, String label) {
    long derived = seed;
    for (int i = 0; i < label.length(); i++) {
      derived = derive(derived, label.charAt(i));
    }
    return derived;
  }

  /** One step of SplitMix64, which the JDK has but does not promise to keep. */
  private static long mix(long state) {
    long bits = state + 0x9E3779B97F4A7C15L;
    bits = (bits ^ bits >>> 30) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ bits >>> 27) * 0x94D049BB133111EBL;
    return bits ^ bits >>> 31;
  }
}
