package org.vaxplan.workbench;

import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabFolder2Listener;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.vaxplan.workbench.actions.FileActions;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.session.Workspace;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.Theme;
import org.vaxplan.workbench.widgets.Updates;

/** A tab for each open scenario, along the foot of the window, as a spreadsheet has for its sheets. */
public final class ScenarioTabs {
  private final Workspace workspace;
  private final CTabFolder tabs;
  private boolean following;

  /** Adds itself to the parent. */
  @Inject
  public ScenarioTabs(Composite parent, Workspace workspace, FileActions files) {
    this.workspace = workspace;
    tabs = new CTabFolder(parent, SWT.BOTTOM | SWT.CLOSE | SWT.FLAT) {
      /** Just the tabs: there is no page above them. */
      @Override
      public Point computeSize(int width, int height, boolean changed) {
        return new Point(super.computeSize(width, height, changed).x, getTabHeight() + 2);
      }
    };
    tabs.setSelectionBackground(Theme.highlight());
    tabs.setSelectionForeground(Theme.ink());
    tabs.setForeground(Theme.ink());
    tabs.setMinimumCharacters(12);
    tabs.addListener(SWT.Selection, event -> {
      if (!following) {
        workspace.activate((Session) event.item.getData());
      }
    });
    tabs.addCTabFolder2Listener(CTabFolder2Listener.closeAdapter(event -> {
      event.doit = false;
      Session session = (Session) event.item.getData();
      // Later, because closing the last but one takes these very tabs away.
      tabs.getDisplay().asyncExec(() -> files.close(session));
    }));
    Updates.always(tabs, this::refresh, workspace.edited());
  }

  private void refresh() {
    List<Session> sessions = workspace.sessions();
    // A tab that goes while it is selected would select its neighbour, and so another scenario.
    following = true;
    Stream.of(tabs.getItems()).skip(sessions.size()).forEach(CTabItem::dispose);
    following = false;
    for (int i = 0; i < sessions.size(); i++) {
      CTabItem tab = i < tabs.getItemCount() ? tabs.getItem(i) : new CTabItem(tabs, SWT.NONE);
      tab.setData(sessions.get(i));
      tab.setFont(sessions.get(i) == workspace.active() ? Theme.bold() : null);
      tab.setText(Controls.literal(" " + sessions.get(i).title() + " "));
    }
    tabs.setSelection(sessions.indexOf(workspace.active()));
  }
}
