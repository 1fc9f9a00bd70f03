package org.vaxplan.workbench;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.graphics.DeviceData;
import org.eclipse.swt.widgets.Display;
import org.osgi.framework.FrameworkUtil;
import org.vaxplan.app.desktop.Desktop;
import org.vaxplan.model.Scenario;
import org.vaxplan.report.Provenance;
import org.vaxplan.strategy.run.Catalog;
import org.vaxplan.workbench.session.SavedSettings;
import org.vaxplan.workbench.session.ScenarioDocument;
import org.vaxplan.workbench.session.Workspace;
import org.vaxplan.workbench.widgets.SystemPrompts;
import org.vaxplan.workbench.widgets.Updates;

/** Starts the workbench for the command line. */
public final class Launcher implements Desktop {
  @Override
  public void open(Optional<Scenario> scenario, Optional<Path> file, Provenance provenance)
      throws UnavailableException {
    Display display = display();
    try {
      setInstanceLocation();
      SavedSettings savedSettings = new SavedSettings(folder().resolve("settings.properties"));
      boolean firstStart = savedSettings.isEmpty() && scenario.isEmpty();
      file.ifPresent(savedSettings::used);
      // The comparison runs while the window is being built.
      Workspace workspace = new Workspace(
          scenario.map(named -> new ScenarioDocument(named, file)),
          Catalog::installed,
          savedSettings,
          Updates.on(display),
          Workspace.QUICK,
          provenance);
      if (Trace.isOn()) {
        new Trace(display, workspace);
      }
      new Workbench(display, workspace, new SystemPrompts(display, savedSettings)).run(firstStart);
    } finally {
      display.dispose();
    }
  }

  private static Display display() throws UnavailableException {
    try {
      Display.setAppName("Vaxplan");
      styleGtk();
      DeviceData data = new DeviceData();
      data.tracking = Trace.isOn();
      return new Display(data);
    } catch (SWTError noDisplay) {
      throw new UnavailableException(
          "the workbench needs a graphical desktop, and none answers here. Start it on one (over ssh, use ssh -X), or use \"vaxplan compare\", which needs none.",
          noDisplay);
    } catch (LinkageError noToolkit) {
      throw new UnavailableException(
          "the workbench could not load the system's window toolkit. On Linux, install GTK 3 (libgtk-3-0). The cause: "
              + String.valueOf(noToolkit.getMessage()).strip().replaceAll("\\s+", " "),
          noToolkit);
    }
  }

  /** GTK wants its style sheet as a file. Other systems ignore it, and a user's own sheet is left alone. */
  private static void styleGtk() {
    try {
      URL sheet = FileLocator.toFileURL(
          Objects.requireNonNull(FrameworkUtil.getBundle(Launcher.class)).getEntry("gtk.css"));
      System.getProperties().putIfAbsent("org.eclipse.swt.internal.gtk.cssFile", sheet.getPath());
    } catch (IOException unwritable) {
      System.err.println(
          "Warning: the workbench's controls keep their usual sizes: " + unwritable.getMessage());
    }
  }

  private static Path folder() {
    return Path.of(
        System.getProperty("vaxplan.home", System.getProperty("user.home") + "/.vaxplan"),
        "workbench");
  }

  /** The platform wants one. Nothing in it is worth keeping, so it lies in this process's own folder. */
  private static void setInstanceLocation() {
    Location location = Platform.getInstanceLocation();
    File folder =
        Objects.requireNonNull(FrameworkUtil.getBundle(Launcher.class)).getDataFile("instance");
    try {
      if (location != null && !location.isSet()) {
        // Equinox takes the path as it stands, and would not decode %20.
        location.set(new URL("file", "", folder.getAbsolutePath() + File.separator), false);
      }
    } catch (IOException unusable) {
      throw new UncheckedIOException(unusable);
    }
  }
}
