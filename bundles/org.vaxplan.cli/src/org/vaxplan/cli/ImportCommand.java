package org.vaxplan.cli;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.vaxplan.app.importing.Additions;
import org.vaxplan.model.IntensiveCare;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.Unit;
import org.vaxplan.tables.importing.Bands;
import org.vaxplan.tables.importing.DiseasePreset;
import org.vaxplan.tables.importing.ImportRequest;
import org.vaxplan.tables.importing.Imported;
import org.vaxplan.tables.importing.Participants;
import org.vaxplan.tables.records.DayOrDate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command {@code import}. */
@Command(
    name = "import",
    description = "Print a scenario made from your own tables (CSV or Excel), or add to one.",
    abbreviateSynopsis = true,
    customSynopsis = {
      "vaxplan import --contacts=FILE --population=FILE --r0=X --infectious-days=D [OPTIONS]",
      "  or:  vaxplan import --contacts=FILE --population=FILE --disease=NAME [OPTIONS]",
      "  or:  vaxplan import SCENARIO --deliveries=FILE|--vaccine=NAME=PRESET|... [OPTIONS]"
    })
final class ImportCommand extends Subcommand {
  private static final double USUAL_STAY = 10;
  private static final Pattern SHARE = Pattern.compile("(-?\\d*[.,]?\\d+)\\s*(%?)");

  /** The flags that a new scenario needs; with a preset disease, only the first two. */
  private static final List<String> NEEDED =
      List.of("--contacts", "--population", "--r0", "--infectious-days");

  @Parameters(
      paramLabel = "SCENARIO",
      arity = "0..1",
      description = "An existing scenario, to which --vaccine and the flags after it add.")
  private Optional<String> scenario = Optional.empty();

  @Option(
      names = "--disease",
      paramLabel = "covid-19|influenza",
      description = "Fill in R0, stages, fatality and outcomes with illustrative values.")
  private Optional<String> disease = Optional.empty();

  @Option(
      names = "--r0",
      paramLabel = "X",
      description = "The reproduction number that transmission is scaled to.")
  private Optional<Double> r0 = Optional.empty();

  @Option(
      names = "--infectious-days",
      paramLabel = "D",
      description = "How long a person is infectious.")
  private Optional<Double> infectiousDays = Optional.empty();

  @Option(
      names = "--latent-days",
      paramLabel = "D",
      description = "The mean days from infection to being infectious (default: none).")
  private Optional<Double> latentDays = Optional.empty();

  @Option(
      names = "--death-delay-days",
      paramLabel = "D",
      description = "The mean days from the end of being infectious to death (default: none).")
  private Optional<Double> deathDelayDays = Optional.empty();

  @Option(
      names = "--bands",
      paramLabel = "AGES",
      description = "Each group's first age, as in 0,25,45,65,75,85 (default: the matrix's).")
  private Optional<String> bands = Optional.empty();

  @Mixin
  private TableOptions contacts = TableOptions.optional("contacts", "The contact matrix.")
      .withUnits(ImportRequest.CONTACT_UNITS);

  @Option(
      names = "--contacts-bands",
      paramLabel = "AGES",
      description = "The first age of each of its rows, in place of any labels.")
  private Optional<String> contactBands = Optional.empty();

  @Option(
      names = "--participants",
      paramLabel = "rows|columns",
      description = "Where it has the people whose contacts it counts (default: rows).")
  private Participants participants = Participants.ROWS;

  @Option(names = "--balance", description = "Make groups' contacts with each other agree.")
  private boolean balance;

  @Mixin
  private TableOptions population = TableOptions.optional("population", "People by age.")
      .withUnits(ImportRequest.POPULATION_UNITS);

  @Option(
      names = "--region",
      paramLabel = "COLUMN",
      description = "The population's column that names its regions.")
  private Optional<String> region = Optional.empty();

  @Mixin
  private TableOptions fatality = TableOptions.optional(
          "fatality", "Deaths per infection, by age (default: COVID-19's).")
      .withUnits(ImportRequest.RISK_UNITS);

  @Mixin
  private TableOptions icuRisk = TableOptions.optional(
          "icu-risk", "Admissions to intensive care per infection, by age.")
      .withUnits(ImportRequest.RISK_UNITS);

  @Option(names = "--icu-beds", paramLabel = "N", description = "Beds in intensive care.")
  private Optional<Double> icuBeds = Optional.empty();

  @Option(
      names = "--icu-stay-days",
      paramLabel = "D",
      description = "The mean stay there (default: 10).")
  private Optional<Double> icuStayDays = Optional.empty();

  @Mixin
  private TableOptions lifeExpectancy =
      TableOptions.optional("life-expectancy", "Years left to live, by age.");

  @Mixin
  private TableOptions immune = TableOptions.optional(
          "immune", "The share that is immune on day 0: by age, or one such as 0.15 or 15%%.")
      .withLabel("FILE|SHARE")
      .withUnits(ImportRequest.RISK_UNITS);

  @Option(names = "--name", paramLabel = "TEXT", description = "The scenario's title.")
  private Optional<String> name = Optional.empty();

  @Option(
      names = "--days",
      paramLabel = "N",
      description =
          "Its last day (default: " + ImportRequest.DEFAULT_DAYS + ", or a season of influenza).")
  private Optional<Integer> days = Optional.empty();

  @Option(
      names = "--start-date",
      paramLabel = "DATE",
      description = "The date of day 0, as in 2021-01-31.")
  private Optional<String> startDate = Optional.empty();

  @Option(
      names = "--infected",
      paramLabel = "N",
      description = "People infected on day 0 (default: 0.05%% of all).")
  private Optional<Double> infected = Optional.empty();

  @Option(
      names = "--start-day",
      paramLabel = "N",
      description = "The first day with doses (default: 0).")
  private int startDay;

  @Option(
      names = "--daily-capacity",
      paramLabel = "N",
      description = "Doses a day (default: 0.5%% of the people).")
  private Optional<Double> dailyCapacity = Optional.empty();

  @Mixin
  private AdditionOptions additions = new AdditionOptions();

  @Mixin
  private ScenarioTarget target = new ScenarioTarget();

  @Spec
  private @Nullable CommandSpec own;

  @Override
  public Integer call() {
    checkFlags();
    Optional<LocalDate> date = FlagValue.value("--start-date", startDate, DayOrDate::parseDate);
    Additions added = additions.additions();
    Imported imported = scenario
        .map(this::load)
        .map(loaded -> added.applyTo(
            loaded.toBuilder().startDate(date.or(loaded::startDate)).build()))
        .orElseGet(() -> added.applyTo(Imported.from(request(date))));
    imported.notes().forEach(console()::note);
    imported.warnings().forEach(console()::warning);
    target.deliver(
        scenario.isPresent() ? imported.scenario() : withSettings(imported.scenario()), console());
    return Vaxplan.DONE;
  }

  private void checkFlags() {
    List<String> typed = Objects.requireNonNull(own).options().stream()
        .filter(option -> !option.originalStringValues().isEmpty())
        .map(OptionSpec::longestName)
        .toList();
    List<String> needed = scenario.isPresent()
        ? List.of()
        : NEEDED.subList(0, disease.isPresent() ? 2 : NEEDED.size());
    List<String> missing = needed.stream().filter(flag -> !typed.contains(flag)).toList();
    if (!missing.isEmpty()) {
      throw new InvalidInputException(
          "",
          "Missing required options: " + String.join(", ", missing)
              + ". A new scenario is made from contacts and people, with --r0 and --infectious-days or with --disease. To add to an existing one, name it, as in: import mine.json --deliveries FILE.");
    }
    for (String flag : typed) {
      if (scenario.isPresent()
          && !flag.matches(AdditionOptions.FLAGS + "|--start-date|--out|--set")) {
        throw new InvalidInputException(
            flag,
            "it is for a new scenario. An existing one takes only deliveries, vaccines, earlier doses, risk groups, outcomes, susceptibility, commuting and a map. Leave out this flag, or the scenario.");
      }
      if (flag.startsWith("--outcome-") && !typed.contains("--outcome")) {
        throw new InvalidInputException(
            flag, "it describes a file that is not given. Add --outcome NAME=FILE.");
      }
    }
    if (scenario.isPresent()
        && typed.stream().noneMatch(flag -> flag.matches(AdditionOptions.FLAGS))) {
      throw new InvalidInputException(
          "",
          "There is nothing to add to the scenario. Give --vaccine, --deliveries, --given, --risk-groups, --outcome, --susceptibility, --commuting or --map.");
    }
  }

  private ImportRequest request(Optional<LocalDate> date) {
    Optional<DiseasePreset> preset = FlagValue.value("--disease", disease, DiseasePreset::parse);
    ImportRequest.Builder request = ImportRequest.builder(
            contacts.source(),
            population.source(),
            r0.or(() -> preset.map(DiseasePreset::r0)).orElseThrow(),
            infectiousDays.or(() -> preset.map(DiseasePreset::infectiousDays)).orElseThrow())
        .participants(participants)
        .balance(balance)
        .startDay(startDay);
    preset.ifPresent(request::preset);
    region.ifPresent(request::region);
    days.ifPresent(request::days);
    fatality.find().ifPresent(request::fatality);
    icuRisk.find().ifPresent(request::icuRisk);
    lifeExpectancy.find().ifPresent(request::lifeExpectancy);
    FlagValue.value("--bands", bands, Bands::parse).ifPresent(request::bands);
    FlagValue.value("--contacts-bands", contactBands, Bands::parse)
        .ifPresent(request::contactBands);
    date.ifPresent(request::startDate);
    latentDays.ifPresent(request::latentDays);
    deathDelayDays.ifPresent(request::deathDelayDays);
    immune.find().ifPresent(source -> setImmune(source, request));
    name.ifPresent(request::name);
    infected.ifPresent(request::infected);
    dailyCapacity.ifPresent(request::dailyCapacity);
    if (icuStayDays.isPresent() && icuBeds.isEmpty()) {
      throw new InvalidInputException(
          "--icu-stay-days", "it has no effect without beds. Add --icu-beds N.");
    }
    FlagValue.value(
            "--icu-beds, --icu-stay-days",
            icuBeds,
            beds -> new IntensiveCare(beds, icuStayDays.orElse(USUAL_STAY)))
        .ifPresent(request::icu);
    return request.build();
  }

  private static void setImmune(TableSource source, ImportRequest.Builder request) {
    Matcher share = SHARE.matcher(source.file().toString());
    if (share.matches()) {
      boolean percent =
          !share.group(2).isEmpty() || source.unit().equals(Optional.of(Unit.PERCENT));
      request.immuneShare(
          Double.parseDouble(share.group(1).replace(',', '.')) / (percent ? 100 : 1));
    } else {
      request.immune(source);
    }
  }
}
