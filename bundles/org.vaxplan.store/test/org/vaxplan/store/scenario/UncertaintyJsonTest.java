package org.vaxplan.store.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaxplan.model.Distribution;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Uncertainty;

class UncertaintyJsonTest {
  private static Scenario parse(String uncertainty) {
    JsonObject json = JsonParser.parseString(
            ScenarioFiles.toJson(ScenarioFiles.builtIn("wallonia")))
        .getAsJsonObject();
    json.add("uncertainty", JsonParser.parseString(uncertainty));
    return ScenarioFiles.parse(json.toString());
  }

  @Test
  void everyFormReadsBackEqual() {
    Scenario scenario = parse("""
        {inputs: [
          {parameter: R0, value: {distribution: normal, mean: 1.2, sd: 0.1, min: 1}},
          {parameter: infected, factor: {distribution: lognormal, median: 1, sigma: 0.3, max: 4}},
          {parameter: infected, groups: ['85+', '0-24'], perGroup: true, factor: 2},
          {parameter: efficacy, value: {distribution: uniform, min: 0, max: 1}},
          {parameter: stock, value: {distribution: Triangular, min: 1, mode: 2, max: 5}}],
         observation: {delayDays: 2}}""");
    assertThat(scenario.uncertainty().inputs())
        .extracting(Uncertainty.Input::distribution)
        .containsExactly(
            Distribution.normal(1.2, 0.1).within(1, Double.POSITIVE_INFINITY),
            Distribution.lognormal(1, 0.3).within(0, 4),
            Distribution.fixed(2),
            Distribution.uniform(0, 1),
            Distribution.triangular(1, 2, 5));
    assertThat(ScenarioFiles.parse(ScenarioFiles.toJson(scenario))).isEqualTo(scenario);
  }

  @Test
  void theUncertainWalloniaDiffersOnlyInItsUncertainty() {
    Scenario plain = ScenarioFiles.builtIn("wallonia");
    Scenario uncertain = ScenarioFiles.builtIn("wallonia-uncertain");
    assertThat(uncertain.uncertainty().inputs()).isNotEmpty();
    assertThat(uncertain.toBuilder()
            .name(plain.name())
            .annotations(plain.annotations())
            .uncertainty(Uncertainty.NONE)
            .build())
        .isEqualTo(plain);
  }

  @Test
  void theSchemaListsEveryParameter() {
    assertThat(ScenarioFiles.schema())
        .contains(Arrays.stream(Uncertainty.Parameter.values())
            .map(parameter -> "\"" + parameter.key() + "\"")
            .collect(Collectors.joining(", ", "[", "]")));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      {parameter: eficacy, factor: 1} | inputs[0].parameter | "efficacy"
      {parameter: r0} | inputs[0] | exactly one of
      {parameter: r0, factor: 1, value: 1} | inputs[0] | exactly one of
      {parameter: r0, factor: -1} | inputs[0].factor | 0 or more
      {parameter: r0, factor: "1,1"} | inputs[0].factor | a number
      {parameter: r0, factor: {min: 1, max: 2}} | inputs[0].factor.distribution | missing
      {parameter: r0, factor: {distribution: log-normal}} | inputs[0].factor.distribution | "lognormal"
      {parameter: r0, factor: {distribution: uniform, min: 2, max: 1}} | inputs[0].factor.max | below min
      {parameter: r0, factor: {distribution: normal, mean: 1, sigma: 1}} | inputs[0].factor.sigma | no such key
      {parameter: r0, factor: {distribution: normal, mean: 1, sd: 0}} | inputs[0].factor.sd | above 0
      {parameter: r0, factor: {distribution: triangular, min: 1, mode: 3, max: 2}} | inputs[0].factor.mode | between
      {parameter: r0, factor: 1, perGroup: true} | inputs[0].perGroup | all groups
      {parameter: efficacy, value: {distribution: uniform, min: 60, max: 90}} | inputs[0].value | not a percentage
      {parameter: efficacy, factor: 1, groups: ["85"]} | inputs[0].groups | "85+"
      {parameter: efficacy, factor: 1, groups: []} | inputs[0].groups | leave the key out
      {parameter: stock, factor: 1} | inputs[0].factor | no stock
      {parameter: r0, factor: 1}, {parameter: r0, value: 1} | inputs[1] | already sets
      {parameter: uptake, factor: 1}, {parameter: uptake, factor: 0.5} | inputs[1] | already sets
      {parameter: uptake, factor: 1}, {parameter: uptake, value: 1, groups: ["85+"]} | inputs[1] | already sets
      """)
  void aFaultNamesItsPlaceAndCure(String inputs, String place, String cure) {
    assertThatThrownBy(() -> parse("{inputs: [" + inputs + "]}"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("uncertainty." + place + ": ")
        .hasMessageContaining(cure);
  }

  @Test
  void noiseInPercentIsRefused() {
    assertThatThrownBy(() -> parse("{observation: {noise: 20}}"))
        .hasMessageStartingWith("uncertainty.observation.noise: ");
  }
}
