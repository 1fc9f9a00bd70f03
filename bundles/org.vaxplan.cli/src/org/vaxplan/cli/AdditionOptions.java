package org.vaxplan.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vaxplan.app.importing.Additions;
import org.vaxplan.app.importing.VaccinePreset;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.tables.importing.ImportRequest;
import org.vaxplan.tables.records.Deliveries;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of {@code import} that suit an existing scenario as well as a new one. */
@Command
final class AdditionOptions {
  /** Matches these flags. */
  static final String FLAGS =
      "--(vaccine|deliveries|given|risk-groups|outcome|susceptibility|commuting|away-share|region-map|map)(-.*)?";

  @Option(
      names = "--vaccine",
      paramLabel = "NAME=PRESET",
      description = "Add a vaccine: mrna, vector, one-dose, booster or seasonal; repeatable.")
  private List<String> vaccines = new ArrayList<>();

  @Mixin
  private TableOptions deliveries = TableOptions.optional(
          "deliveries", "The doses delivered, by date and vaccine.")
      .withUnits(Deliveries.UNITS)
      .withDates();

  @Mixin
  private TableOptions given = TableOptions.optional(
          "given", "The doses given before day 0, by date and age.")
      .withUnits(Deliveries.UNITS)
      .withDates();

  @Mixin
  private TableOptions riskGroups = TableOptions.optional(
          "risk-groups", "The share at risk and its relative fatality, by age.")
      .withUnits(ImportRequest.RISK_UNITS);

  @Option(
      names = "--risk-groups-fatality-column",
      paramLabel = "NAME",
      description = "Its column of relative fatalities; --risk-groups-column names that of shares.")
  private Optional<String> ratioColumn = Optional.empty();

  @Option(
      names = "--outcome",
      paramLabel = "NAME=FILE",
      description =
          "An outcome such as admissions, with its cases per infection by age; repeatable.")
  private List<String> outcomes = new ArrayList<>();

  @Mixin
  private TableOptions outcomeTables =
      TableOptions.forNamed("outcome").withUnits(ImportRequest.RISK_UNITS);

  @Mixin
  private TableOptions susceptibility =
      TableOptions.optional("susceptibility", "Relative susceptibility by age. The R0 is kept.");

  @Mixin
  private TableOptions commuting = TableOptions.optional(
          "commuting",
          "Commuters between regions: a matrix with the homes in its rows, or a list of trips.")
      .withUnits(Additions.COMMUTING_UNITS);

  @Option(
      names = "--away-share",
      paramLabel = "SHARE",
      description = "The part of a commuter's contacts that is made at work (default: 1/3).")
  private Optional<String> awayShare = Optional.empty();

  @Option(names = "--map", paramLabel = "FILE", description = "The regions' outlines, as GeoJSON.")
  private Optional<Path> map = Optional.empty();

  @Option(
      names = "--region-map",
      paramLabel = "LABEL=REGION",
      description = "The region that a name among the commuters or on the map means; repeatable.")
  private List<String> regionMap = new ArrayList<>();

  Additions additions() {
    Additions additions = new Additions().regionMap(regionMap);
    for (String text : vaccines) {
      String[] pair = pair("--vaccine", text, "a preset, as in Comirnaty=mrna");
      FlagValue.value("--vaccine", Optional.of(pair[1]), VaccinePreset::parse)
          .ifPresent(preset -> additions.vaccine(pair[0], preset));
    }
    for (String text : outcomes) {
      String[] pair = pair("--outcome", text, "a file, as in admissions=risks.csv");
      try {
        additions.outcome(pair[0], outcomeTables.source(Path.of(pair[1])));
      } catch (InvalidPathException malformed) {
        throw new InvalidInputException(
            "--outcome",
            "this is not a valid path here (" + malformed.getReason() + "). Rename the file.");
      }
    }
    if (ratioColumn.isPresent() && riskGroups.find().isEmpty()) {
      throw new InvalidInputException(
          "--risk-groups-fatality-column",
          "it describes a file that is not given. Add --risk-groups FILE.");
    }
    deliveries.find().ifPresent(additions::deliveries);
    given.find().ifPresent(additions::given);
    riskGroups.find().ifPresent(source -> additions.riskGroups(source, ratioColumn));
    susceptibility.find().ifPresent(additions::susceptibility);
    commuting.find().ifPresent(additions::commuting);
    awayShare.map(AdditionOptions::share).ifPresent(additions::awayShare);
    map.ifPresent(additions::map);
    return additions;
  }

  private static String[] pair(String flag, String text, String second) {
    String[] pair = text.split("=", 2);
    if (pair.length < 2 || pair[1].isBlank()) {
      throw new InvalidInputException(
          flag, "\"" + text + "\" is not a pair. Give a name and " + second + ".");
    }
    return pair;
  }

  private static double share(String text) {
    String[] parts = text.replace(',', '.').replace("%", "/100").split("/", 2);
    try {
      return Double.parseDouble(parts[0]) / (parts.length > 1 ? Double.parseDouble(parts[1]) : 1);
    } catch (NumberFormatException malformed) {
      throw new InvalidInputException(
          "--away-share", "\"" + text + "\" is not a share. Write it as in 0.25, 25% or 1/4.");
    }
  }
}
