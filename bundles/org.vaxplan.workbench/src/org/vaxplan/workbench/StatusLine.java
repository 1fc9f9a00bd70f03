package org.vaxplan.workbench;

import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.vaxplan.strategy.run.ProgressEstimate;
import org.vaxplan.workbench.session.Jobs;
import org.vaxplan.workbench.session.Workspace;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.Theme;
import org.vaxplan.workbench.widgets.Updates;

/** Beside the tool bar: the work under way with its progress, or else the latest news. */
public final class StatusLine {
  private static final int TICK_MILLIS = 150;
  private static final int STEPS = 1000;

  private final Workspace workspace;
  private final Label text;
  private final ProgressBar bar;
  private final Runnable tick = this::refresh;

  /** Adds itself to the parent. */
  @Inject
  public StatusLine(Composite parent, Workspace workspace) {
    this.workspace = workspace;
    Composite line = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(Controls.MARGIN, 0).applyTo(line);
    text = new Label(line, SWT.RIGHT);
    text.setForeground(Theme.muted());
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, true)
        .hint(100, SWT.DEFAULT)
        .applyTo(text);
    bar = new ProgressBar(line, SWT.SMOOTH);
    bar.setMaximum(STEPS);
    GridDataFactory.swtDefaults().hint(70, SWT.DEFAULT).applyTo(bar);
    Updates.always(line, tick, workspace.jobs().changed(), workspace.told());
  }

  private void refresh() {
    if (text.isDisposed()) {
      return;
    }
    List<Jobs.Task> tasks = workspace.jobs().active();
    if (bar.getVisible() == tasks.isEmpty()) {
      bar.setVisible(!tasks.isEmpty());
      ((GridData) bar.getLayoutData()).exclude = tasks.isEmpty();
      bar.getParent().layout();
    }
    if (tasks.isEmpty()) {
      text.setText(Controls.literal(workspace.news()));
      text.setToolTipText(text.getText());
    } else {
      List<ProgressEstimate> estimates = tasks.stream().map(Jobs.Task::estimate).toList();
      // The work that ends last says how long there is to wait.
      int last = IntStream.range(0, tasks.size())
          .boxed()
          .max(Comparator.comparing(
                  (Integer task) -> estimates.get(task).left().orElse(Duration.ZERO))
              .thenComparing(task -> estimates.get(task).elapsed()))
          .orElseThrow();
      text.setText(Controls.literal(
          tasks.get(last).title() + (tasks.size() > 1 ? " and " + (tasks.size() - 1) + " more" : "")
              + ": " + estimates.get(last).text()));
      bar.setSelection((int) (STEPS * estimates.get(last).done()));
      text.getDisplay().timerExec(TICK_MILLIS, tick);
    }
  }
}
