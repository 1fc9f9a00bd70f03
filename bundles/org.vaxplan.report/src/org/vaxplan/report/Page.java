package org.vaxplan.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Setting;
import org.vaxplan.report.drawing.Markup;
import org.vaxplan.report.drawing.Svg;
import org.vaxplan.report.figure.Figure;
import org.vaxplan.report.figure.Panels;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.strategy.run.Catalog;
import org.vaxplan.strategy.run.InstalledStrategy;
import org.vaxplan.strategy.run.StrategySpec;

/** Builds a report: one HTML page that needs no scripts and no other files. All text is escaped. */
public final class Page {
  private final Scenario scenario;
  private final String subject;
  private final StringBuilder body = new StringBuilder();
  private String summary;
  private boolean folded;

  /**
   * Starts a page under the scenario's name.
   *
   * @param subject what kind of report it is, such as {@code Vaccination strategies compared}
   */
  public Page(String subject, Scenario scenario) {
    this.subject = subject;
    this.scenario = scenario;
    summary = new Assumptions(scenario).summary();
  }

  /** Replaces the line under the title, which otherwise sums up the scenario. */
  public Page summary(String line) {
    summary = line;
    return this;
  }

  /** Adds the findings; the first sentence stands out. */
  public Page findings(List<String> sentences) {
    body.append("<section class=\"findings\">\n<h2>Findings</h2>\n");
    sentences.forEach(this::paragraph);
    body.append("</section>\n");
    return this;
  }

  /** Adds a section's heading. */
  public Page section(String title) {
    return element("h2", "", title);
  }

  /** Adds a paragraph. */
  public Page paragraph(String text) {
    return element("p", "", text);
  }

  /** Adds small print, such as what a table's columns mean. */
  public Page note(String text) {
    return element("p", " class=\"note\"", text);
  }

  /** Adds a list of sentences. */
  public Page list(List<String> items) {
    return list("", items);
  }

  /** Adds the section on how the files were read and fitted, unless there is nothing to say. */
  public Page notes(List<String> sentences) {
    return sentences.isEmpty() ? this : section("Notes").list(sentences);
  }

  /** Hides the rest of the page until the reader clicks on this title. Call it at most once. */
  public Page folded(String title) {
    folded = true;
    body.append("<details class=\"rest\">");
    return element("summary", "", title);
  }

  /** Adds a table. */
  public Page table(HtmlTable table) {
    body.append(table.html());
    return this;
  }

  /** Adds a table that is hidden until the reader clicks on its title. */
  public Page foldedTable(String title, HtmlTable table) {
    body.append("<details>");
    element("summary", "", title).table(table);
    body.append("</details>\n");
    return this;
  }

  /** Adds a figure. */
  public Page figure(Figure figure) {
    return panels(Panels.of(figure));
  }

  /** Adds panels, unless there are none. */
  public Page panels(Panels panels) {
    if (!panels.figures().isEmpty()) {
      body.append("<figure>\n").append(Svg.inline(panels)).append("</figure>\n");
    }
    return this;
  }

  /** Adds the section that says what these strategies, as typed, do, if any is installed. */
  public Page strategies(List<String> typed) {
    List<InstalledStrategy> installed = Catalog.installed().all();
    List<String> items = typed.stream()
        .map(text -> StrategySpec.parse(text).id())
        .distinct()
        .flatMap(id ->
            installed.stream().filter(strategy -> strategy.id().equals(id)).limit(1))
        .map(strategy ->
            Prose.name(strategy.id()) + " (" + strategy.name() + "). " + strategy.description())
        .toList();
    return items.isEmpty() ? this : section("The strategies").list(items);
  }

  /** Adds the section of warnings, which says so if there are none. */
  public Page warnings(List<String> sentences) {
    section("Warnings");
    return sentences.isEmpty()
        ? paragraph("No run gave a warning.")
        : list(" class=\"warnings\"", sentences);
  }

  /** Adds the section on the model and the scenario, with further sentences after its own. */
  public Page assumptions(List<String> further) {
    Assumptions assumptions = new Assumptions(scenario);
    section("Assumptions");
    list(Stream.concat(assumptions.sentences().stream(), further.stream()).toList());
    return table(assumptions.groups()).note(assumptions.groupsNote());
  }

  /**
   * Adds the section with the version, the command and the scenario.
   *
   * @param command the subcommand, such as {@code compare}
   * @param arguments its settings, but for the report itself
   */
  public Page reproduction(Provenance provenance, String command, List<Setting> arguments) {
    String json = ScenarioFiles.toJson(scenario);
    section("Reproducing this report");
    body.append(
        "<p>Made with Vaxplan " + Markup.escape(provenance.version())
            + ". Save the scenario below as " + download(json)
            + ", and run this in a POSIX shell such as bash. Plugins, and files that a strategy's options name, are not part of this page.</p>\n");
    element("pre", " id=\"command\"", provenance.commandLine(command, arguments));
    // A large contact matrix would fill dozens of printed pages, so it starts folded.
    boolean brief = json.length() <= 6000;
    body.append(
            brief
                ? "<details open=\"open\"><summary>The scenario"
                : "<details><summary>The scenario (too long to print: unfold it in the HTML file)")
        .append("</summary>\n");
    element("pre", " id=\"scenario\"", json);
    body.append("</details>\n");
    return this;
  }

  /** Ends a page that no command can reproduce from the scenario alone, since it rests on the user's files. */
  public Page origin(Provenance provenance) {
    section("Where this page comes from");
    body.append("<p>Made with Vaxplan " + Markup.escape(provenance.version())
        + ". Its scenario can be saved as " + download(ScenarioFiles.toJson(scenario))
        + ". The files that were read are not part of this page.</p>\n");
    return this;
  }

  /** The whole page. */
  public String html() {
    String name = Markup.escape(scenario.name());
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8"/>
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
        <title>%s: %s</title>
        <style>
        %s</style>
        </head>
        <body>
        <main>
        <header><p>%2$s</p><h1>%1$s</h1><p>%s</p></header>
        %s</main>
        </body>
        </html>
        """.formatted(
            name,
            Markup.escape(subject),
            style(),
            Markup.escape(summary),
            body + (folded ? "</details>\n" : ""));
  }

  private static String download(String json) {
    return "<a download=\"" + Provenance.SCENARIO_FILE + "\" href=\"data:application/json;base64,"
        + Base64.getEncoder().encodeToString(json.getBytes(StandardCharsets.UTF_8)) + "\">"
        + Provenance.SCENARIO_FILE + "</a>";
  }

  private Page list(String attributes, List<String> items) {
    body.append("<ul" + attributes + ">\n");
    items.forEach(item -> element("li", "", item));
    body.append("</ul>\n");
    return this;
  }

  private Page element(String tag, String attributes, String text) {
    body.append("<" + tag + attributes + ">" + Markup.escape(text) + "</" + tag + ">\n");
    return this;
  }

  private static String style() {
    try (InputStream css = Objects.requireNonNull(Page.class.getResourceAsStream("report.css"))) {
      return new String(css.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
