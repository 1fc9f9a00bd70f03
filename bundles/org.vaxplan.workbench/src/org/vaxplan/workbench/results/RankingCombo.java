package org.vaxplan.workbench.results;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.vaxplan.store.ensemble.Measures;
import org.vaxplan.store.results.Measure;
import org.vaxplan.workbench.session.ScenarioDocument;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.Updates;

/** The drop-down list of what strategies can be ranked by in the scenario. */
final class RankingCombo {
  private final Combo combo;
  private List<Measure> offered = List.of(Measure.ALL_DEATHS);

  RankingCombo(Composite row, ScenarioDocument document, Runnable changed) {
    this(row, "Rank by", document, changed);
  }

  RankingCombo(Composite row, String label, ScenarioDocument document, Runnable changed) {
    Controls.label(row, label);
    combo = Controls.choice(row, List.of(Measure.ALL_DEATHS.title()), index -> changed.run());
    combo.setLayoutData(new RowData(120, SWT.DEFAULT));
    Updates.always(
        combo,
        () -> {
          Measure before = chosen();
          offered = Measures.ranking(document.scenario());
          Controls.offer(
              combo,
              offered.stream().map(Measure::title).toList(),
              Math.max(0, offered.indexOf(before)));
        },
        document.changed());
  }

  void choose(Measure measure) {
    combo.select(Math.max(0, offered.indexOf(measure)));
  }

  Measure chosen() {
    return offered.get(combo.getSelectionIndex());
  }
}
