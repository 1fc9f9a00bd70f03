package org.vaxplan.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Setting;

/**
 * What made a report, beyond its scenario and its results.
 *
 * @param version the product's version
 * @param flags the command line's flag for a setting, without its value
 * @param further settings that can change a result and that the result does not hold, such as a time limit
 */
public record Provenance(String version, Setting.Names flags, List<Setting> further) {
  /** The name under which a report asks its reader to save the scenario. */
  public static final String SCENARIO_FILE = "scenario.json";

  private static final Pattern PLAIN = Pattern.compile("[\\w@%+:,./-][\\w@%+=:,./-]*");

  /** Copies the settings. */
  public Provenance {
    further = List.copyOf(further);
  }

  /** The line for a POSIX shell that runs a command on the saved scenario and writes its report. */
  String commandLine(String command, List<Setting> settings) {
    List<Setting> all = new ArrayList<>(settings);
    all.addAll(further);
    all.add(Setting.of("report").to("reproduced.html"));
    List<String> words = new ArrayList<>(List.of("vaxplan", command, SCENARIO_FILE));
    for (Setting setting : all) {
      words.add(flags.of(setting));
      setting.value().ifPresent(words::add);
    }
    return words.stream().map(Provenance::quote).collect(Collectors.joining(" "));
  }

  /** The messages, with each setting as its flag and value. */
  List<String> texts(List<Message> messages) {
    Setting.Names names = setting ->
        flags.of(setting) + setting.value().map(value -> " " + quote(value)).orElse("");
    return messages.stream().map(message -> message.text(names)).toList();
  }

  private static String quote(String word) {
    return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
