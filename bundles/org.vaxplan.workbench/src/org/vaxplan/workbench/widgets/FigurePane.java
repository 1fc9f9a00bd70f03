package org.vaxplan.workbench.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.vaxplan.charts.FigureView;
import org.vaxplan.report.figure.Panels;
import org.vaxplan.workbench.session.Jobs;

/** Shows figures that are worked out off the display's thread; of several requests the last wins. */
public final class FigurePane extends Composite {
  private final FigureView view;
  private final Executor home;
  private Object wanted = "";
  private Supplier<Panels> maker = () -> message("", "");
  private Object shown = "";
  private String wantedFor = "";
  private String shownFor = "";
  private boolean working;

  /** Takes the room that is left in the parent. */
  public FigurePane(Composite parent) {
    super(parent, SWT.NONE);
    setLayout(new FillLayout());
    Controls.fill(this);
    view = new FigureView(this);
    view.setScenarioName(() -> shownFor);
    home = Updates.on(getDisplay());
  }

  /** Words in place of figures. */
  public static Panels message(String title, String text) {
    return new Panels(title, text, List.of());
  }

  /** The first pane that can be seen in a control. */
  public static Optional<FigurePane> within(Control control) {
    if (control instanceof FigurePane pane) {
      return Optional.of(pane).filter(Control::isVisible);
    }
    return control instanceof Composite parent
        ? Arrays.stream(parent.getChildren())
            .flatMap(child -> within(child).stream())
            .findFirst()
        : Optional.empty();
  }

  /** The widget that draws. */
  public FigureView view() {
    return view;
  }

  /** The subject of what is on the screen. */
  public Object subject() {
    return shown;
  }

  /**
   * Asks for figures.
   *
   * @param scenario the name of what they are for
   * @param subject all that they depend on; nothing is done if it equals the last one
   * @param figures runs on another thread
   */
  public void show(String scenario, Object subject, Supplier<Panels> figures) {
    wantedFor = scenario;
    wanted = subject;
    maker = figures;
    catchUp();
  }

  /** Shows words in place of figures. */
  public void say(String title, String text) {
    Panels words = message(title, text);
    show("", words, () -> words);
  }

  private void catchUp() {
    if (!working && wanted.equals(shown) && !wantedFor.equals(shownFor)) {
      shownFor = wantedFor;
      view.setPanels(view.panels());
    }
    if (working || wanted.equals(shown)) {
      return;
    }
    working = true;
    Object subject = wanted;
    CompletableFuture.supplyAsync(maker)
        .exceptionally(fault -> message(
            "This figure could not be drawn",
            Jobs.describe(Objects.requireNonNullElse(fault.getCause(), fault))))
        .thenAcceptAsync(panels -> arrive(subject, panels), home);
  }

  private void arrive(Object subject, Panels panels) {
    working = false;
    if (!isDisposed()) {
      if (subject.equals(wanted)) {
        shown = subject;
        shownFor = wantedFor;
        view.setPanels(panels);
      }
      catchUp();
    }
  }
}
