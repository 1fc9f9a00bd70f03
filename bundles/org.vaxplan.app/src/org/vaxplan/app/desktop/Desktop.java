package org.vaxplan.app.desktop;

import java.nio.file.Path;
import java.util.Optional;
import org.vaxplan.model.Scenario;
import org.vaxplan.report.Provenance;

/** The workbench, as it contributes itself to the extension point {@link #POINT}. */
public interface Desktop {
  /** Internal: only the workbench's bundle extends it. */
  String POINT = "org.vaxplan.app.desktop";

  /** No window can be shown here; the message says why, and what to do. */
  final class UnavailableException extends Exception {
    private static final long serialVersionUID = 1L;

    /** The message continues "Error: ". */
    public UnavailableException(String message, Throwable cause) {
      super(message, cause);
    }
  }

  /**
   * Shows the window and returns when it has closed. Call it on the main thread, as macOS demands.
   *
   * @param scenario what to show, if the user named one
   * @param file where it came from, unless it is built in
   * @param provenance lets a report give the command that reproduces it
   */
  void open(Optional<Scenario> scenario, Optional<Path> file, Provenance provenance)
      throws UnavailableException;
}
