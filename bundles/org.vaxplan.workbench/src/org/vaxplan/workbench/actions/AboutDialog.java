package org.vaxplan.workbench.actions;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Shell;
import org.vaxplan.app.Release;

/** The version and the credits. */
public final class AboutDialog {
  private static final String CREDITS = """
      With so many doses a day, which age groups get them, on which day?

      The method and the Wallonia scenario are from Sonveaux, Dumont, Fiacchini and Ajami, \
      "An Age-Structured Vaccination Strategy for Epidemic Containment: A Model Predictive Control Approach".

      Built with Eclipse Equinox, the Eclipse platform and Eclipse SWTChart; ojAlgo; picocli; Gson; \
      Apache Commons; commonmark-java; and fastexcel. Their licences are in the installation's folder.

      Results come from a model. They are no better than the scenario's values.""";

  private AboutDialog() {}

  /** Shows it until it is closed. */
  public static void open(Shell parent) {
    String title = "Vaxplan " + Release.version();
    new MessageDialog(
        parent,
        "About Vaxplan",
        null,
        title + "\n\n" + CREDITS,
        MessageDialog.INFORMATION,
        0,
        "Close") {
      @Override
      public Image getImage() {
        return parent.getImage() != null ? parent.getImage() : super.getImage();
      }
    }.open();
  }
}
