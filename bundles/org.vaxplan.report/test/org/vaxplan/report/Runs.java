package org.vaxplan.report;

import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.model.Scenario;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.strategy.Controller;
import org.vaxplan.strategy.Decision;
import org.vaxplan.strategy.Strategy;
import org.vaxplan.strategy.Today;
import org.vaxplan.strategy.run.Candidate;
import org.vaxplan.strategy.run.InstalledStrategy;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.strategy.run.RunSetup;
import org.vaxplan.strategy.run.StrategySpec;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Comparisons of a few plain strategies, and a way to read what is made of them. */
public final class Runs {
  /** The built-in scenario. */
  public static final Scenario WALLONIA = ScenarioFiles.builtIn("wallonia");

  private Runs() {}

  /** Runs strategies by name: idle, old, twin (the same as old), young, broken, or bound=NUMBER. */
  public static Comparison compare(Scenario scenario, String... names) {
    return Comparison.run(
        RunSetup.of(scenario),
        Arrays.stream(names)
            .map(name -> candidate(name, controller(scenario, name)))
            .toList(),
        1,
        Monitor.NONE,
        run -> {});
  }

  /** A strategy under any name. */
  public static Candidate candidate(String name, Controller controller) {
    Strategy strategy = context -> controller;
    return new Candidate(
        new StrategySpec(name, name, Map.of()),
        new InstalledStrategy(name, name, "", "test", () -> strategy));
  }

  /** Gives the day's doses to the groups in turn, from the last or from the first. */
  public static Decision inTurn(Today today, boolean oldFirst) {
    double[] doses = new double[today.state().size()];
    double left = today.capacity();
    for (int i = 0; i < doses.length; i++) {
      int k = oldFirst ? doses.length - 1 - i : i;
      doses[k] = Math.min(left, today.eligible(k));
      left -= doses[k];
    }
    return Decision.of(doses);
  }

  /** Parses strictly, so that markup which is not well formed fails. */
  public static Document parse(String markup) {
    try {
      return DocumentBuilderFactory.newInstance()
          .newDocumentBuilder()
          .parse(new InputSource(new StringReader(markup)));
    } catch (IOException | SAXException | ParserConfigurationException failure) {
      throw new AssertionError(failure);
    }
  }

  /** The text of each element with a tag. */
  public static List<String> texts(Document document, String tag) {
    NodeList nodes = document.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }

  private static Controller controller(Scenario scenario, String name) {
    if (name.startsWith("bound=")) {
      return today -> inTurn(today, true).withDeathBound(Double.parseDouble(name.substring(6)));
    }
    return switch (name) {
      case "idle" -> today -> Decision.of(new double[scenario.size()]);
      case "young" -> today -> inTurn(today, false);
      case "broken" ->
        today -> {
          throw new IllegalStateException("<b>boom</b>");
        };
      default -> today -> inTurn(today, true);
    };
  }
}
