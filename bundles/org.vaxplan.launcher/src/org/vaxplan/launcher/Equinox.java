package org.vaxplan.launcher;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/** Equinox's class {@code EclipseStarter}, which is not on the class path. */
final class Equinox {
  private final Map<String, String> properties;
  private final Class<?> starter;

  /** A framework that keeps its state in {@code area}. */
  Equinox(Installation installation, Path area) throws IOException, ClassNotFoundException {
    this.properties = installation.properties(area);
    this.starter = Class.forName(
        "org.eclipse.core.runtime.adaptor.EclipseStarter",
        true,
        new EquinoxLoader(installation.equinox()));
  }

  /** Starts and stops, since Equinox saves its state only as it stops. */
  void saveState() throws Throwable {
    start(false);
    call("shutdown");
  }

  /** Runs the command line, and returns its exit status. */
  int run(String[] arguments) throws Throwable {
    start(true);
    return (Integer) Objects.requireNonNull(
        call("run", new Class<?>[] {Object.class}, new Object[] {arguments}));
  }

  private void start(boolean withApplication) throws Throwable {
    properties.put("eclipse.application.launchDefault", String.valueOf(withApplication));
    call("setInitialProperties", new Class<?>[] {Map.class}, new Object[] {properties});
    call("startup", new Class<?>[] {String[].class, Runnable.class}, new @Nullable Object[] {
      new String[0], null
    });
  }

  private void call(String method) throws Throwable {
    call(method, new Class<?>[0], new Object[0]);
  }

  private @Nullable Object call(String method, Class<?>[] types, @Nullable Object[] values)
      throws Throwable {
    try {
      return starter.getMethod(method, types).invoke(null, values);
    } catch (InvocationTargetException thrown) {
      throw Objects.requireNonNullElse(thrown.getCause(), thrown);
    }
  }
}
