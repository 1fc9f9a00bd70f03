package org.vaxplan.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.plugins.Plugins;
import org.vaxplan.plugins.Services;

/** Equinox's entry point. */
public final class Application implements IApplication {
  @Override
  public Object start(@Nullable IApplicationContext context) {
    String[] arguments = (String[])
        Objects.requireNonNull(context).getArguments().get(IApplicationContext.APPLICATION_ARGS);
    Console console = new Console(
        writer(new StandardOutput()),
        writer(new FileOutputStream(FileDescriptor.err)),
        isInteractive() ? Console.Progress.BAR : Console.Progress.LINES);
    // What a plugin prints must not end up among the results.
    System.setOut(System.err);
    prepare(console, Objects.requireNonNull(arguments).length == 0 ? "" : arguments[0]);
    return Vaxplan.execute(console, arguments);
  }

  @Override
  public void stop() {
    // Files are written atomically, so there is nothing to finish.
  }

  private static void prepare(Console console, String command) {
    if (command.equals("workbench")) {
      Services.start();
    }
    // The command plugins loads them itself, and fails if it cannot.
    if (!command.equals("plugins")) {
      try {
        Plugins.ofUser().load();
      } catch (InvalidInputException damaged) {
        console.warning("No plugin was loaded. " + damaged.getMessage());
        console.flush();
      }
    }
  }

  /** Java sees a terminal only on standard input and output; the launcher knows about the third. */
  private static boolean isInteractive() {
    return Boolean.parseBoolean(
        System.getProperty("vaxplan.terminal", String.valueOf(System.console() != null)));
  }

  private static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
  }
}
