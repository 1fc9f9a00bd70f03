package org.vaxplan.report.drawing;

/** Users' text inside HTML and SVG. */
public final class Markup {
  private Markup() {}

  /** Safe as an element's text and in a quoted attribute. What XML cannot hold becomes U+FFFD. */
  public static String escape(String text) {
    StringBuilder out = new StringBuilder(text.length());
    text.codePoints().forEach(letter -> {
      switch (letter) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        default -> out.appendCodePoint(isAllowed(letter) ? letter : 0xFFFD);
      }
    });
    return out.toString();
  }

  private static boolean isAllowed(int letter) {
    return letter == '\n'
        || letter == '\t'
        || letter >= ' ' && letter < 0xD800
        || letter >= 0xE000 && letter <= 0xFFFD
        || letter > 0xFFFF;
  }
}
