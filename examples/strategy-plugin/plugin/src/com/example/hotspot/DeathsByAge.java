package com.example.hotspot;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.vaxplan.model.Compartment;
import org.vaxplan.model.Group;
import org.vaxplan.model.State;
import org.vaxplan.workbench.views.ComparisonResults;
import org.vaxplan.workbench.views.ResultsView;
import org.vaxplan.workbench.views.StrategyResult;

/** A tab of the workbench: each group's deaths by the last day, under each strategy. */
public final class DeathsByAge implements ResultsView {
  private Table table;

  @Override
  public void create(Composite parent) {
    table = new Table(parent, SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    new TableColumn(table, SWT.LEFT).setText("Deaths by the last day");
  }

  @Override
  public void show(ComparisonResults results) {
    List<StrategyResult> runs = results.runs();
    table.removeAll();
    while (table.getColumnCount() > 1) {
      table.getColumn(1).dispose();
    }
    runs.forEach(run -> new TableColumn(table, SWT.RIGHT).setText(run.strategy()));
    List<Group> groups = results.scenario().groups();
    for (int group = 0; group < groups.size(); group++) {
      TableItem row = new TableItem(table, SWT.NONE);
      row.setText(0, groups.get(group).name());
      for (int i = 0; i < runs.size(); i++) {
        State last = runs.get(i).course().state(runs.get(i).course().lastDay());
        row.setText(i + 1, String.format("%,.1f", last.get(Compartment.DECEASED, group)));
      }
    }
    List.of(table.getColumns()).forEach(TableColumn::pack);
  }
}
