package org.vaxplan.analysis.ensemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vaxplan.model.Distribution;
import org.vaxplan.model.DoseChoice;
import org.vaxplan.model.Group;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Uncertainty;
import org.vaxplan.model.Uncertainty.Parameter;
import org.vaxplan.model.text.Spelling;

/**
 * One number by which a scenario is varied.
 *
 * @param parameter what it changes
 * @param isFactor whether it multiplies the scenario's value or replaces it
 * @param groups the names of the groups that it applies to; empty for all
 * @param doses the vaccines and doses that it applies to
 */
public record VariedParameter(
    Parameter parameter, boolean isFactor, List<String> groups, DoseChoice doses) {
  private static final String FACTOR = "Factor";
  private static final Pattern NAME =
      Pattern.compile("([^\\[@]*)(?:@(.*?)(?::(\\d{1,3}))?)?(?:\\[(.+)])?", Pattern.DOTALL);

  /** Copies the groups. */
  public VariedParameter {
    groups = List.copyOf(groups);
  }

  /** A parameter for all vaccines and doses. */
  public VariedParameter(Parameter parameter, boolean isFactor, List<String> groups) {
    this(parameter, isFactor, groups, DoseChoice.ALL);
  }

  /**
   * The parameter with this {@link #name}, in any letter case.
   *
   * @throws InvalidInputException if there is none, with a suggestion
   */
  public static VariedParameter parse(String name) {
    Matcher parts = NAME.matcher(name.strip());
    boolean matches = parts.matches();
    String typed = matches ? parts.group(1).strip() : name;
    List<String> groups = matches && parts.start(4) >= 0
        ? Arrays.stream(parts.group(4).split(",")).map(String::strip).toList()
        : List.of();
    DoseChoice doses = matches && parts.start(2) >= 0
        ? new DoseChoice(
            Optional.of(parts.group(2).strip()).filter(vaccine -> !vaccine.isEmpty()),
            parts.start(3) >= 0
                ? OptionalInt.of(Integer.parseInt(parts.group(3)))
                : OptionalInt.empty())
        : DoseChoice.ALL;
    List<String> known = new ArrayList<>();
    for (Parameter parameter : Parameter.values()) {
      known.add(parameter.key());
      boolean isFactor = typed.equalsIgnoreCase(parameter.key() + FACTOR);
      if (isFactor || typed.equalsIgnoreCase(parameter.key())) {
        boolean ofADose = parameter == Parameter.UPTAKE && !doses.equals(DoseChoice.ALL);
        return new VariedParameter(
            ofADose ? Parameter.DOSE_UPTAKE : parameter, isFactor, groups, doses);
      }
    }
    throw new InvalidInputException(
        "", "there is no parameter \"" + typed + "\". " + Spelling.hint(typed, known));
  }

  /** Its name in files and flags, such as {@code r0}, {@code deathRateFactor[85+]} or {@code afterDays@mRNA:2}. */
  public String name() {
    return parameter.key()
        + (isFactor ? FACTOR : "")
        + (doses.equals(DoseChoice.ALL) ? "" : "@" + doses.vaccine().orElse(""))
        + (doses.dose().isPresent() ? ":" + doses.dose().getAsInt() : "")
        + (groups.isEmpty() ? "" : "[" + String.join(",", groups) + "]");
  }

  /** Its name for readers, such as {@code death rate of 75-84, 85+}; a factor is not told apart. */
  public String title() {
    String what = switch (parameter) {
      case R0 -> "R0";
      case LATENT_DAYS, DEATH_DELAY_DAYS, IMMUNITY_DAYS, IMPORTED_PER_DAY ->
        // Their labels are whole phrases, too long for an axis.
        parameter.key().replaceAll("([A-Z])", " $1").toLowerCase(Locale.ROOT);
      default -> inSentence(parameter.declaration().orElseThrow().label());
    };
    List<String> targets = new ArrayList<>(doses.vaccine().stream().toList());
    doses.dose().ifPresent(dose -> targets.add("dose " + dose));
    targets.addAll(groups);
    return targets.isEmpty() ? what : what + " (" + String.join(", ", targets) + ")";
  }

  /** Its title at the head of an axis or a row, such as {@code Death rate (85+), as a factor}. */
  public String heading() {
    return title().substring(0, 1).toUpperCase(Locale.ROOT)
        + title().substring(1)
        + (isFactor ? ", as a factor" : "");
  }

  /** The input that always turns this parameter to one number. */
  Uncertainty.Input fixedAt(double number) {
    return new Uncertainty.Input(
        parameter, isFactor, Distribution.fixed(number), groups, false, doses);
  }

  double apply(double old, double number) {
    return isFactor ? old * number : number;
  }

  boolean covers(Group group) {
    return groups.isEmpty() || groups.contains(group.name());
  }

  private static String inSentence(String label) {
    return Character.isUpperCase(label.charAt(1))
        ? label
        : label.substring(0, 1).toLowerCase(Locale.ROOT) + label.substring(1);
  }
}
