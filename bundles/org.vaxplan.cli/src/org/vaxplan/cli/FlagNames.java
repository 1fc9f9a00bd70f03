package org.vaxplan.cli;

import java.util.List;
import java.util.Locale;
import org.vaxplan.app.Release;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Setting;
import org.vaxplan.report.Provenance;

/** Names a setting as the flag that sets it, so that a cure can be pasted into a shell. */
final class FlagNames {
  private FlagNames() {}

  /** The message with each setting as a flag. */
  static String in(Message message) {
    return message.text(FlagNames::of);
  }

  /** As {@code --deaths-date-order dmy}, with the value in quotes where a shell needs them. */
  static String of(Setting setting) {
    return flag(setting) + setting.value().map(value -> " " + quoted(value)).orElse("");
  }

  /** Lets a report write the command that reproduces it, with these further settings. */
  static Provenance provenance(List<Setting> further) {
    return new Provenance(Release.version(), FlagNames::flag, further);
  }

  private static String flag(Setting setting) {
    if (setting.key().equals("strategy")) {
      return "-s";
    }
    String name = setting.owner().isEmpty() ? setting.key() : setting.owner() + "-" + setting.key();
    return "--" + name.replaceAll("(?=\\p{Lu})", "-").toLowerCase(Locale.ROOT);
  }

  private static String quoted(String value) {
    return value.matches("[\\p{L}\\p{N}_=.,:+-]+")
        ? value
        : "'" + value.replace("'", "'\\''") + "'";
  }
}
