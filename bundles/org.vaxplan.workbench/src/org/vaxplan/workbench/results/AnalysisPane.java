package org.vaxplan.workbench.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.report.figure.Panels;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.workbench.actions.AnalysisFolders;
import org.vaxplan.workbench.session.Analysis;
import org.vaxplan.workbench.session.Jobs;
import org.vaxplan.workbench.session.ScenarioTitles;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.session.Signal;
import org.vaxplan.workbench.widgets.Banner;
import org.vaxplan.workbench.widgets.Choices;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.Exhibit;
import org.vaxplan.workbench.widgets.FigurePane;
import org.vaxplan.workbench.widgets.Notes;
import org.vaxplan.workbench.widgets.NotesSummary;
import org.vaxplan.workbench.widgets.Prompts;
import org.vaxplan.workbench.widgets.Theme;
import org.vaxplan.workbench.widgets.Updates;

/**
 * The frame of a view that runs an analysis: its settings and a button above, its figures below, and
 * between them a word if those are out of date or the work failed.
 *
 * @param <Q> everything that the result depends on
 * @param <T> the result
 */
final class AnalysisPane<Q, T> implements Analysis.Editor<T> {
  /** What one kind of analysis asks, does and shows. */
  interface Kind<Q, T> {
    /**
     * The question as the scenario and the settings now stand.
     *
     * @throws InvalidInputException if a setting is at fault
     */
    Q question();

    /** Runs on another thread. */
    T work(Q question, Monitor monitor);

    /** The figures to choose from, by name, in order. Each is worked out on another thread. */
    Map<String, Supplier<Exhibit>> figures(T result);

    /** What a result is for. */
    Scenario scenario(T result);

    /** The findings and warnings under the figures. */
    List<Notes.Note> notes(T result);

    /** Whether the result holds whatever question it answered, as a fit does for the scenario that it made. */
    default boolean stands(T result) {
      return false;
    }

    /** What work that was stopped has to show. Runs on another thread. */
    default Optional<T> soFar(Q question) {
      return Optional.empty();
    }

    /** Whether work that is stopped and started again goes on where it was. */
    default boolean resumes() {
      return false;
    }

    /** Puts the settings back as they were for a question, in a view that is made anew or has opened a folder. */
    default void restore(Q question) {}

    /** The result's main numbers by their labels, for What if to show before and after an edit. */
    default Map<String, Double> keyFigures(T result) {
      return Map.of();
    }

    /** What a result is about, so that a folder can be opened together with its scenario. */
    default Optional<AnalysisFolders.Origin> origin(T result) {
      return Optional.empty();
    }

    /** What stands in place of the figures until there are some. */
    Panels introduction();
  }

  private final Session session;
  private final Kind<Q, T> kind;
  private final Analysis<Q, T> analysis;
  private final Signal settings = new Signal();
  private final Composite bar;
  private final Banner banner;
  private final Choices choices;
  private final FigurePane pane;
  private final NotesSummary notes;
  private String refusal = "";

  /**
   * @param title a few words for the status line, by which the session also knows the analysis
   */
  AnalysisPane(Composite parent, Session session, String title, Kind<Q, T> kind) {
    this.session = session;
    this.kind = kind;
    this.analysis = session.analysis(title);
    Composite page = Controls.figurePage(parent);
    bar = Controls.grid(page, 1);
    ((GridLayout) bar.getLayout()).marginWidth = Controls.MARGIN;
    banner = new Banner(page, "Run Again", this::start);
    choices = new Choices(page, "", this::draw);
    pane = new FigurePane(page);

    notes = new NotesSummary(page);
    ((GridLayout) notes.getLayout()).marginWidth = Controls.MARGIN;
    ((GridLayout) notes.getLayout()).marginBottom = 4;
    Runnable closed = analysis.setEditor(this);
    Runnable restore =
        () -> analysis.question().filter(asked -> !page.isDisposed()).ifPresent(kind::restore);
    Runnable unsubscribe = analysis.reopened().listen(restore);
    page.addListener(SWT.Dispose, event -> {
      closed.run();
      unsubscribe.run();
    });
    if (analysis.question().isPresent()) {
      // Later, when the view has made its fields, but before the first drawing.
      page.getDisplay().asyncExec(restore);
    }
    Updates.whenShown(
        page,
        this::draw,
        analysis.changed(),
        settings,
        session.document().changed(),
        session.selection().changed());
  }

  /** The parent of the settings' controls. */
  Composite bar() {
    return bar;
  }

  Analysis<Q, T> analysis() {
    return analysis;
  }

  FigurePane pane() {
    return pane;
  }

  /** Call it when a setting has changed. */
  void settingsChanged() {
    refusal = "";
    settings.fire();
  }

  /** Adds the button that starts the work, and stops it while it runs. */
  void addRunButton(Composite parent, String text, Runnable start) {
    Button button = Controls.button(
        parent, text, () -> analysis.task().ifPresentOrElse(Jobs.Task::cancel, start));
    button.setFont(Theme.bold());
    // It keeps its width, so that the controls beside it stay where they are.
    button.setLayoutData(new RowData(button.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT));
    Updates.always(
        button,
        () -> button.setText(analysis.task().isPresent() ? "Stop" : text),
        analysis.changed());
  }

  /** Adds a short field for a setting, after its label. */
  Text addField(Composite parent, String label, String text) {
    Controls.label(parent, label);
    Text field = Controls.field(parent, "");
    field.setText(text);
    field.addListener(SWT.Modify, event -> settingsChanged());
    return field;
  }

  /** Adds a button that acts on the result, and is enabled once there is one. */
  void addResultButton(Composite parent, String text, Consumer<T> action) {
    Button button = Controls.button(parent, text, () -> analysis.result().ifPresent(action));
    Updates.always(
        button, () -> button.setEnabled(analysis.result().isPresent()), analysis.changed());
  }

  /**
   * Adds the buttons that save the result as the command line's folder, and open such a folder.
   *
   * @param noun what the user calls the result, such as "ensemble"
   * @param open runs on another thread
   */
  void addFolderButtons(
      Composite parent,
      Prompts prompts,
      String noun,
      BiConsumer<T, Path> save,
      Function<Path, Analysis.Answer<Q, T>> open) {
    analysis.storeWith(new Analysis.Storage<>(noun, save));
    AnalysisFolders folders = new AnalysisFolders(session, prompts);
    addResultButton(parent, "Save\u2026", result -> folders.save(analysis, noun));
    Controls.button(parent, "Open\u2026", () -> folders.open(analysis, noun, open, kind::origin));
  }

  void start() {
    session.document().finishEditing();
    settingsChanged();
    update(true);
  }

  @Override
  public void update(boolean asked) {
    try {
      Q question = kind.question();
      if (asked || analysis.canFollow(question, session.quick())) {
        analysis.start(question, kind::work, kind::soFar);
      }
    } catch (InvalidInputException invalid) {
      refusal = Jobs.describe(invalid);
      settings.fire();
    }
  }

  @Override
  public Map<String, Double> keyFigures(T result) {
    return kind.keyFigures(result);
  }

  @Override
  public boolean isCurrent() {
    try {
      return analysis.answers(kind.question())
          || analysis.result().filter(kind::stands).isPresent();
    } catch (InvalidInputException invalid) {
      return false;
    }
  }

  private void draw() {
    Optional<T> result = analysis.result();
    String failure = refusal.isEmpty() ? analysis.failure() : refusal;
    if (!failure.isEmpty()) {
      banner.error(Controls.sentence(failure));
    } else if (result.isPresent() && session.document().refusal().isPresent()) {
      banner.note(session.document().refusal().orElseThrow());
    } else if (analysis.wasStopped() && kind.resumes()) {
      banner.caution(
          "It was stopped. The runs that had ended are kept, and Run Again goes on from there.");
    } else if (result.isPresent() && !isCurrent()) {
      if (analysis.task().isPresent()) {
        banner.note("These figures are out of date. New ones are on their way.");
      } else {
        banner.caution(
            "These figures are out of date: the scenario or the settings have changed since.");
      }
    } else {
      banner.clear();
    }
    pane.setCurrent(isCurrent() && session.document().refusal().isEmpty());
    notes.show(result.map(kind::notes).orElse(List.of()));

    if (result.isEmpty()) {
      choices.offer(List.of());
      Panels words = kind.introduction();
      analysis
          .task()
          .ifPresentOrElse(
              task -> pane.say(
                  task.title() + "\u2026",
                  "The bar at the top right shows how far it has come. You can go on working meanwhile."),
              () -> pane.say(words.title(), words.note()));
      return;
    }
    Map<String, Supplier<Exhibit>> figures = kind.figures(result.get());
    String choice = choices.offer(List.copyOf(figures.keySet()));
    pane.show(
        ScenarioTitles.of(kind.scenario(result.get())),
        List.of(result.get(), choice),
        Objects.requireNonNull(figures.get(choice)));
  }
}
