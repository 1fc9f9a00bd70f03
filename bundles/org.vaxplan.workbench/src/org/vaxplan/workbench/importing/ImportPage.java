package org.vaxplan.workbench.importing;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** A page of the import wizard. */
abstract class ImportPage extends WizardPage {
  ImportPage(String title, String description) {
    super(title);
    setTitle(title);
    setDescription(description);
    setPageComplete(false);
  }

  /** Adds the controls, to a grid of one column. */
  abstract void fill(Composite area);

  @Override
  public final void createControl(@Nullable Composite parent) {
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().spacing(8, 8).applyTo(area);
    setControl(area);
    fill(area);
  }
}
