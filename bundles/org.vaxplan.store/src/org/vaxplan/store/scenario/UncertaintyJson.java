package org.vaxplan.store.scenario;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.vaxplan.io.JsonText;
import org.vaxplan.model.Distribution;
import org.vaxplan.model.Distribution.Shape;
import org.vaxplan.model.DoseChoice;
import org.vaxplan.model.FitDraws;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Uncertainty;
import org.vaxplan.model.Uncertainty.Input;
import org.vaxplan.model.Uncertainty.Parameter;

/** The key {@code uncertainty} of a scenario file, both ways. */
final class UncertaintyJson {
  /** A fixed number is written as just that. */
  private static final List<Shape> NAMED =
      List.of(Shape.UNIFORM, Shape.TRIANGULAR, Shape.NORMAL, Shape.LOGNORMAL);

  private static final String SHAPE = "distribution";

  private UncertaintyJson() {}

  static Uncertainty read(Field field) {
    field.withKeys("inputs", "observation", "fit");
    List<Input> inputs = field.optionalList("inputs", UncertaintyJson::input);
    Optional<Field> observation =
        field.find("observation").map(found -> found.withKeys("noise", "delayDays"));
    double noise =
        observation.flatMap(found -> found.find("noise")).map(Field::number).orElse(0.0);
    int delay = observation
        .flatMap(found -> found.find("delayDays"))
        .map(Field::wholeNumber)
        .orElse(0);
    Optional<FitDraws> fit = field.find("fit").map(UncertaintyJson::fit);
    return field.make(() -> new Uncertainty(inputs, noise, delay, fit));
  }

  static JsonObject write(Uncertainty uncertainty) {
    JsonObject json = new JsonObject();
    if (!uncertainty.inputs().isEmpty()) {
      JsonArray inputs = new JsonArray();
      uncertainty.inputs().forEach(input -> inputs.add(write(input)));
      json.add("inputs", inputs);
    }
    if (uncertainty.noise() > 0 || uncertainty.delayDays() > 0) {
      JsonObject observation = new JsonObject();
      observation.add("noise", JsonText.number(uncertainty.noise()));
      observation.addProperty("delayDays", uncertainty.delayDays());
      json.add("observation", observation);
    }
    uncertainty.fit().ifPresent(fit -> json.add("fit", write(fit)));
    return json;
  }

  private static FitDraws fit(Field field) {
    field.withKeys(
        "lastDay", "contactDays", "smoothFactors", "overdispersion", "regionDays", "draws");
    return field.make(() -> new FitDraws(
        field.get("lastDay").wholeNumber(),
        field.optionalList("contactDays", Field::wholeNumber),
        field.optionalList("smoothFactors", Field::number),
        field.get("draws").list(draw -> draw.list(Field::number)),
        field.optionalNumber("overdispersion").orElse(0),
        field.optionalList("regionDays", Field::wholeNumber)));
  }

  private static JsonObject write(FitDraws fit) {
    JsonObject json = new JsonObject();
    json.addProperty("lastDay", fit.lastDay());
    json.add("contactDays", ScenarioWriter.json(fit.contactDays()));
    if (!fit.smoothFactors().isEmpty()) {
      json.add("smoothFactors", ScenarioWriter.json(fit.smoothFactors()));
    }
    if (fit.overdispersion() > 0) {
      json.add("overdispersion", JsonText.number(fit.overdispersion()));
    }
    if (!fit.regionDays().isEmpty()) {
      json.add("regionDays", ScenarioWriter.json(fit.regionDays()));
    }
    json.add("draws", ScenarioWriter.json(fit.draws()));
    return json;
  }

  private static Input input(Field field) {
    field.withKeys(
        "parameter", "factor", "value", "groups", "perGroup", "vaccine", "dose", "outcome");
    Parameter parameter = field.get("parameter").oneOf(List.of(Parameter.values()), Parameter::key);
    boolean isFactor = field.find("factor").isPresent();
    if (isFactor == field.find("value").isPresent()) {
      throw new InvalidInputException(
          field.place(),
          "it needs exactly one of \"factor\", which multiplies the scenario's " + parameter.key()
              + ", and \"value\", which replaces it.");
    }
    String unsuited = parameter.isOfOutcomes() ? "vaccine" : "outcome";
    if (field.find(unsuited).isPresent()) {
      throw new InvalidInputException(
          field.get(unsuited).place(),
          parameter.key() + " is the same for all " + unsuited + "s. Leave the " + unsuited
              + " out.");
    }
    List<String> groups = field.optionalList("groups", Field::text);
    if (groups.isEmpty() && field.find("groups").isPresent()) {
      throw field.get("groups").expected("the names of groups, or leave the key out for all");
    }
    return field.make(() -> new Input(
        parameter,
        isFactor,
        distribution(field.get(isFactor ? "factor" : "value")),
        groups,
        field.find("perGroup").map(Field::truth).orElse(false),
        new DoseChoice(
            field.find(chosenBy(parameter)).map(Field::text),
            field.find("dose").stream().mapToInt(Field::wholeNumber).findFirst())));
  }

  private static String chosenBy(Parameter parameter) {
    return parameter.isOfOutcomes() ? "outcome" : "vaccine";
  }

  private static Distribution distribution(Field field) {
    Shape shape =
        field.value().isJsonPrimitive() ? Shape.FIXED : field.get(SHAPE).oneOf(NAMED, Shape::key);
    ToDoubleFunction<String> number = key -> field.get(key).number();
    return field.make(() -> switch (shape) {
      case FIXED -> Distribution.fixed(field.number());
      case UNIFORM -> {
        field.withKeys(SHAPE, "min", "max");
        yield Distribution.uniform(number.applyAsDouble("min"), number.applyAsDouble("max"));
      }
      case TRIANGULAR -> {
        field.withKeys(SHAPE, "min", "mode", "max");
        yield Distribution.triangular(
            number.applyAsDouble("min"), number.applyAsDouble("mode"), number.applyAsDouble("max"));
      }
      case NORMAL -> {
        field.withKeys(SHAPE, "mean", "sd", "min", "max");
        yield cut(
            Distribution.normal(number.applyAsDouble("mean"), number.applyAsDouble("sd")), field);
      }
      case LOGNORMAL -> {
        field.withKeys(SHAPE, "median", "sigma", "min", "max");
        yield cut(
            Distribution.lognormal(number.applyAsDouble("median"), number.applyAsDouble("sigma")),
            field);
      }
    });
  }

  private static Distribution cut(Distribution bell, Field field) {
    return bell.within(
        field.optionalNumber("min").orElse(bell.min()),
        field.optionalNumber("max").orElse(bell.max()));
  }

  private static JsonObject write(Input input) {
    JsonObject json = new JsonObject();
    json.addProperty("parameter", input.parameter().key());
    if (!input.groups().isEmpty()) {
      json.add("groups", JsonText.strings(input.groups()));
    }
    input.doses().vaccine().ifPresent(name -> json.addProperty(chosenBy(input.parameter()), name));
    input.doses().dose().ifPresent(dose -> json.addProperty("dose", dose));
    if (input.perGroup()) {
      json.addProperty("perGroup", true);
    }
    json.add(input.isFactor() ? "factor" : "value", write(input.distribution()));
    return json;
  }

  private static JsonElement write(Distribution distribution) {
    Shape shape = distribution.shape();
    if (shape == Shape.FIXED) {
      return JsonText.number(distribution.centre());
    }
    JsonObject json = new JsonObject();
    json.addProperty(SHAPE, shape.key());
    boolean bell = distribution.spread() > 0;
    if (bell) {
      json.add(shape == Shape.NORMAL ? "mean" : "median", JsonText.number(distribution.centre()));
      json.add(shape == Shape.NORMAL ? "sd" : "sigma", JsonText.number(distribution.spread()));
    }
    if (!bell || distribution.min() > 0) {
      json.add("min", JsonText.number(distribution.min()));
    }
    if (shape == Shape.TRIANGULAR) {
      json.add("mode", JsonText.number(distribution.centre()));
    }
    if (Double.isFinite(distribution.max())) {
      json.add("max", JsonText.number(distribution.max()));
    }
    return json;
  }
}
