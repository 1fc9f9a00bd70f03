package org.vaxplan.model;

/** Input that the user must correct. The message names the source, the place and the cure. */
public final class InvalidInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String source;
  private final String place;
  private final String problem;

  /**
   * @param place a field such as {@code groups[2].population}, or a row and column; may be empty
   * @param problem what is wrong there, and how to mend it
   */
  public InvalidInputException(String place, String problem) {
    this("", place, problem);
  }

  private InvalidInputException(String source, String place, String problem) {
    super(
        (source.isEmpty() ? "" : source + ": ") + (place.isEmpty() ? "" : place + ": ") + problem);
    this.source = source;
    this.place = place;
    this.problem = problem;
  }

  /** The field or cell at fault; empty when the input is wrong as a whole. */
  public String place() {
    return place;
  }

  /** What is wrong and how to mend it, without the source and the place. */
  public String problem() {
    return problem;
  }

  /** The same fault, its place seen from the enclosing field. */
  public InvalidInputException under(String parent) {
    String dot = place.isEmpty() || place.startsWith("[") || parent.isEmpty() ? "" : ".";
    return new InvalidInputException(source, parent + dot + place, problem);
  }

  /** The same fault, attributed to a file or other source unless it names one already. */
  public InvalidInputException in(String file) {
    return source.isEmpty() ? new InvalidInputException(file, place, problem) : this;
  }
}
