package org.vaxplan.workbench.results;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.report.figure.ComparisonFigures;
import org.vaxplan.report.figure.Figure;
import org.vaxplan.report.figure.Layer;
import org.vaxplan.report.figure.Line;
import org.vaxplan.report.figure.Palette;
import org.vaxplan.report.figure.Panels;
import org.vaxplan.report.figure.Pen;
import org.vaxplan.store.results.ComparisonOutput;
import org.vaxplan.store.results.Measure;
import org.vaxplan.strategy.run.Run;
import org.vaxplan.workbench.session.Latest;
import org.vaxplan.workbench.session.Results;
import org.vaxplan.workbench.session.ScenarioChanges;
import org.vaxplan.workbench.session.ScenarioTitles;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.session.WhatIf;
import org.vaxplan.workbench.widgets.Banner;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.Exhibit;
import org.vaxplan.workbench.widgets.FigurePane;
import org.vaxplan.workbench.widgets.Notes;
import org.vaxplan.workbench.widgets.Prompts;
import org.vaxplan.workbench.widgets.Theme;
import org.vaxplan.workbench.widgets.Updates;
import org.vaxplan.workbench.widgets.VirtualTable;

/** A pinned result against the scenario as edited since: one table, the list of edits, and one chart. */
public final class WhatIfView {
  private static final String PENDING = "\u2026";
  private static final String BEFORE = "Before";
  private static final String DEATHS = "Deaths";
  private static final int MOST_ROWS = 12;

  /** All that the chart depends on. */
  private record Subject(Comparison before, Comparison after, String curve, List<String> names) {}

  private final Session session;
  private final WhatIf whatIf;
  private final Button pin;
  private final Button unpin;
  private final Button other;
  private final RankingCombo measure;
  private final Combo curve;
  private final Banner banner;
  private final Composite side;
  private final VirtualTable table;
  private final Notes edits;
  private final FigurePane pane;
  private final Latest listing;
  private List<Scenario> listed = List.of();

  /** Fills the parent. */
  @Inject
  public WhatIfView(Composite parent, Session session, Prompts prompts) {
    this.session = session;
    whatIf = session.whatIf();
    listing = new Latest(session.jobs());
    Composite page = Controls.figurePage(parent);
    Composite row = Controls.flow(page);
    ((RowLayout) row.getLayout()).marginLeft = Controls.MARGIN;
    pin = Controls.button(row, "Pin These Results", () -> whatIf.pin(session));
    pin.setFont(Theme.bold());
    other = Controls.button(row, "Pin Another Scenario\u2026", () -> pinAnother(prompts));
    unpin = Controls.button(row, "Unpin", whatIf::unpin);
    measure = new RankingCombo(row, "Table", session.document(), this::refresh);
    Controls.label(row, "Chart");
    curve = Controls.choice(row, List.of(DEATHS, "Infected", "R_eff"), index -> refresh());
    banner = new Banner(page, "Run", this::runAll);
    Composite body = Controls.grid(page, 2);
    Controls.fill(body);
    side = Controls.grid(body, 1);
    ((GridLayout) side.getLayout()).marginLeft = Controls.MARGIN;
    GridDataFactory.fillDefaults().grab(false, true).applyTo(side);
    table = new VirtualTable(side);
    ((GridData) table.control().getLayoutData()).grabExcessVerticalSpace = false;
    Controls.heading(side, "What differs");
    edits = new Notes(side);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 10).applyTo(edits);
    pane = new FigurePane(body);

    ((GridData) pane.getLayoutData()).horizontalSpan = 1;
    body.addListener(SWT.Resize, event -> shareRoom());
    Updates.whenShown(
        page,
        this::refresh,
        whatIf.changed(),
        session.results().changed(),
        session.workspace().switched());
  }

  /** Gives the keyboard to the button that pins. */
  @Focus
  public void focus() {
    pin.setFocus();
  }

  private void pinAnother(Prompts prompts) {
    List<Session> others =
        session.workspace().sessions().stream().filter(open -> open != session).toList();
    prompts
        .pick(
            "Compare with another scenario",
            "Pin",
            others.stream().map(Session::title).toList())
        .ifPresent(index -> whatIf.pin(others.get(index)));
  }

  private void runAll() {
    sides().filter(results -> !results.waiting().isEmpty()).forEach(Results::run);
    whatIf.behind().forEach(analysis -> analysis.editor().ifPresent(editor -> editor.update(true)));
  }

  private Stream<Results> sides() {
    return Stream.concat(
        whatIf.pin().map(WhatIf.Pin::results).stream(), Stream.of(session.results()));
  }

  private void refresh() {
    unpin.setEnabled(whatIf.pin().isPresent());
    other.setEnabled(session.workspace().sessions().size() > 1);
    Controls.reveal(side, whatIf.pin().isPresent());
    whatIf.pin().ifPresentOrElse(this::show, () -> {
      banner.clear();
      pane.say(
          "What if the scenario were different?",
          "Pin the results, and then edit the scenario. This view shows the results before and after, and lists your edits. The week's plan is pinned too, if you have made one.");
    });
  }

  private void show(WhatIf.Pin pinned) {
    whatIf
        .behind()
        .forEach(analysis -> analysis.editor().ifPresent(editor -> editor.update(false)));
    if (session.document().refusal().isPresent()) {
      banner.note(session.document().refusal().orElseThrow());
    } else if (sides().anyMatch(results -> !results.waiting().isEmpty())
        || whatIf.behind().stream().anyMatch(analysis -> analysis.task().isEmpty())) {
      banner.caution(
          "Some results are missing: they are slow, were stopped or failed, or their view is closed.");
    } else {
      banner.clear();
    }
    Comparison before = current(pinned.results(), pinned.scenario());
    Comparison after = current(session.results(), session.document().scenario());
    List<String> names = names(pinned);
    table.show(
        List.of(measure.chosen().title(), names.get(0), names.get(1), "Change"),
        rows(pinned, before, after));
    shareRoom();
    listEdits(List.of(pinned.scenario(), session.document().scenario()));
    Subject subject = new Subject(before, after, curve.getText(), names);
    Palette palette = session.selection().palette();
    pane.show(
        pinned.source() == session ? ScenarioTitles.of(after.scenario()) : "",
        subject,
        () -> Exhibit.of(chart(subject, palette)));
  }

  /** Two different scenarios go by their names, or by their files if those are the same. */
  private List<String> names(WhatIf.Pin pinned) {
    List<String> names = Stream.of(pinned.scenario(), session.document().scenario())
        .map(ScenarioTitles::of)
        .toList();
    if (pinned.source() == session) {
      return List.of(BEFORE, "After");
    }
    List<String> files = Stream.of(pinned.source(), session)
        .flatMap(open -> open.document().file().stream())
        .map(file -> file.getFileName().toString())
        .distinct()
        .toList();
    return !names.get(0).equals(names.get(1))
        ? names
        : files.size() == 2 ? files : List.of("Pinned", "This one");
  }

  /** Only the runs that are for this very scenario. */
  private static Comparison current(Results results, Scenario scenario) {
    return new Comparison(
        scenario,
        results.rows().stream()
            .filter(Results.Row::current)
            .flatMap(row -> row.run().stream())
            .toList());
  }

  private List<List<String>> rows(WhatIf.Pin pinned, Comparison before, Comparison after) {
    List<List<String>> rows = new ArrayList<>();
    Measure chosen = measure.chosen();
    for (String strategy : session.selection().included()) {
      Optional<Run> old = runOf(before, strategy);
      Optional<Run> now = runOf(after, strategy);
      rows.add(List.of(
          now.map(ComparisonOutput::label).orElse(strategy),
          text(old, chosen),
          text(now, chosen),
          change(
              old.map(chosen::of).orElse(OptionalDouble.empty()),
              now.map(chosen::of).orElse(OptionalDouble.empty()),
              decimalsOf(text(now, chosen)))));
    }
    pinned.keyFigures().forEach((title, old) -> {
      Map<String, Double> now = session.analysis(title).keyFigures();
      Stream.concat(old.keySet().stream(), now.keySet().stream()).distinct().forEach(label -> {
        OptionalDouble from = figure(old, label);
        OptionalDouble to = figure(now, label);

        rows.add(
            List.of(label, text(from), now.isEmpty() ? PENDING : text(to), change(from, to, 0)));
      });
    });
    return rows;
  }

  private void listEdits(List<Scenario> pair) {
    if (!pair.equals(listed)) {
      listed = pair;
      Consumer<List<String>> show = lines -> {
        if (!edits.isDisposed()) {
          edits.show(Notes.Note.all(
                  "",
                  lines.isEmpty()
                      ? List.of("None yet. Edit the scenario to see what changes.")
                      : lines)
              .toList());
        }
      };
      listing.start(
          "Listing the edits",
          () -> ScenarioChanges.between(pair.get(0), pair.get(1)),
          show,
          message -> {
            listed = List.of();
            show.accept(List.of(message));
          });
    }
  }

  private void shareRoom() {
    Rectangle room = side.getParent().getClientArea();
    ((GridData) side.getLayoutData()).widthHint =
        Math.min(room.width * 46 / 100, 36 * table.control().getItemHeight());
    side.getParent().layout(true, true);
    table.fit();
    VirtualTable.askRoom(
        table.control(),
        Math.max(1, Math.min(MOST_ROWS, table.control().getItemCount())),
        room.height * 2 / 3);
    side.layout();
  }

  /** The figure of Curves, with the pinned runs as dotted lines. */
  private static Panels chart(Subject subject, Palette palette) {
    Figure before = figure(subject.before(), subject.curve(), palette);
    Figure after = figure(subject.after(), subject.curve(), palette);
    List<Layer> layers = new ArrayList<>();
    after
        .layers(Line.class)
        .forEach(line ->
            layers.add(Line.of(line.label(), Pen.solid(line.pen().colour()), line.curve())));
    before
        .layers(Line.class)
        .forEach(line -> layers.add(Line.of(
            line.label() + ", " + subject.names().get(0).replace(BEFORE, "before"),
            Pen.dotted(line.pen().colour()),
            line.curve())));
    boolean longer =
        subject.before().scenario().days() > subject.after().scenario().days();
    return Panels.of(Figure.of(
        subject.names().contains(BEFORE)
            ? subject.curve() + " before and after"
            : subject.curve() + ": " + String.join(" against ", subject.names()),
        (longer ? before : after).x(),
        after.y(),
        layers));
  }

  private static Figure figure(Comparison comparison, String curve, Palette palette) {
    ComparisonFigures figures = new ComparisonFigures(comparison, palette);
    return switch (curve) {
      case DEATHS -> figures.deaths();
      case "Infected" -> figures.infected();
      default -> figures.reproduction();
    };
  }

  private static Optional<Run> runOf(Comparison comparison, String strategy) {
    return comparison.runs().stream()
        .filter(run -> run.strategy().equals(strategy))
        .findFirst();
  }

  private static OptionalDouble figure(Map<String, Double> figures, String label) {
    return figures.containsKey(label)
        ? OptionalDouble.of(figures.getOrDefault(label, 0.0))
        : OptionalDouble.empty();
  }

  private static String text(Optional<Run> run, Measure measure) {
    return run.map(ended -> ended instanceof Run.Failed ? "failed" : measure.text(ended))
        .orElse(PENDING);
  }

  private static String text(OptionalDouble figure) {
    return figure.isPresent() ? Numbers.grouped(figure.getAsDouble(), 0) : "-";
  }

  private static int decimalsOf(String number) {
    return number.contains(".") ? number.length() - number.indexOf('.') - 1 : 0;
  }

  /** With its sign, unless it is too small to show. */
  private static String change(OptionalDouble before, OptionalDouble after, int decimals) {
    if (before.isEmpty() || after.isEmpty()) {
      return "";
    }
    // Of the figures as they are shown, so that the row adds up.
    double scale = Math.pow(10, decimals);
    double change =
        (Math.round(after.getAsDouble() * scale) - Math.round(before.getAsDouble() * scale))
            / scale;
    String size = Numbers.grouped(Math.abs(change), decimals);
    return size.equals(Numbers.grouped(0, decimals)) ? size : (change > 0 ? "+" : "-") + size;
  }
}
