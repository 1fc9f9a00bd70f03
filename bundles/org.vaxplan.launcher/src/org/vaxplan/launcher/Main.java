package org.vaxplan.launcher;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;

/**
 * What the launch scripts run. Equinox's own launcher would take arguments such as {@code -data}
 * for itself, and would have all processes write to one configuration folder.
 */
public final class Main {
  private static final int FAILED = 1;

  private Main() {}

  /** Runs the command line of the installation that holds this jar. */
  public static void main(String[] arguments) {
    Exit exit = new Exit();
    int status = FAILED;
    try {
      Path jar =
          Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      Installation installation = new Installation(jar.getParent().getParent());
      Path home = installation.home();
      System.setProperty("vaxplan.home", home.toString());
      Path cache = home.resolve("cache");
      Path area = Folders.temporary(cache);
      exit.deleteAtEnd(area);
      StateCache state = new StateCache(cache, installation);
      Equinox equinox = new Equinox(installation, area);
      if (!state.copyTo(area) && state.isWritable()) {
        equinox.saveState();
        state.keep(area);
      }
      status = equinox.run(arguments);
    } catch (FileSystemException unusable) {
      System.err.println("Error: Vaxplan cannot use " + unusable.getMessage()
          + ". Check that the installation is whole and that the temporary folder can be written.");
    } catch (IOException unusable) {
      System.err.println("Error: " + unusable.getMessage() + ".");
    } catch (OutOfMemoryError full) {
      System.err.println(
          "Error: Java ran out of memory. Allow more with VAXPLAN_OPTS=-Xmx4g, or use fewer --threads.");
    } catch (Throwable fault) {
      System.err.println("Error: " + fault + " (VAXPLAN_OPTS=-Dvaxplan.trace=true shows where)");
      if (Boolean.getBoolean("vaxplan.trace")) {
        fault.printStackTrace();
      }
    }
    exit.with(status);
  }
}
