package org.vaxplan.model.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Words for the user that may refer to settings. The code that finds a fault says which setting cures
 * it, and only the command line or the workbench knows what that setting is called there. Immutable.
 */
public final class Message {
  /** No words. */
  public static final Message EMPTY = new Message(List.of(), null);

  /** Each is a string or a setting. */
  private final List<Object> parts;

  private final @Nullable Harm harm;

  private Message(List<Object> parts, @Nullable Harm harm) {
    this.parts = parts;
    this.harm = harm;
  }

  /**
   * The parts in a row. A setting stays one, a message gives its parts, and all else becomes text. The
   * first {@link Harm} among them, or in a message among them, ranks the whole and adds no words.
   */
  public static Message of(Object... parts) {
    List<Object> all = new ArrayList<>();
    Harm first = null;
    for (Object part : parts) {
      if (part instanceof Message message) {
        all.addAll(message.parts);
        first = first == null ? message.harm : first;
      } else if (part instanceof Harm rank) {
        first = first == null ? rank : first;
      } else if (part instanceof Setting) {
        all.add(part);
      } else if (!"".equals(part)) {
        all.add(Objects.toString(part));
      }
    }
    return new Message(List.copyOf(all), first);
  }

  /** The parts with a separator between them. */
  public static Message join(String separator, List<?> parts) {
    Message joined = EMPTY;
    for (Object part : parts) {
      joined = of(joined, joined.isEmpty() ? "" : separator, Objects.requireNonNull(part));
    }
    return joined;
  }

  /** Whether it has no words. */
  public boolean isEmpty() {
    return parts.isEmpty();
  }

  /** How much it matters, as a warning. */
  public Harm harm() {
    Harm given = harm;
    return given == null ? Harm.DOUBT : given;
  }

  /** The settings that it refers to, in order. */
  public List<Setting> settings() {
    return parts.stream()
        .filter(Setting.class::isInstance)
        .map(Setting.class::cast)
        .toList();
  }

  /** The text, with the settings under these names. */
  public String text(Setting.Names names) {
    StringBuilder text = new StringBuilder();
    for (Object part : parts) {
      text.append(part instanceof Setting setting ? names.of(setting) : part);
    }
    return text.toString();
  }

  /** The text for a reader who has neither flags nor fields, such as a plugin's author. */
  @Override
  public String toString() {
    return text(Setting.Names.PLAIN);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Message message && parts.equals(message.parts);
  }

  @Override
  public int hashCode() {
    return parts.hashCode();
  }
}
