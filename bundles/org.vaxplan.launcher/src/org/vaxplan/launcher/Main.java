package org.vaxplan.launcher;

import java.nio.file.Path;
import org.eclipse.core.runtime.adaptor.EclipseStarter;

/**
 * What the launch scripts run. Equinox's own launcher would take arguments such as {@code -data}
 * for itself, and would have all processes write to one configuration folder.
 */
public final class Main {
  private static final int FAILED = 1;

  private Main() {}

  /** Runs the command line of the installation that {@code -Dvaxplan.installation} names. */
  public static void main(String[] arguments) {
    Exit exit = new Exit();
    int status = FAILED;
    try {
      Installation installation =
          new Installation(Path.of(System.getProperty("vaxplan.installation", "")));
      Path home = installation.home();
      System.setProperty("vaxplan.home", home.toString());
      Path cache = home.resolve("cache");
      Path area = Folders.temporary(cache);
      exit.deleteAtEnd(area);
      StateCache state = new StateCache(cache, installation);
      if (!state.copyTo(area) && state.isWritable()) {
        // Equinox saves its state only as it stops.
        start(installation, area);
        EclipseStarter.shutdown();
        state.keep(area);
      }
      start(installation, area);
      if (EclipseStarter.run(arguments) instanceof Integer result) {
        status = result;
      }
    } catch (OutOfMemoryError full) {
      System.err.println(
          "Error: Java ran out of memory. Allow more with VAXPLAN_OPTS=-Xmx4g, or use fewer --threads.");
    } catch (Exception | Error fault) {
      System.err.println("Error: " + fault + " (VAXPLAN_OPTS=-Dvaxplan.trace=true shows where)");
      if (Boolean.getBoolean("vaxplan.trace")) {
        fault.printStackTrace();
      }
    }
    exit.with(status);
  }

  private static void start(Installation installation, Path area) throws Exception {
    EclipseStarter.setInitialProperties(installation.properties(area));
    EclipseStarter.startup(new String[0], null);
  }
}
