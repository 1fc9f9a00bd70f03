package org.vaxplan.tables;

/**
 * How the user sets the parts of a {@link TableSource}, so that a message can name the cure.
 *
 * @param prefix what stands before a setting's name
 * @param joiner what stands between its name and its value
 */
public record Flags(String prefix, String joiner) {
  /** A strategy's options: {@code sheet=NAME}. */
  public static final Flags OPTIONS = new Flags("", "=");

  /** The flags that go with {@code --file}: {@code --file-sheet NAME}. */
  public static Flags of(String file) {
    return new Flags("--" + file + "-", " ");
  }

  /** The setting as it is typed, in quotes where a shell needs them. */
  public String set(String name, String value) {
    boolean plain = prefix.isEmpty() || value.matches("[\\p{L}\\p{N}_=.,:+-]*");
    return prefix + name + joiner + (plain ? value : "'" + value.replace("'", "'\\''") + "'");
  }
}
