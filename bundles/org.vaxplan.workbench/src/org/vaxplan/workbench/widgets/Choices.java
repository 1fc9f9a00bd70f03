package org.vaxplan.workbench.widgets;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A row of radio buttons, so that each of a view's figures is one click away. */
public final class Choices {
  private final Composite row;
  private final Runnable chosen;
  private List<String> names = List.of();
  private String selected;

  /**
   * @param preferred the one to select whenever it is offered, until the user picks another
   */
  public Choices(Composite parent, String preferred, Runnable chosen) {
    this.row = Controls.flow(parent);
    this.selected = preferred;
    this.chosen = chosen;
    ((RowLayout) row.getLayout()).marginLeft = Controls.MARGIN;

    Controls.reveal(row, false);
  }

  /** Offers these, and returns the one that is selected. */
  public String offer(List<String> offered) {
    String current = offered.contains(selected) || offered.isEmpty() ? selected : offered.get(0);
    if (!offered.equals(names)) {
      names = List.copyOf(offered);
      Arrays.stream(row.getChildren()).forEach(Control::dispose);
      offered.forEach(name -> add(name).setSelection(name.equals(current)));
      Controls.reveal(row, offered.size() > 1);
      row.getParent().layout(true, true);
    }
    return current;
  }

  private Button add(String name) {
    Button button = new Button(row, SWT.RADIO);
    button.setText(Controls.literal(name));
    button.addListener(SWT.Selection, event -> {
      if (button.getSelection()) {
        selected = name;
        chosen.run();
      }
    });
    return button;
  }
}
