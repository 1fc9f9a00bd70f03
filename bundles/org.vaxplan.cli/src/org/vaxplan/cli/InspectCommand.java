package org.vaxplan.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.vaxplan.app.tables.InspectRequest;
import org.vaxplan.app.tables.InspectionOutput;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Setting;
import org.vaxplan.model.text.Spelling;
import org.vaxplan.tables.Unit;
import org.vaxplan.tables.inspection.Inspection;
import org.vaxplan.tables.inspection.TableKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code inspect}. */
@Command(
    name = "inspect",
    description =
        "Show how a table is read: its layout, bands, dates, unit and totals, and the rows left out.",
    customSynopsis = "vaxplan inspect FILE [OPTIONS]")
final class InspectCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description = "Contacts, people, risks, deaths, doses or deliveries.")
  private Path file = Path.of("");

  @Option(
      names = "--as",
      paramLabel = "KIND",
      description =
          "What it holds: contacts, population, fatality, icu-risk, shares, life-expectancy, factors, commuting, deaths, cases, admissions, in-care, doses, deliveries or state (default: a guess).")
  private Optional<String> kind = Optional.empty();

  @Option(
      names = "--scenario",
      paramLabel = "SCENARIO",
      description = "The scenario whose groups and vaccines the table refers to.")
  private Optional<String> scenario = Optional.empty();

  @Option(
      names = "--save-layout",
      paramLabel = "FILE",
      description = "Write the layout that it was read by, as JSON.")
  private Optional<Path> saved = Optional.empty();

  @Mixin
  private TableOptions table =
      TableOptions.unnamed().withUnits(List.of(Unit.values())).withDates();

  @Mixin
  private FormatOption format = new FormatOption();

  @Override
  public Integer call() {
    if (scenario.isEmpty() && hasSettings()) {
      throw new InvalidInputException(
          "--set", "it changes a scenario, and none is given. Add --scenario SCENARIO.");
    }
    InspectRequest request = new InspectRequest(
        table.source(file), kind.map(InspectCommand::kind), scenario.map(this::load));
    try {
      InspectionOutput output = request.run();
      Inspection inspection = output.inspection();
      console().result(format.render(output));
      inspection.notes().forEach(note -> console().note(note.text(InspectCommand::flag)));
      inspection
          .warnings()
          .forEach(warning -> console().warning(warning.text(InspectCommand::flag)));
      if (inspection.fault().isPresent()) {
        if (kind.isEmpty()) {
          console()
              .note("It was taken for " + inspection.kind().word() + "; --as KIND says otherwise.");
        }
        throw inspection.fault().get();
      }
      saved.ifPresent(file -> {
        output.saveLayout(file);
        console().note("The layout is saved in " + file + ".");
      });
      return Vaxplan.DONE;
    } catch (InvalidInputException invalid) {
      throw invalid.named(InspectCommand::flag);
    }
  }

  /** There is one table, so its flags do not carry its name. */
  private static String flag(Setting setting) {
    return setting.key().equals("bands") || setting.key().equals("startDate")
        ? "import's " + FlagNames.of(setting)
        : FlagNames.of(new Setting("", setting.key(), setting.value()));
  }

  private static TableKind kind(String word) {
    List<String> words = Stream.of(TableKind.values()).map(TableKind::word).toList();
    int index = words.indexOf(word.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new InvalidInputException(
          "--as", "\"" + word + "\" is no kind of table. " + Spelling.hint(word, words));
    }
    return TableKind.values()[index];
  }
}
