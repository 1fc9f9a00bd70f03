package org.vaxplan.store.scenario;

import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.keys.ScenarioKeys;
import org.vaxplan.model.text.Numbers;

/** From JSON text to a checked scenario. */
final class ScenarioReader {
  private ScenarioReader() {}

  static Scenario read(String text) {
    Field root = new Field("", JsonTree.parse(text));
    // A newer file has keys that are unknown here: its format is the fault to name.
    root.find("format").ifPresent(ScenarioReader::checkFormat);
    root.find("vaccination")
        .flatMap(supply -> supply.find("vaccines"))
        .ifPresent(vaccines -> checkListed(vaccines, root));
    if (root.find("regions").filter(regions -> !regions.items().isEmpty()).isPresent()) {
      root.optionalList("groups", each -> each).forEach(RegionalGroups::addNobody);
    }
    return ScenarioKeys.ALL.read(root);
  }

  private static void checkFormat(Field format) {
    if (format.number() > ScenarioFiles.FORMAT) {
      throw new InvalidInputException(
          format.place(),
          "format " + Numbers.exact(format.number())
              + " is newer than this Vaxplan, which reads format " + ScenarioFiles.FORMAT
              + ". Upgrade Vaxplan.");
    }
    if (format.number() != ScenarioFiles.FORMAT) {
      throw format.expected("the format's number, " + ScenarioFiles.FORMAT);
    }
  }

  /** Only the file shows that an empty list, or an efficacy of 1, was written and not left out. */
  private static void checkListed(Field vaccines, Field root) {
    if (vaccines.items().isEmpty()) {
      throw vaccines.expected("at least one vaccine, or leave the key out");
    }
    for (Field group : root.optionalList("groups", each -> each)) {
      if (group.find("efficacy").filter(efficacy -> efficacy.number() == 1).isPresent()) {
        throw new InvalidInputException(
            group.get("efficacy").place(),
            "it has no effect beside vaccination.vaccines. Remove this key; each dose's \"infection\" gives the efficacy.");
      }
    }
  }
}
