package org.vaxplan.workbench.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.tables.importing.ImportRequest;
import org.vaxplan.tables.importing.Imported;
import org.vaxplan.tables.inspection.TableKind;
import org.vaxplan.workbench.session.Workspace;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.Notes;
import org.vaxplan.workbench.widgets.Prompts;

/** A page on which one table must be chosen, or on whose tabs several may be. */
final class TablesPage extends ImportPage {
  /**
   * @param title on its tab, if there are several
   * @param kind what it holds
   */
  record Wanted(String title, TableKind kind) {}

  private final Workspace workspace;
  private final Prompts prompts;
  private final List<Wanted> wanted;
  private final List<TablePicker> pickers = new ArrayList<>();
  private Runnable trial = () -> {};

  TablesPage(
      String title, String description, Workspace workspace, Prompts prompts, Wanted... wanted) {
    super(title, description);
    this.workspace = workspace;
    this.prompts = prompts;
    this.wanted = List.of(wanted);
  }

  /** In the order wanted. */
  TablePicker picker(int index) {
    return pickers.get(index);
  }

  /** Tries the import as soon as this page is complete, so that a fault shows where it can be mended. */
  void tryOut(Supplier<ImportRequest> request) {
    Notes verdict = new Notes((Composite) getControl());
    ((GridData) verdict.getLayoutData()).heightHint =
        3 * (verdict.getLineHeight() + verdict.getLineSpacing());
    Importing importing = new Importing(workspace.jobs());
    verdict.addListener(SWT.Dispose, event -> importing.discard());
    trial = () -> {
      importing.discard();
      verdict.show(List.of());
      if (isPageComplete() && getControl().getVisible()) {
        importing.start(
            request,
            made -> verdict.show(summary(made)),
            message -> verdict.show(List.of(new Notes.Note("To mend", message, true))));
      }
    };
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    check();
  }

  @Override
  void fill(Composite area) {
    area.setVisible(false);
    if (wanted.size() == 1) {
      pickers.add(new TablePicker(area, workspace, prompts, wanted.get(0).kind(), this::check));
      return;
    }
    TabFolder tabs = new TabFolder(area, SWT.NONE);
    Controls.fill(tabs);
    for (Wanted table : wanted) {
      Composite page = new Composite(tabs, SWT.NONE);
      page.setBackground(area.getBackground());
      GridLayoutFactory.swtDefaults().spacing(8, 8).applyTo(page);
      pickers.add(new TablePicker(page, workspace, prompts, table.kind(), this::check));
      TabItem tab = new TabItem(tabs, SWT.NONE);
      tab.setText(table.title());
      tab.setControl(page);
    }
    check();
  }

  void check() {
    setPageComplete(pickers.stream()
        .allMatch(picker ->
            picker.isReadable() || wanted.size() > 1 && picker.source().isEmpty()));
    trial.run();
  }

  private static List<Notes.Note> summary(Imported made) {
    Scenario scenario = made.scenario();
    String people = Numbers.grouped(
        scenario.groups().stream().mapToDouble(Group::population).sum(), 0);
    return Stream.concat(
            Stream.of(new Notes.Note(
                "So far",
                people + " people in " + Numbers.count(scenario.groupCount(), "group")
                    + (scenario.regions().isEmpty()
                        ? ""
                        : " and " + Numbers.count(scenario.regionCount(), "region"))
                    + ".",
                false)),
            Notes.Note.faults("Warning", Importing.texts(made.warnings())))
        .toList();
  }
}
