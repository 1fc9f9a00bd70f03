package org.vaxplan.workbench.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.vaxplan.charts.FigureView;
import org.vaxplan.charts.ScreenColours;
import org.vaxplan.report.figure.Colour;
import org.vaxplan.report.figure.Panels;
import org.vaxplan.workbench.session.Jobs;

/** Shows figures and tables that are worked out off the display's thread; of several requests the last wins. */
public final class FigurePane extends Composite {
  /** A wider table goes above the figures and not beside them. */
  private static final double MOST_TABLE_SHARE = 0.5;

  private final FigureView view;
  private final Executor home;
  private Optional<VirtualTable> table = Optional.empty();
  private Exhibit exhibit = Exhibit.of(message("", ""));
  private Object wanted = "";
  private Supplier<Exhibit> maker = () -> exhibit;
  private Object shown = "";
  private String wantedFor = "";
  private String shownFor = "";
  private boolean working;
  private boolean current = true;

  /** Takes the room that is left in the parent. */
  public FigurePane(Composite parent) {
    super(parent, SWT.NONE);
    setBackground(ScreenColours.of(Colour.PAPER));
    Controls.fill(this);
    view = new FigureView(this);
    view.setScenarioName(() -> shownFor);
    home = Updates.on(getDisplay());
    addListener(SWT.Resize, event -> arrange());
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
   * Asks for something to show.
   *
   * @param scenario the name of what it is for
   * @param subject all that it depends on; nothing is worked out if it equals the last one
   * @param making runs on another thread
   */
  public void show(String scenario, Object subject, Supplier<Exhibit> making) {
    wantedFor = scenario;
    wanted = subject;
    maker = making;
    catchUp();
  }

  /** Shows words in place of figures. */
  public void say(String title, String text) {
    Panels words = message(title, text);
    show("", words, () -> Exhibit.of(words));
  }

  /** A table that is out of date is grey, so that nobody takes it for today's. */
  public void setCurrent(boolean value) {
    if (value != current) {
      current = value;
      fillTable();
    }
  }

  @Override
  public Point computeSize(int width, int height, boolean changed) {
    return view.computeSize(width, height, changed);
  }

  private void catchUp() {
    if (working) {
      return;
    }
    if (wanted.equals(shown)) {
      if (!wantedFor.equals(shownFor)) {
        present();
      }
      return;
    }
    working = true;
    Object subject = wanted;
    CompletableFuture.supplyAsync(maker)
        .exceptionally(fault -> Exhibit.of(message(
            "This figure could not be drawn",
            Jobs.describe(Objects.requireNonNullElse(fault.getCause(), fault)))))
        .thenAcceptAsync(made -> arrive(subject, made), home);
  }

  private void arrive(Object subject, Exhibit made) {
    working = false;
    if (!isDisposed()) {
      if (subject.equals(wanted)) {
        shown = subject;
        exhibit = made;
        present();
      }
      catchUp();
    }
  }

  private void present() {
    shownFor = wantedFor;
    boolean tableAlone =
        exhibit.table().isPresent() && exhibit.panels().figures().isEmpty();
    view.setPanels(tableAlone ? view.named(exhibit.panels()) : exhibit.panels());
    if (exhibit.table().isPresent() && table.isEmpty()) {
      table = Optional.of(new VirtualTable(this));
    }
    fillTable();
    arrange();
  }

  private void fillTable() {
    table.ifPresent(rows -> {
      rows.control().setVisible(exhibit.table().isPresent());
      exhibit.table().ifPresent(content -> {
        rows.setStyle((row, cell) -> {
          cell.setFont(row < content.rows().size() ? null : Theme.bold());
          cell.setForeground(current ? null : Theme.muted());
        });
        rows.show(
            content.header(), content.lines().subList(1, content.lines().size()), content.labels());
      });
    });
  }

  private void arrange() {
    Rectangle room = getClientArea();
    if (exhibit.table().isEmpty()) {
      view.setBounds(room);
      return;
    }
    VirtualTable rows = table.orElseThrow();
    int margin = Controls.MARGIN;
    Point needed = rows.neededSize();
    int across = Math.max(100, room.width - 2 * margin);
    if (exhibit.panels().figures().isEmpty()) {
      view.setBounds(room);
      int top = view.headingHeight() + margin / 2;
      view.setSize(room.width, top);
      rows.control()
          .setBounds(
              margin,
              top,
              Math.min(across, needed.x * 3 / 2),
              Math.max(80, Math.min(needed.y, room.height - top - margin)));
    } else if (needed.x <= MOST_TABLE_SHARE * room.width) {
      view.setBounds(needed.x + margin, 0, room.width - needed.x - margin, room.height);
      rows.control()
          .setBounds(
              margin, margin / 2, needed.x, Math.max(80, Math.min(needed.y, room.height - margin)));
    } else {
      int height = Math.max(80, Math.min(needed.y, room.height * 2 / 5));
      view.setBounds(0, height + margin / 2, room.width, room.height - height - margin / 2);
      rows.control().setBounds(margin, 0, across, height);
    }
  }
}
