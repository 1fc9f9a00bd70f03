package org.vaxplan.model.text;

import java.util.Optional;

/**
 * Something that the user can set, as a {@link Message} refers to it. The command line names it as a
 * flag, and the workbench as a field.
 *
 * @param owner the table or the strategy that it belongs to, such as {@code deaths}; empty if none
 * @param key its name in camel case, such as {@code startDate}
 * @param value the value that the message suggests, or a placeholder such as {@code FILE}
 */
public record Setting(String owner, String key, Optional<String> value) {
  /** Names settings in the words of one user interface. */
  @FunctionalInterface
  public interface Names {
    /** As {@code sheet=2021}, which is how a strategy's options are written everywhere. */
    Names PLAIN =
        setting -> setting.key() + setting.value().map(value -> "=" + value).orElse("");

    /** The setting, with its value if it has one. */
    String of(Setting setting);
  }

  /** A setting of the whole task. */
  public static Setting of(String key) {
    return new Setting("", key, Optional.empty());
  }

  /** A setting of one table, such as the {@code sheet} of the {@code deaths}. */
  public static Setting of(String owner, String key) {
    return new Setting(owner, key, Optional.empty());
  }

  /** A copy that suggests this value. */
  public Setting to(String suggested) {
    return new Setting(owner, key, Optional.of(suggested));
  }
}
