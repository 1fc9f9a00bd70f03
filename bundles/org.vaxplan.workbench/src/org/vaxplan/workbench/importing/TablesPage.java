package org.vaxplan.workbench.importing;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.vaxplan.io.tables.Unit;
import org.vaxplan.workbench.session.Jobs;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.Prompts;

/** A page on which one table must be chosen, or on whose tabs several may be. */
final class TablesPage extends ImportPage {
  /**
   * @param title on its tab, if there are several
   * @param units those that its numbers may have
   */
  record Wanted(String title, List<Unit> units) {}

  private final Jobs jobs;
  private final Prompts prompts;
  private final List<Wanted> wanted;
  private final List<TablePicker> pickers = new ArrayList<>();

  TablesPage(String title, String description, Jobs jobs, Prompts prompts, Wanted... wanted) {
    super(title, description);
    this.jobs = jobs;
    this.prompts = prompts;
    this.wanted = List.of(wanted);
  }

  /** In the order wanted. */
  TablePicker picker(int index) {
    return pickers.get(index);
  }

  @Override
  void fill(Composite area) {
    if (wanted.size() == 1) {
      pickers.add(new TablePicker(area, jobs, prompts, wanted.get(0).units(), this::check));
      return;
    }
    TabFolder tabs = new TabFolder(area, SWT.NONE);
    Controls.fill(tabs);
    for (Wanted table : wanted) {
      Composite page = new Composite(tabs, SWT.NONE);
      page.setBackground(area.getBackground());
      GridLayoutFactory.swtDefaults().spacing(8, 8).applyTo(page);
      pickers.add(new TablePicker(page, jobs, prompts, table.units(), this::check));
      TabItem tab = new TabItem(tabs, SWT.NONE);
      tab.setText(table.title());
      tab.setControl(page);
    }
    check();
  }

  private void check() {
    setPageComplete(pickers.stream()
        .allMatch(picker ->
            picker.isReadable() || wanted.size() > 1 && picker.source().isEmpty()));
  }
}
