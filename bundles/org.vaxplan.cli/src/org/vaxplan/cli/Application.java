package org.vaxplan.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;

/** Equinox's entry point. */
public final class Application implements IApplication {
  @Override
  public Object start(@Nullable IApplicationContext context) {
    String[] arguments = (String[])
        Objects.requireNonNull(context).getArguments().get(IApplicationContext.APPLICATION_ARGS);
    Console console =
        new Console(writer(FileDescriptor.out), writer(FileDescriptor.err), isInteractive());
    // What a plugin prints must not end up among the results.
    System.setOut(System.err);
    return Vaxplan.execute(console, Objects.requireNonNull(arguments));
  }

  @Override
  public void stop() {
    // Files are written atomically, so there is nothing to finish.
  }

  /** Java sees a terminal only on standard input and output; the launcher knows about the third. */
  private static boolean isInteractive() {
    return Boolean.parseBoolean(
        System.getProperty("vaxplan.terminal", String.valueOf(System.console() != null)));
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8));
  }
}
