package org.vaxplan.workbench;

import jakarta.inject.Inject;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.workbench.actions.FileActions;
import org.vaxplan.workbench.importing.ImportWizard;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.Prompts;
import org.vaxplan.workbench.widgets.ScrolledForm;
import org.vaxplan.workbench.widgets.Theme;

/** The three ways to begin, shown at the first start. It closes once one has been chosen. */
final class StartView {
  private final WindowLayout layout;

  @Inject
  StartView(
      Composite parent, Session session, Prompts prompts, FileActions files, WindowLayout layout) {
    this.layout = layout;
    parent.setLayout(new FillLayout());
    parent.setBackground(Theme.paper());
    ScrolledForm form = new ScrolledForm(parent);
    Composite body = form.body();
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .margins(24, 16)
        .spacing(16, 16)
        .applyTo(body);
    Controls.heading(
        body, "With so many doses a day, which age groups get them, and on which day?");
    Shell shell = parent.getShell();
    offer(
        body,
        "Explore an Example\u2026",
        "Compare strategies on a ready-made scenario. Change a number on the left, and the results follow.",
        () -> prompts
            .pick(
                "Open an example",
                "Open",
                ScenarioFiles.BUILT_IN.stream()
                    .map(name -> ScenarioFiles.builtIn(name).name())
                    .toList())
            .map(ScenarioFiles.BUILT_IN::get)
            .ifPresent(name -> {
              if (!ScenarioFiles.builtIn(name).equals(session.document().scenario())) {
                files.openBuiltIn(name);
              }
              leaveFor(BuiltInView.CURVES.declaration.id());
            }));
    offer(
        body,
        "Use Your Own Files\u2026",
        "Make a scenario from your population and a contact matrix, as CSV or Excel files.",
        () -> {
          new ImportWizard(session, prompts, files).open(shell);
          if (session.workspace().active() != session) {
            leaveFor(BuiltInView.CURVES.declaration.id());
          }
        });
    offer(
        body,
        "Plan This Week's Doses",
        "During a campaign: open your scenario, give the deaths and doses so far, and see who should be vaccinated on each day of the week.",
        () -> {
          if (chooseCampaign(session, prompts, files)) {
            leaveFor("plan");
          }
        });
    Controls.hint(
        body, "Help > Manual (F1) explains every view. View > Start brings this page back.");
    form.fit();
  }

  /** A plan for the example's population would be wrong for any other, so the example is never taken unasked. */
  private static boolean chooseCampaign(Session session, Prompts prompts, FileActions files) {
    int answer = prompts.ask(
        "Which scenario is your campaign's?",
        "The plan takes the population, the disease and the vaccines from a scenario. The one that is open is \""
            + session.document().scenario().name()
            + "\". If you have none yet, make one with Use Your Own Files.",
        List.of("Open a Scenario\u2026", "Use This One", "Cancel"));
    return answer == 1 || answer == 0 && files.open();
  }

  private static void offer(Composite body, String title, String text, Runnable action) {
    Button button = Controls.button(body, title, action);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .hint(SWT.DEFAULT, 40)
        .applyTo(button);
    Label words = new Label(body, SWT.WRAP);
    words.setText(text);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(words);
  }

  private void leaveFor(String view) {
    Display.getCurrent().asyncExec(() -> {
      layout.show(view);
      layout.close(BuiltInView.START.declaration.id());
    });
  }
}
