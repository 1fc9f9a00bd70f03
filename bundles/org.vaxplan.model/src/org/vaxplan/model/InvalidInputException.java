package org.vaxplan.model;

import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Setting;

/** Input that the user must correct. The message names the source, the place and the cure. */
public final class InvalidInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Message source;
  private final transient Message place;
  private final transient Message problem;

  /**
   * @param place a field such as {@code groups[2].population}, or a row and column; may be empty
   * @param problem what is wrong there, and how to mend it
   */
  public InvalidInputException(String place, String problem) {
    this(place, Message.of(problem));
  }

  /**
   * A fault whose cure is a setting.
   *
   * @noreference Not API.
   */
  public InvalidInputException(String place, Message problem) {
    this(Message.EMPTY, Message.of(place), problem);
  }

  /**
   * A fault in a setting; the problem has the parts that {@link Message#of} takes.
   *
   * @noreference Not API.
   */
  public InvalidInputException(Setting place, Object... problem) {
    this(Message.EMPTY, Message.of(place), Message.of(problem));
  }

  private InvalidInputException(Message source, Message place, Message problem) {
    super(whole(source, place, problem).toString());
    this.source = source;
    this.place = place;
    this.problem = problem;
  }

  /** The field or cell at fault; empty when the input is wrong as a whole. */
  public String place() {
    return place.toString();
  }

  /** What is wrong and how to mend it, without the source and the place. */
  public String problem() {
    return problem.toString();
  }

  /**
   * The source, the place and the problem, with the settings still to be named.
   *
   * @noreference Not API.
   */
  public Message message() {
    return whole(source, place, problem);
  }

  /** The same fault, its place seen from the enclosing field. */
  public InvalidInputException under(String parent) {
    String dot = place.isEmpty() || place().startsWith("[") || parent.isEmpty() ? "" : ".";
    return new InvalidInputException(source, Message.of(parent, dot, place), problem);
  }

  /** The same fault, attributed to a file or other source unless it names one already. */
  public InvalidInputException in(String file) {
    return source.isEmpty() ? new InvalidInputException(Message.of(file), place, problem) : this;
  }

  /**
   * The same fault, with its settings turned into text under these names.
   *
   * @noreference Not API.
   */
  public InvalidInputException named(Setting.Names names) {
    return new InvalidInputException(
        source, Message.of(place.text(names)), Message.of(problem.text(names)));
  }

  private static Message whole(Message source, Message place, Message problem) {
    return Message.of(
        source, source.isEmpty() ? "" : ": ", place, place.isEmpty() ? "" : ": ", problem);
  }
}
